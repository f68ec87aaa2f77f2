import { RotateCcw } from 'lucide-react';
import { use, useEffect, type ReactElement } from 'react';
import { challengeCatalogue } from '../../i18n/catalogues';
import { LanguageContext, useMessages } from '../../i18n/react';
import type { Lesson } from '../../lessons/course';
import { isSameProblem, isSolved } from '../../lessons/goals';
import type { Challenge } from '../../lessons/lesson-file';
import { uneditedLesson, useRun } from '../store/lab';
import { openLesson } from '../store/open';
import { Button } from '../ui/Button';
import { GoalRow } from './GoalRow';
import { CheckedBadge, GuideCard, NextLesson } from './GuideCard';
import { KnobField } from './KnobField';
import { LessonText } from './LessonText';
import { markDone } from './progress';

export function ChallengeGuide({
  lesson,
  challenge,
}: {
  lesson: Lesson;
  challenge: Challenge;
}): ReactElement {
  const { id, point } = lesson;
  const words = useMessages(challengeCatalogue);
  const language = use(LanguageContext);
  const run = useRun();
  const { trace } = run;
  const { goals, knobs } = challenge;
  const solved = isSolved(lesson.scenario, goals, trace);
  useEffect(() => {
    if (solved) markDone(id);
  }, [solved, id]);

  return (
    <GuideCard lesson={lesson}>
      <p>
        <LessonText text={point[language]} />
      </p>
      {isSameProblem(lesson.scenario, trace) ? (
        <>
          <ul aria-label={words.goals} aria-live="polite" className="my-2.5 space-y-1">
            {goals.map((goal) => (
              <GoalRow key={goal.kind} goal={goal} />
            ))}
          </ul>
          {knobs.map((knob) => (
            <KnobField key={knob.name} knob={knob} />
          ))}
        </>
      ) : (
        <p role="alert" className="mt-2.5 rounded-lg bg-late-soft px-2.5 py-1.5">
          {words.otherProblem}
        </p>
      )}
      <div role="status">
        {solved && (
          <p className="mt-2 rounded-lg bg-fired-soft px-2.5 py-1.5">
            <strong className="font-semibold">{words.solved}</strong>{' '}
            <LessonText text={challenge.solved[language]} />
          </p>
        )}
      </div>
      <div
        className={`flex flex-wrap items-start justify-between gap-x-2 bg-surface pt-2 pb-3 ${solved ? 'sticky bottom-0' : ''}`}
      >
        {solved ? (
          <NextLesson lesson={lesson} />
        ) : (
          <details className="min-w-0 open:basis-full">
            <summary className="py-1.5 font-medium text-muted hover:text-ink">{words.hint}</summary>
            <LessonText text={challenge.hint[language]} />
          </details>
        )}
        <div className="flex min-h-9 items-center">
          <CheckedBadge />
          {!uneditedLesson(run) && (
            <Button
              look="quiet"
              icon={RotateCcw}
              label={words.reset}
              className="-mr-2.5"
              onClick={() => void openLesson(id)}
            />
          )}
        </div>
      </div>
    </GuideCard>
  );
}
