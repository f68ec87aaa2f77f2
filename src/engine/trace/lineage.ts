import { recordsIn } from './contents';
import { firingOf, recordOf } from './lookup';
import type { EventRecord, Trace } from './trace';

/** The records from the sources behind a cell, looking through the first window's results. */
export function inputRecordsIn(trace: Trace, cell: number): EventRecord[] {
  return recordsIn(trace.contents, cell).flatMap((id) => {
    const record = recordOf(trace, id);
    return record.event === undefined
      ? inputRecordsIn(trace, firingOf(trace, record.firing).contents)
      : record;
  });
}
