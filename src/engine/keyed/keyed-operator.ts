import type { EventTime } from '../../scenario';
import type { Recorder } from '../recorder';
import type { CheckpointTrace, Firing, JobNode, RecordTrace, WindowTrace } from '../trace';

/**
 * One subtask of whatever follows a `keyBy`. The stage around it routes records by key, moves its
 * clock, runs its timers in Flink's order, and checkpoints it.
 */
export interface KeyedOperator<Saved = unknown> {
  readonly node: JobNode;
  watermark: EventTime;
  /** The earliest timer, in the operator's own kind of time; Infinity if it has none. */
  readonly nextTimer: number;
  /** The record's step has begun. The operator gives the record its fate. */
  processElement(record: RecordTrace): void;
  /** Runs the earliest timer if its time has come, and says whether there was one. */
  runTimerDueBy(time: number): boolean;
  /** Lists its state in the checkpoint, and gives a copy that `restoreState` can start from. */
  snapshotState(checkpoint: CheckpointTrace): Saved;
  restoreState(saved: Saved): void;
  /** Loses its state in a failure, and gives what it held. */
  discardState(): WindowTrace[];
}

export interface OperatorContext {
  recorder: Recorder;
  node: JobNode;
  /** `occasion` tells one result of a window from its others, and is the same when a replay repeats it. */
  emit: (firing: Firing, occasion: number) => void;
}
