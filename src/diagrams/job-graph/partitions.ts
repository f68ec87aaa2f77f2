import { countUpTo, eventOf, isEventRecord, nodeOf, type RecordTrace, type Trace } from '../../engine/trace';

/** What one partition gives its reader over a run, sorted so that any step is found by bisection. */
export interface PartitionLog {
  node: number;
  records: RecordTrace[];
  /** The steps at which an event had to wait, and those at which one that had waited was read. */
  waits: number[];
  releases: number[];
}

export function partitionLogsOf(trace: Trace): PartitionLog[] {
  const partitions = trace.nodes.filter(({ role }) => role === 'partition');
  const logs = partitions.map(({ id }): PartitionLog => ({ node: id, records: [], waits: [], releases: [] }));
  const byNode = new Map(logs.map((log) => [log.node, log]));
  const bySource = trace.job.sources.map((_, source) =>
    logs.filter(({ node }) => nodeOf(trace, node).group === source),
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
    const log = byNode.get(record.partition);
    log?.records.push(record);
    if (waited.delete(record.event)) log?.releases.push(record.readStep);
  }
  return logs;
}

/** By partition: its latest record, and how many events are waiting in it. */
export function partitionsAt(
  logs: PartitionLog[],
  step: number,
): { latestRecord: Map<number, RecordTrace>; waiting: Map<number, number> } {
  const latestRecord = new Map<number, RecordTrace>();
  const waiting = new Map<number, number>();
  const soFar = (steps: number[]): number => countUpTo(steps, step, (one) => one);
  for (const { node, records, waits, releases } of logs) {
    const record = records[countUpTo(records, step, ({ readStep }) => readStep) - 1];
    const count = soFar(waits) - soFar(releases);
    if (record) latestRecord.set(node, record);
    if (count > 0) waiting.set(node, count);
  }
  return { latestRecord, waiting };
}
