import { ChevronDown, ChevronUp, Trash2 } from 'lucide-react';
import { createContext, useId, useState, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/react';
import { Button } from '../../ui/Button';

/** Whether the section's rarely used settings are shown too. */
export const ExpandedContext = createContext(true);

interface SectionProps {
  title: string;
  onRemove?: () => void;
  children: ReactNode;
}

export function Section({ title, onRemove, children }: SectionProps): ReactElement {
  const words = useMessages('editor');
  const [expanded, setExpanded] = useState(false);
  const titleId = useId();
  const Chevron = expanded ? ChevronUp : ChevronDown;
  return (
    <div role="group" aria-labelledby={titleId} className="mt-2 border-t border-line pt-1.5">
      <div className="flex items-center">
        <h3 id={titleId} className="grow text-base font-semibold">
          {title}
        </h3>
        {onRemove && <Button look="quiet" icon={Trash2} label={words.remove} onClick={onRemove} />}
        <button
          type="button"
          aria-expanded={expanded}
          aria-describedby={titleId}
          onClick={() => setExpanded(!expanded)}
          className="-mr-1.5 flex min-h-8 items-center gap-1 rounded-lg px-1.5 text-sm text-muted hover:text-ink"
        >
          {expanded ? words.less : words.more}
          <Chevron aria-hidden size={16} />
        </button>
      </div>
      <ExpandedContext value={expanded}>{children}</ExpandedContext>
    </div>
  );
}
