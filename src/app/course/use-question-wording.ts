import { useMemo } from 'react';
import { commonCatalogue, courseCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { QuestionWording } from '../../lessons/questions/question';
import { useTimeFormat } from '../store/use-time-format';

export function useQuestionWording(): QuestionWording {
  const words = useMessages(courseCatalogue).questions;
  const common = useMessages(commonCatalogue);
  const format = useTimeFormat();
  return useMemo(() => ({ words, common, format }), [words, common, format]);
}
