import { useMemo, type ReactElement } from 'react';
import { isPartlyLate, lastFiringOf, lastStep, phaseAt, settledStep, type Entity } from '../../analysis';
import { lookUp, type Lookup } from '../../analysis/inspect/lookup';
import { recordOf, windowOf } from '../../engine/trace';
import { useMessages } from '../../i18n/react';
import { shortKey } from '../../i18n/steps/sentence';
import { formatValue, type TimeFormat } from '../../i18n/time-format';
import type { EventTime } from '../../scenario';
import { EntityRow } from '../advice/EntityRow';
import { Few } from '../advice/Few';
import { RecordIcon } from '../advice/RecordIcon';
import { useSentenceContext } from '../advice/use-sentence-context';
import { eventTimeNotation } from '../editor/fields/time-notations';

/** Every way to read what was typed: an event's number, a key, a time, or a key and a time in either order. */
function readLookups(text: string, format: TimeFormat, near: EventTime): Lookup[] {
  const notation = eventTimeNotation(format, near);
  const timeIn = (part: string): EventTime | undefined => {
    const reading = notation.read(part);
    return reading.fault ? undefined : reading.value;
  };
  const number = /^#?(\d+)$/.exec(text.normalize('NFKC'));
  const words = text.split(/[\s,，]+/);
  const timed = [
    { time: timeIn(text) },
    ...(words.length > 1
      ? [
          { key: words[0], time: timeIn(words.slice(1).join(' ')) },
          { key: words.at(-1), time: timeIn(words.slice(0, -1).join(' ')) },
        ]
      : []),
  ];
  return [
    ...(number ? [{ event: Number(number[1]) }] : []),
    { key: text },
    ...timed.filter(({ time }) => time !== undefined),
  ];
}

/** The records and windows of the whole run that fit a search, each with how it ends. */
export function Matches({ query }: { query: string }): ReactElement {
  const { lookup } = useMessages('findings');
  const words = useMessages('inspector');
  const { trace, format, common } = useSentenceContext();
  const entities = useMemo(
    () => readLookups(query, format, trace.records[0]?.ts ?? 0).flatMap((each) => lookUp(trace, each)),
    [query, format, trace],
  );

  function row(entity: Entity): ReactElement {
    if (entity.kind === 'record') {
      const record = recordOf(trace, entity.id);
      const step = settledStep(record);
      const name = (
        <>
          <RecordIcon id={entity.id} step={step} />
          {shortKey(record.key)} {format.time(record.ts)}
        </>
      );
      return (
        <EntityRow
          entity={entity}
          step={step}
          name={name}
          note={isPartlyLate(record) ? words.record.partlyLate : common.fates[record.fate]}
        />
      );
    }
    const window = windowOf(trace, entity.id);
    const result = lastFiringOf(trace, window);
    const note = result
      ? `→ ${formatValue(result.value)}`
      : words.phases[phaseAt(trace, window, lastStep(trace))];
    return (
      <EntityRow
        entity={entity}
        step={lastStep(trace)}
        name={`${shortKey(window.key)} ${format.span(window)}`}
        note={note}
      />
    );
  }

  if (entities.length === 0)
    return (
      <p role="status" className="py-2 text-muted">
        {lookup.nothing}
      </p>
    );
  return (
    <Few items={entities} first={20}>
      {row}
    </Few>
  );
}
