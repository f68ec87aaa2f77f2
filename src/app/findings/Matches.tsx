import { useMemo, type ReactElement } from 'react';
import { lastStep } from '../../analysis/cursor';
import { lookUp } from '../../analysis/inspect/lookup';
import { isPartlyLate, settledStep } from '../../analysis/records';
import type { Entity } from '../../analysis/entity';
import { phaseAt } from '../../analysis/windows';
import { recordOf, windowOf } from '../../engine/trace/lookup';
import { findingsCatalogue, inspectorCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { shortKey } from '../../i18n/steps/sentence';
import { formatValue } from '../../i18n/time-format';
import { Few } from '../advice/Few';
import { RecordIcon } from '../advice/RecordIcon';
import { EntityRow } from '../advice/EntityRow';
import { useSentenceContext } from '../advice/use-sentence-context';
import { readLookups } from './read-lookups';

/** The records and windows of the whole run that fit a search, each with how it ends. */
export function Matches({ query }: { query: string }): ReactElement {
  const { lookup } = useMessages(findingsCatalogue);
  const words = useMessages(inspectorCatalogue);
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
    const result = trace.firings[window.firings.at(-1) ?? -1];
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
