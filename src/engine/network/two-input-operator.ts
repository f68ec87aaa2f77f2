import { MIN_TIME } from '../../scenario';
import { LINE_BEHAVIOUR } from '../flink-lines';
import type { Recorder } from '../recorder';
import { CombinedWatermarkStatus, type PartialWatermark } from './combined-watermark-status';
import type { Output } from './output';

/** The two inputs of an operator that passes records on, and whose clock is the lower of theirs. */
export function twoInputOperator(recorder: Recorder, output: Output): Output[] {
  const parts: PartialWatermark[] = [0, 1].map(() => ({ watermark: MIN_TIME, idle: false }));
  const combined = new CombinedWatermarkStatus(
    parts,
    LINE_BEHAVIOUR[recorder.trace.job.flink].flushesWhenAllIdle,
  );
  const combine = (): void => {
    if (combined.update()) output.watermark(combined.watermark);
  };
  return parts.map((part) => ({
    record: (record) => output.record(record),
    barrier: (checkpoint) => output.barrier(checkpoint),
    watermark(value) {
      part.watermark = Math.max(part.watermark, value);
      part.idle = false;
      combine();
    },
    status(idle) {
      const wasIdle = combined.idle;
      part.idle = idle;
      combine();
      if (wasIdle !== combined.idle) output.status(idle);
    },
  }));
}
