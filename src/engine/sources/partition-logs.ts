import type { JobEvent } from '../../scenario/job';
import type { Topology } from '../topology';
import { nodeOf, sourceOf } from '../trace/lookup';
import { latest } from '../trace/series';
import type { CheckpointTrace, JobNode, Trace } from '../trace/trace';

interface PartitionLog {
  node: JobNode;
  /** The source subtask that reads it. */
  reader: JobNode;
  canRewind: boolean;
  events: JobEvent[];
  offset: number;
  /** The highest that `offset` has been. */
  reached: number;
  /** A list of just itself. */
  alone: PartitionLog[];
}

export interface Reading {
  event: JobEvent;
  partition: JobNode;
  reader: JobNode;
  replayed: boolean;
}

/** The world outside the job: what has arrived in each partition, and how far it has been read. */
export class PartitionLogs {
  /** Events that have arrived and are still to be read. */
  backlog = 0;
  private readonly bySource: PartitionLog[][];
  private readonly logs: PartitionLog[];
  /** The logs that may have something waiting. Mostly that is just the one with the latest event. */
  private candidates: readonly PartitionLog[] = [];
  private readonly unread: number[];

  constructor(trace: Trace, topology: Topology) {
    const { job } = trace;
    this.bySource = topology.sources.map(({ partitions }, source) =>
      partitions.map((node) => ({
        node,
        reader: nodeOf(trace, node.reader!),
        canRewind: sourceOf(trace, source).kind === 'kafka',
        events: [],
        offset: 0,
        reached: 0,
        alone: [],
      })),
    );
    this.logs = this.bySource.flat();
    for (const log of this.logs) log.alone.push(log);
    this.unread = job.sources.map(() => 0);
    for (const event of job.events) this.unread[event.source]!++;
  }

  append(event: JobEvent): void {
    const log = this.bySource[event.source]![event.partition]!;
    log.events.push(event);
    this.candidates = this.backlog++ === 0 ? log.alone : this.logs;
  }

  /** The earliest waiting event that alignment does not hold back. */
  read(): Reading | undefined {
    if (this.backlog === 0) return undefined;
    let next: PartitionLog | undefined;
    for (const log of this.candidates) {
      if (log.offset === log.events.length || latest(log.node.paused) || latest(log.reader.paused)) continue;
      if (!next || log.events[log.offset]!.number < next.events[next.offset]!.number) next = log;
    }
    if (!next) return undefined;
    const event = next.events[next.offset]!;
    const replayed = next.offset++ < next.reached;
    if (!replayed) next.reached++;
    this.backlog--;
    this.unread[event.source]!--;
    return { event, partition: next.node, reader: next.reader, replayed };
  }

  /** True once every event of a source, those still to come included, has been read. */
  isExhausted(source: number): boolean {
    return this.unread[source] === 0;
  }

  positions(): CheckpointTrace['positions'] {
    return this.logs.map(({ node, offset }) => ({ node: node.id, offset }));
  }

  rewind(checkpoint: CheckpointTrace | undefined): void {
    this.candidates = this.logs;
    this.logs.forEach((log, index) => {
      if (!log.canRewind) return;
      const distance = log.offset - (checkpoint?.positions[index]!.offset ?? 0);
      log.offset -= distance;
      this.backlog += distance;
      this.unread[log.node.group]! += distance;
    });
  }
}
