import { useMemo } from 'react';
import type { CommonMessages } from '../../i18n/common/en';
import { useMessages } from '../../i18n/react';
import type { TimeFormat } from '../../i18n/time-format';

/** All that it takes to write a label of a diagram. */
export interface DiagramWording<Words> {
  format: TimeFormat;
  words: Words;
  common: CommonMessages;
}

export function useWording<Words>(words: Words, format: TimeFormat): DiagramWording<Words> {
  const common = useMessages('common');
  return useMemo(() => ({ format, words, common }), [format, words, common]);
}
