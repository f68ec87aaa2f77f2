import { Trash2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { positionOf, stepAtPosition } from '../../analysis';
import { useMessages } from '../../i18n/react';
import { LIMITS, type Stop } from '../../scenario';
import { editScenario } from '../edits/edit';
import { currentDraft } from '../edits/session';
import { useLab, useRun } from '../store/lab';
import { seek } from '../store/playback';
import { Button } from '../ui/Button';
import { StopForm } from './StopForm';

/** Where a teacher writes what to say or ask at the current step. */
export function NotesEditor(): ReactElement {
  const words = useMessages('notes');
  const { scenario, trace } = useRun();
  const step = useLab((lab) => lab.step);
  const { stops = [] } = scenario;
  const placed = useMemo(
    () =>
      (scenario.stops ?? []).map((stop, index) => ({
        ...stop,
        index,
        step: stepAtPosition(trace, stop.position),
      })),
    [scenario.stops, trace],
  );
  // An edit of the job can bring several stops to one step. With none here, the form is for a new one.
  const here = placed.filter((stop) => stop.step === step).map(({ index }) => index);
  const shown = here.length > 0 ? here : stops.length < LIMITS.stops ? [stops.length] : [];
  const rows = placed.toSorted((a, b) => a.step - b.step);

  function save(index: number, stop: Stop | undefined): void {
    const hasContent = stop && Object.keys(stop).length > 1;
    const next = stops.toSpliced(index, 1, ...(hasContent ? [stop] : []));
    const gesture = stop && `stop ${step}`;
    void editScenario({ ...currentDraft(), stops: next.length > 0 ? next : undefined }, { gesture });
  }

  return (
    <div className="space-y-4 text-[15px]">
      <p className="text-muted">{words.intro}</p>
      <h3 className="font-semibold">{words.here(step)}</h3>
      {shown.map((index, place) => (
        <StopForm
          key={`${step} ${place}`}
          stop={stops[index] ?? { position: positionOf(trace, step) }}
          onChange={(stop) => save(index, stop)}
        />
      ))}
      {shown.length === 0 && <p role="alert">{words.full(LIMITS.stops)}</p>}
      <section className="border-t border-line pt-3">
        <h3 className="font-semibold">{words.list}</h3>
        {rows.length === 0 && <p className="text-muted">{words.none}</p>}
        <ul className="-mx-2">
          {rows.map(({ index, step: at, note, question, answer, ask }) => (
            <li key={index} className="flex items-center">
              <button
                type="button"
                aria-current={at === step ? 'step' : undefined}
                onClick={() => seek(at)}
                className="flex min-h-9 min-w-0 flex-1 items-center gap-2 rounded-lg px-2 text-left hover:bg-sunken aria-[current]:bg-glow/25"
              >
                <span className="shrink-0 font-medium tabular-nums">{words.goTo(at)}</span>
                <span className="truncate">{question ?? (ask && words.kinds[ask]) ?? note ?? answer}</span>
              </button>
              <Button
                look="quiet"
                icon={Trash2}
                label={words.remove(at)}
                onClick={() => save(index, undefined)}
              />
            </li>
          ))}
        </ul>
      </section>
    </div>
  );
}
