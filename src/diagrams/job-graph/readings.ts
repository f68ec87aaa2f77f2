import { countWhile } from '../../engine/trace/series';
import type { RecordTrace, Trace } from '../../engine/trace/trace';
import { isEventRecord } from '../../engine/trace/trace';

/** What one partition gives its reader over a run, sorted so that any step is found by bisection. */
export interface Reading {
  node: number;
  records: RecordTrace[];
  /** The steps at which an event had to wait, and those at which one that had waited was read. */
  waits: number[];
  releases: number[];
}

export function readingsOf({ nodes, records, steps, job }: Trace): Reading[] {
  const partitions = nodes.filter(({ role }) => role === 'partition');
  const readings = new Map(
    partitions.map(({ id }): [number, Reading] => [id, { node: id, records: [], waits: [], releases: [] }]),
  );
  const bySource = job.sources.map((_, source) => partitions.filter(({ group }) => group === source));
  const waited = new Set<number>();
  steps.forEach((step, index) => {
    if (step.kind !== 'wait') return;
    const { source, partition, ts } = job.events[step.event - 1]!;
    if (ts === undefined) return;
    waited.add(step.event);
    readings.get(bySource[source]![partition]!.id)!.waits.push(index);
  });
  for (const record of records.filter(isEventRecord)) {
    const reading = readings.get(record.partition);
    reading?.records.push(record);
    if (waited.delete(record.event)) reading?.releases.push(record.readStep);
  }
  return [...readings.values()];
}

/** By partition: its latest record, and how many events are waiting in it. */
export function readingAt(
  readings: Reading[],
  step: number,
): { latestRecord: Map<number, RecordTrace>; waiting: Map<number, number> } {
  const latestRecord = new Map<number, RecordTrace>();
  const waiting = new Map<number, number>();
  const soFar = (steps: number[]): number => countWhile(steps.length, (index) => steps[index]! <= step);
  for (const { node, records, waits, releases } of readings) {
    const record = records[countWhile(records.length, (index) => records[index]!.readStep <= step) - 1];
    const count = soFar(waits) - soFar(releases);
    if (record) latestRecord.set(node, record);
    if (count > 0) waiting.set(node, count);
  }
  return { latestRecord, waiting };
}
