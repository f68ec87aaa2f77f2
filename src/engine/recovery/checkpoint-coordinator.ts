import { LIMITS, overLimit, type EventTime, type ProcessingTime } from '../../scenario';
import type { Recorder } from '../recorder';
import { tickAfter } from '../ticks';
import { checkpointOf, NEVER, stepAt, type CheckpointId, type CheckpointTrace, type JobNode } from '../trace';

export interface SavedStage {
  /** Each subtask's own copy of its state. */
  subtasks: unknown[];
  watermark: EventTime;
}

export interface Snapshot {
  traced: CheckpointTrace;
  stages: SavedStage[];
}

/** What the tasks see of the coordinator. */
export type Checkpointing = Pick<CheckpointCoordinator, 'snapshot' | 'acknowledgeLast'>;

/** The step in which these subtasks take their snapshot and tell the coordinator. */
export function acknowledge(recorder: Recorder, checkpoint: CheckpointId, subtasks: JobNode[]): void {
  const nodes = subtasks.map((node) => node.id);
  const step = recorder.begin({ kind: 'snapshot', checkpoint, nodes });
  checkpointOf(recorder.trace, checkpoint).acks.push(...nodes.map((node) => ({ node, step })));
}

/** Starts a checkpoint each interval, one at a time, and keeps the latest that completed. */
export class CheckpointCoordinator {
  completed: Snapshot | undefined;
  private pending: Snapshot | undefined;
  private scheduled: ProcessingTime = Infinity;

  constructor(private readonly recorder: Recorder) {
    this.schedule();
  }

  /** Infinity when no checkpoint is under way. */
  get pendingSince(): ProcessingTime {
    return this.pending ? stepAt(this.recorder.trace, this.pending.traced.startedStep).at : Infinity;
  }

  /** In the past if one fell due while the last was under way. */
  get due(): ProcessingTime {
    return this.pending ? Infinity : this.scheduled;
  }

  schedule(): void {
    const { start, checkpoints } = this.recorder.trace.job;
    this.scheduled = start + tickAfter(this.recorder.now - start, checkpoints?.interval ?? 0);
  }

  /** `sourceTasks` take their snapshot at once. The caller then sends the barriers. */
  begin(positions: CheckpointTrace['positions'], sourceTasks: JobNode[]): number {
    const { checkpoints } = this.recorder.trace;
    const id = checkpoints.length;
    if (id >= LIMITS.checkpoints) throw overLimit('checkpoints', ['checkpoints', 'interval']);
    const step = this.recorder.begin({ kind: 'checkpoint', checkpoint: id });
    const traced: CheckpointTrace = {
      id,
      number: id + 1,
      startedStep: step,
      completedStep: NEVER,
      abortedStep: NEVER,
      acks: sourceTasks.map((node) => ({ node: node.id, step })),
      positions,
      windows: [],
      timers: [],
      watermarks: [],
    };
    checkpoints.push(traced);
    this.recorder.spend(positions.length + sourceTasks.length);
    this.pending = { traced, stages: [] };
    this.schedule();
    return id;
  }

  /** The stages hand theirs in one after another, in the order of the chain. */
  snapshot(saved: SavedStage): void {
    this.pending?.stages.push(saved);
  }

  /** The barrier has reached the sink, so every task has acknowledged. */
  acknowledgeLast(checkpoint: number): void {
    if (!this.pending) return;
    this.pending.traced.completedStep = this.recorder.begin({ kind: 'checkpoint-complete', checkpoint });
    this.completed = this.pending;
    this.pending = undefined;
  }

  abort(): void {
    if (this.pending) this.pending.traced.abortedStep = this.recorder.step;
    this.pending = undefined;
    this.scheduled = Infinity;
  }
}
