import { Skull } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import type { TimeFormat } from '../../../i18n/time-format';
import { resolveEvents } from '../../../scenario/job';
import type { ProcessingTime } from '../../../scenario/time';
import type { ScenarioEvent } from '../../../scenario/types';
import { getRun, pointAt } from '../../store/lab';
import { notationOf, type Column } from './columns';
import { EventCell } from './EventCell';

/** Low enough that the most events there can be still fit the tallest element that a browser draws. */
export const ROW_HEIGHT = 32;

/** Lights the event's record in every view. */
function lightEvent(event: number | undefined): void {
  const id = event && getRun().trace.records.find((record) => record.event === event)?.id;
  pointAt(id === undefined ? undefined : { kind: 'record', id });
}

interface EventRowProps {
  event: ScenarioEvent;
  index: number;
  at: ProcessingTime;
  columns: Column[];
  format: TimeFormat;
  isCurrent: boolean;
  onPlace: (place: { index: number }) => void;
}

export const EventRow = memo(function EventRow(props: EventRowProps): ReactElement {
  const { event, index, at, columns, format, isCurrent, onPlace } = props;
  const words = useMessages('common');
  const [defaults] = resolveEvents({ events: [{ at }] });
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      aria-selected={isCurrent}
      data-index={index}
      style={{ top: index * ROW_HEIGHT }}
      onFocus={() => isCurrent || onPlace({ index })}
      onPointerEnter={() => lightEvent(index + 1)}
      onPointerLeave={() => lightEvent(undefined)}
      className="absolute grid w-full grid-cols-(--columns) items-center rounded-lg aria-selected:bg-sunken"
    >
      <div
        role="rowheader"
        onClick={() => onPlace({ index })}
        className="flex h-8 items-center justify-end gap-0.5 pr-1.5 text-[13px] text-muted tabular-nums"
      >
        {event.poison && (
          <Skull role="img" aria-label={words.fates.poison} size={14} className="shrink-0 text-dropped" />
        )}
        {index + 1}
      </div>
      {columns.map((column) => (
        <EventCell
          key={column}
          index={index}
          column={column}
          value={event[column]}
          unset={defaults?.[column]}
          notation={notationOf(column, format, event, at)}
          isCurrent={isCurrent}
        />
      ))}
    </div>
  );
});
