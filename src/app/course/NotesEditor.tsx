import { useMemo, type ReactElement } from 'react';
import { positionOf, stepAtPosition } from '../../analysis/cursor';
import { notesCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { LIMITS } from '../../scenario/limits';
import type { Stop } from '../../scenario/types';
import { editScenario } from '../edits/edit';
import { currentDraft } from '../edits/session';
import { useLab, useRun } from '../store/lab';
import { StopForm } from './StopForm';
import { StopList } from './StopList';

/** Where a teacher writes what to say or ask at the current step. */
export function NotesEditor(): ReactElement {
  const words = useMessages(notesCatalogue);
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
      <StopList stops={placed} onRemove={(index) => save(index, undefined)} />
    </div>
  );
}
