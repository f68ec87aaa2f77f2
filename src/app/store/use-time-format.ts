import { useMemo } from 'react';
import { commonCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { createTimeFormat, type TimeFormat } from '../../i18n/time-format';
import { useLab, useRun } from './lab';

export function useTimeFormat(): TimeFormat {
  const { scenario } = useRun();
  const chosen = useLab((lab) => lab.display);
  const words = useMessages(commonCatalogue);
  return useMemo(
    () => createTimeFormat({ ...scenario, display: { ...scenario.display, ...chosen } }, words),
    [scenario, chosen, words],
  );
}
