import { useMemo, useState, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { pacingOf, PACINGS, setPacing, type Pacing } from '../../../scenario/edit/arrivals';
import { openDialog } from '../../store/lab';
import { Button } from '../../ui/Button';
import { changeScenario } from '../../edits/edit';
import { useDraft } from '../../edits/session';
import { EventTable, type Place } from './EventTable';
import { RowToolbar } from './RowToolbar';
import { StreamMaker } from './StreamMaker';

export function EventsTab(): ReactElement {
  const words = useMessages('editor');
  const draft = useDraft();
  const { events, start } = draft;
  const [isMaking, setMaking] = useState(false);
  const [place, setPlace] = useState<Place>({ index: 0 });
  const pacing = useMemo(() => pacingOf({ start, events }), [start, events]);
  if (isMaking) return <StreamMaker scenario={draft} onBack={() => setMaking(false)} />;

  return (
    <div className="flex h-full flex-col gap-2 pt-1">
      <div className="flex gap-1.5">
        <select
          aria-label={words.events.pacing}
          title={words.events.pacing}
          value={pacing ?? 'own'}
          onChange={(event) =>
            void changeScenario((scenario) => setPacing(scenario, event.target.value as Pacing))
          }
          className="field min-w-0 grow truncate px-1.5"
        >
          {[...PACINGS, ...(pacing ? [] : (['own'] as const))].map((option) => (
            <option key={option} value={option}>
              {words.events.pacings[option]}
            </option>
          ))}
        </select>
        <Button onClick={() => openDialog('import')}>{words.events.import}</Button>
        <Button onClick={() => setMaking(true)}>{words.stream.open}</Button>
      </div>
      {events.length > 0 ? (
        <EventTable scenario={draft} place={place} onPlace={setPlace} />
      ) : (
        <p className="grow py-8 text-center text-[15px] text-muted">{words.events.empty}</p>
      )}
      <RowToolbar events={events} index={Math.min(place.index, events.length - 1)} onPlace={setPlace} />
    </div>
  );
}
