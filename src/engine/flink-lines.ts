import type { FlinkLine } from '../scenario';

/** Where the two Flink lines behave differently. */
export interface LineBehaviour {
  /** When the last split or input goes idle, the watermark moves to the highest of them (FLINK-38454). */
  flushesWhenAllIdle: boolean;
  /** Alignment neither pauses nor resumes a split while it is idle. */
  alignmentSkipsIdleSplits: boolean;
  /** SQL's SESSION function has its restored watermark from the start, not only once a new one arrives. */
  sessionsRestoreWatermarkAtOnce: boolean;
}

export const LINE_BEHAVIOUR: Record<FlinkLine, LineBehaviour> = {
  '2.x': { flushesWhenAllIdle: true, alignmentSkipsIdleSplits: true, sessionsRestoreWatermarkAtOnce: true },
  '1.20': {
    flushesWhenAllIdle: false,
    alignmentSkipsIdleSplits: false,
    sessionsRestoreWatermarkAtOnce: false,
  },
};
