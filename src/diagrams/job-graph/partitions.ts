import { countUpTo, eventOf, isEventRecord, type RecordTrace, type Trace } from '../../engine/trace';

/** What one partition gives its reader over a run, sorted so that any step is found by bisection. */
export interface PartitionLog {
  records: RecordTrace[];
  /** The steps at which an event had to wait, and those at which one that had waited was read. */
  waits: number[];
  releases: number[];
}

/** By node. */
export function partitionLogsOf(trace: Trace): Map<number, PartitionLog> {
  const partitions = trace.nodes.filter(({ role }) => role === 'partition');
  const logs = new Map<number, PartitionLog>();
  for (const { id } of partitions) logs.set(id, { records: [], waits: [], releases: [] });
  const bySource = trace.job.sources.map((_, source) =>
    partitions.filter(({ group }) => group === source).map(({ id }) => logs.get(id)),
  );
  const waited = new Set<number>();
  trace.steps.forEach((step, index) => {
    if (step.kind !== 'wait') return;
    const { source, partition, ts } = eventOf(trace, step.event);
    if (ts === undefined) return;
    waited.add(step.event);
    bySource[source]?.[partition]?.waits.push(index);
  });
  for (const record of trace.records.filter(isEventRecord)) {
    const log = logs.get(record.partition);
    log?.records.push(record);
    if (waited.delete(record.event)) log?.releases.push(record.readStep);
  }
  return logs;
}

export function latestRecordIn({ records }: PartitionLog, step: number): RecordTrace | undefined {
  return records[countUpTo(records, step, ({ readStep }) => readStep) - 1];
}

/** How many events have arrived and cannot be read yet. */
export function waitingIn({ waits, releases }: PartitionLog, step: number): number {
  return countUpTo(waits, step, Number) - countUpTo(releases, step, Number);
}
