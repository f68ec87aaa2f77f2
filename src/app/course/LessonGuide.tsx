import { useEffect, useMemo, type ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { useMessages } from '../../i18n/react';
import { chapterGuide } from '../../lessons/chapters';
import type { Lesson } from '../../lessons/lesson';
import { lessonStops } from '../../lessons/stops';
import { uneditedLesson, useLab, useRun } from '../store/lab';
import { GuideCard } from './GuideCard';
import { LessonText } from './LessonText';
import { NextLesson } from './NextLesson';
import { markDone } from './progress';
import { Tour } from './Tour';
import { useQuestionWording } from './use-question-wording';

export function LessonGuide({ lesson }: { lesson: Lesson }): ReactElement {
  const { id } = lesson;
  const { words, scripts } = useMessages(chapterGuide(lesson.chapter));
  const run = useRun();
  const { trace } = run;
  const unedited = uneditedLesson(run);
  const wording = useQuestionWording();
  const stops = useMemo(
    () => (unedited ? lessonStops(trace, scripts[id]!, words[id]!.notes, wording) : []),
    [unedited, trace, scripts, words, id, wording],
  );
  const isOver = useLab((lab) => lab.step === lastStep(trace));
  useEffect(() => {
    if (isOver) markDone(id);
  }, [isOver, id]);

  return (
    <GuideCard lesson={lesson}>
      <Tour
        stops={stops}
        intro={words[id]!.point}
        write={(text) => <LessonText text={text} />}
        atEnd={<NextLesson lesson={lesson} />}
      />
    </GuideCard>
  );
}
