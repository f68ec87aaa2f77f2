import type { EventTime, JobEvent, ProcessingTime } from '../../scenario';

export interface WatermarkOutput {
  /** `basis` is the number that the value was worked out from, for the step's sentence. */
  emitWatermark(value: EventTime, basis: number): void;
  markIdle(): void;
}

export interface WatermarkGenerator {
  onEvent(event: JobEvent, output: WatermarkOutput, now: ProcessingTime): void;
  onPeriodicEmit(output: WatermarkOutput, now: ProcessingTime): void;
}
