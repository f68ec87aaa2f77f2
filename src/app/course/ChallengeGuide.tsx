import { RotateCcw } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { challengeCatalogue } from '../../i18n/catalogues';
import { lessonCatalogues } from '../../i18n/lessons';
import { useMessages } from '../../i18n/react';
import { CHALLENGES } from '../../lessons/challenges/challenges';
import { isSameProblem, isSolved } from '../../lessons/challenges/judge';
import type { Lesson } from '../../lessons/lesson';
import type { LessonId } from '../../lessons/lessons';
import { uneditedLesson, useRun } from '../store/lab';
import { openLesson } from '../store/open';
import { Button } from '../ui/Button';
import { CheckedBadge } from './CheckedBadge';
import { GoalRow } from './GoalRow';
import { GuideCard } from './GuideCard';
import { KnobField } from './KnobField';
import { LessonText } from './LessonText';
import { NextLesson } from './NextLesson';
import { markDone } from './progress';
import { useStops } from './use-stops';

export function ChallengeGuide({ lesson }: { lesson: Lesson }): ReactElement {
  const id = lesson.id as LessonId<'challenges'>;
  const words = useMessages(challengeCatalogue);
  const { point, notes } = useMessages(lessonCatalogues.challenges)[id];
  const run = useRun();
  const { trace } = run;
  const { goals, knobs } = CHALLENGES[id];
  const solved = isSolved(lesson.scenario, goals, trace);
  // A change of setting shows the end of the run, and an embedded guide is seen only at a stop.
  useStops(useMemo(() => [{ step: lastStep(trace), revealStep: lastStep(trace) }], [trace]));
  useEffect(() => {
    if (solved) markDone(id);
  }, [solved, id]);

  return (
    <GuideCard lesson={lesson}>
      <p>
        <LessonText text={point} />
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
            <strong className="font-semibold">{words.solved}</strong> <LessonText text={notes.solved} />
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
            <LessonText text={notes.hint} />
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
              onClick={() => openLesson(id)}
            />
          )}
        </div>
      </div>
    </GuideCard>
  );
}
