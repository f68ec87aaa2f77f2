import { useMemo, type ReactNode } from 'react';
import { useMessages } from '../../i18n/react';
import { chapterGuide } from '../../lessons/chapters';
import { FIRST_LESSON } from '../../lessons/lessons';
import { lessonStops, type GuideStop } from '../../lessons/stops';
import { teacherStops } from '../../lessons/teacher-stops';
import { LessonText } from '../course/LessonText';
import { useQuestionWording } from '../course/use-question-wording';
import { uneditedLesson, useRun } from '../store/lab';

/** What the lesson, or the scenario's author, says and asks. */
export interface Script {
  intro: string | undefined;
  stops: GuideStop[];
  /** A lesson's notes tell what happens, so they are answers too. */
  notesAreAnswers: boolean;
  write: (text: string) => ReactNode;
}

export function useScript(): Script {
  const run = useRun();
  const { scenario, trace } = run;
  const lesson = uneditedLesson(run);
  const { words, scripts } = useMessages(chapterGuide((lesson ?? FIRST_LESSON).chapter));
  const wording = useQuestionWording();
  return useMemo((): Script => {
    if (!lesson) {
      const stops = teacherStops(trace, scenario.stops ?? [], wording);
      return { intro: scenario.notes, stops, notesAreAnswers: false, write: (text) => text };
    }
    const { point, notes } = words[lesson.id]!;
    return {
      intro: point,
      stops: lessonStops(trace, scripts[lesson.id] ?? {}, notes, wording).toSorted((a, b) => a.step - b.step),
      notesAreAnswers: true,
      write: (text) => <LessonText text={text} linked={false} />,
    };
  }, [scenario, trace, lesson, words, scripts, wording]);
}
