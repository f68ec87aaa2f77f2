import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { notesCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import type { Stop } from '../../scenario/types';
import { useLab } from '../store/lab';
import { seek } from '../store/playback';
import { Button } from '../ui/Button';

interface StopListProps {
  /** Each with its place in the scenario's list, and its step. */
  stops: (Stop & { index: number; step: number })[];
  onRemove: (index: number) => void;
}

export function StopList({ stops, onRemove }: StopListProps): ReactElement {
  const words = useMessages(notesCatalogue);
  const current = useLab((lab) => lab.step);
  const rows = stops.toSorted((a, b) => a.step - b.step);
  return (
    <section className="border-t border-line pt-3">
      <h3 className="font-semibold">{words.list}</h3>
      {rows.length === 0 && <p className="text-muted">{words.none}</p>}
      <ul className="-mx-2">
        {rows.map(({ index, step, note, question, answer, ask }) => (
          <li key={index} className="flex items-center">
            <button
              type="button"
              aria-current={step === current ? 'step' : undefined}
              onClick={() => seek(step)}
              className="flex min-h-9 min-w-0 flex-1 items-center gap-2 rounded-lg px-2 text-left hover:bg-sunken aria-[current]:bg-glow/25"
            >
              <span className="shrink-0 font-medium tabular-nums">{words.goTo(step)}</span>
              <span className="truncate">{question ?? (ask && words.kinds[ask]) ?? note ?? answer}</span>
            </button>
            <Button look="quiet" icon={Trash2} label={words.remove(step)} onClick={() => onRemove(index)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
