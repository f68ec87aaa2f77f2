import { BadgeCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { courseCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { checkedAgainst } from '../../lessons/checked';
import { uneditedLesson, useLab, useRun } from '../store/lab';

/** Only for a lesson as it ships: Flink never ran the edited one. */
export function CheckedBadge(): ReactElement | null {
  const words = useMessages(courseCatalogue);
  const isPresenting = useLab((lab) => lab.mode === 'present');
  const release = checkedAgainst(uneditedLesson(useRun())?.id ?? '');
  if (!release || isPresenting) return null;
  return (
    <span className="flex items-center gap-1 text-[13px] leading-tight text-muted">
      <BadgeCheck aria-hidden size={16} className="shrink-0 text-fired" />
      {words.checked(release)}
    </span>
  );
}
