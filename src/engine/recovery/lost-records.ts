import {
  eventOf,
  inputRecordsIn,
  isEventRecord,
  NEVER,
  recordOf,
  sourceOf,
  type CheckpointTrace,
  type EventRecord,
  type RecordId,
  type Trace,
} from '../trace';

/** The socket records that a failure took from the job's state or channels, and no checkpoint has. */
export function lostRecords(
  trace: Trace,
  wipedCells: number[],
  inFlight: RecordId[],
  checkpoint: CheckpointTrace | undefined,
): RecordId[] {
  if (trace.job.sources.every((source) => source.kind === 'kafka')) return [];
  const recordsOf = (cells: number[]): EventRecord[] => cells.flatMap((cell) => inputRecordsIn(trace, cell));
  const saved = new Set(recordsOf(checkpoint?.windows.map((window) => window.contents) ?? []));
  const travelling = inFlight.map((id) => recordOf(trace, id)).filter(isEventRecord);
  return [...new Set([...recordsOf(wipedCells), ...travelling])]
    .filter((record) => {
      const { kind } = sourceOf(trace, eventOf(trace, record.event).source);
      return kind === 'socket' && !saved.has(record) && record.lostStep === NEVER;
    })
    .map(({ id }) => id)
    .toSorted((a, b) => a - b);
}
