import type { EventTime } from '../../scenario';
import type { Recorder } from '../recorder';
import type { CheckpointId, JobNode, RecordTrace } from '../trace';

/** Where an operator sends what it emits. */
export interface Output<Carried extends RecordTrace = RecordTrace> {
  record(record: Carried): void;
  watermark(value: EventTime): void;
  status(idle: boolean): void;
  barrier(checkpoint: CheckpointId): void;
}

/** Notes on `node` the watermarks and statuses that leave it. */
export function tracedAs(recorder: Recorder, node: JobNode, output: Output): Output {
  return {
    record: (record) => output.record(record),
    barrier: (checkpoint) => output.barrier(checkpoint),
    watermark(value) {
      recorder.set(node.watermark, value);
      output.watermark(value);
    },
    status(idle) {
      recorder.set(node.status, idle ? 'idle' : 'active');
      output.status(idle);
    },
  };
}
