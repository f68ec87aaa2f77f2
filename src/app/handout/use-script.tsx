import { use, useMemo, type ReactNode } from 'react';
import { LanguageContext } from '../../i18n/react';
import { LessonText } from '../course/LessonText';
import { useStopWords, type WordedStop } from '../course/use-stop-words';
import { uneditedLesson, useRun } from '../store/lab';

/** What the lesson, or the scenario's author, says and asks. */
export interface Script {
  intro: string | undefined;
  stops: WordedStop[];
  /** A lesson's notes tell what happens, so they are answers too. */
  notesAreAnswers: boolean;
  write: (text: string) => ReactNode;
}

export function useScript(): Script {
  const run = useRun();
  const language = use(LanguageContext);
  const inWords = useStopWords();
  return useMemo((): Script => {
    const { scenario, guide } = run;
    const lesson = uneditedLesson(run);
    // A challenge's one stop has nothing to say.
    const stops = guide && guide.kind !== 'challenge' ? guide.stops.map(inWords) : [];
    if (!lesson) return { intro: scenario.notes, stops, notesAreAnswers: false, write: (text) => text };
    return {
      intro: lesson.point[language],
      stops,
      notesAreAnswers: true,
      write: (text) => <LessonText text={text} linked={false} />,
    };
  }, [run, language, inWords]);
}
