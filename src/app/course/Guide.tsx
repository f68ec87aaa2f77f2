import { use, useEffect, type ComponentType, type ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { LanguageContext } from '../../i18n/react';
import type { Lesson } from '../../lessons/course';
import type { Challenge } from '../../lessons/lesson-file';
import { useLab, useRun } from '../store/lab';
import { lazyNamed } from '../ui/lazy';
import { GuideCard, NextLesson } from './GuideCard';
import { LessonText } from './LessonText';
import { markDone } from './progress';
import { Tour } from './Tour';

const ChallengeGuide: ComponentType<{ lesson: Lesson; challenge: Challenge }> = lazyNamed(
  () => import('./ChallengeGuide'),
  'ChallengeGuide',
);

function LessonGuide({ lesson }: { lesson: Lesson }): ReactElement {
  const language = use(LanguageContext);
  const { trace } = useRun();
  const isOver = useLab((lab) => lab.step === lastStep(trace));
  useEffect(() => {
    if (isOver) markDone(lesson.id);
  }, [isOver, lesson]);

  return (
    <GuideCard lesson={lesson}>
      <Tour
        intro={lesson.point[language]}
        write={(text) => <LessonText text={text} />}
        atEnd={<NextLesson lesson={lesson} />}
      />
    </GuideCard>
  );
}

export function Guide(): ReactElement | null {
  const { scenario, guide } = useRun();
  if (!guide) return null;
  if (guide.kind === 'lesson') return <LessonGuide lesson={guide.lesson} />;
  if (guide.kind === 'challenge')
    return <ChallengeGuide key={guide.lesson.id} lesson={guide.lesson} challenge={guide.challenge} />;
  // A teacher's words are plain text.
  return (
    <GuideCard>
      <Tour intro={scenario.notes} write={(text) => text} />
    </GuideCard>
  );
}
