import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { inspectorCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { inspect } from '../store/lab';
import { Button } from '../ui/Button';

export interface DetailsProps {
  id: number;
  step: number;
}

const TONES = {
  plain: 'bg-sunken',
  good: 'bg-fired-soft text-fired',
  warning: 'bg-late-soft text-late',
  bad: 'bg-dropped-soft text-dropped',
  side: 'bg-side-soft text-side',
  barrier: 'bg-barrier-soft text-barrier',
};

export type Tone = keyof typeof TONES;

interface SheetProps {
  icon?: ReactNode;
  title: string;
  state: string;
  tone?: Tone;
  children: ReactNode;
}

/** The inspector's heading, which stays, and its body, which scrolls. */
export function Sheet({ icon, title, state, tone = 'plain', children }: SheetProps): ReactElement {
  const words = useMessages(inspectorCatalogue);
  return (
    <>
      <div className="flex items-start gap-2 pt-2 pr-2 pl-4">
        <div className="flex min-h-9 min-w-0 flex-1 flex-wrap items-center gap-x-2">
          {icon}
          <h2 className="text-lg font-semibold wrap-anywhere first-letter:uppercase">{title}</h2>
          <span data-testid="state" className={`rounded-full px-2 py-0.5 text-sm font-medium ${TONES[tone]}`}>
            {state}
          </span>
        </div>
        <Button look="quiet" icon={X} label={words.close} onClick={() => inspect(undefined)} />
      </div>
      <div
        role="group"
        aria-label={title}
        tabIndex={0}
        className="min-h-0 flex-1 space-y-4 overflow-y-auto px-4 pt-2 pb-4 -outline-offset-2"
      >
        {children}
      </div>
    </>
  );
}
