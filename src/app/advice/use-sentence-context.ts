import { commonCatalogue, stepsCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { SentenceContext } from '../../i18n/steps/sentence';
import { useRun } from '../store/lab';
import { useTimeFormat } from '../store/use-time-format';

export function useSentenceContext(): SentenceContext {
  return {
    trace: useRun().trace,
    words: useMessages(stepsCatalogue),
    common: useMessages(commonCatalogue),
    format: useTimeFormat(),
  };
}
