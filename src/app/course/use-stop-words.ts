import { use, useCallback, useMemo } from 'react';
import { LanguageContext, useMessages } from '../../i18n/react';
import type { GuideStop } from '../../lessons/guide';
import type { QuestionText, QuestionWording } from '../../lessons/questions/question';
import { useTimeFormat } from '../store/use-time-format';

export interface WordedStop extends Omit<GuideStop, 'question' | 'note'> {
  question?: QuestionText;
  note?: string;
}

/** Puts a stop into the reader's language and time format. */
export function useStopWords(): (stop: GuideStop) => WordedStop {
  const language = use(LanguageContext);
  const wording = useQuestionWording();
  return useCallback(
    ({ question, note, ...rest }) => ({
      ...rest,
      question: question?.text(wording),
      note: typeof note === 'object' ? note[language] : note,
    }),
    [language, wording],
  );
}

export function useQuestionWording(): QuestionWording {
  const words = useMessages('course').questions;
  const common = useMessages('common');
  const format = useTimeFormat();
  return useMemo(() => ({ words, common, format }), [words, common, format]);
}
