import { MIN_TIME, type EventTime } from '../../scenario';
import type { Output } from '../network/output';

/**
 * Flink's `WatermarkEmitter` and `WatermarkToDataOutput`, which behave alike:
 * only a higher watermark passes, and only that ends idleness.
 */
export class WatermarkEmitter {
  emitted: EventTime = MIN_TIME;
  isIdle = false;

  constructor(private readonly output: Output) {}

  emitWatermark(value: EventTime): void {
    if (value <= this.emitted) return;
    this.emitted = value;
    this.setIdle(false);
    this.output.watermark(value);
  }

  setIdle(idle: boolean): void {
    if (idle === this.isIdle) return;
    this.isIdle = idle;
    this.output.status(idle);
  }
}
