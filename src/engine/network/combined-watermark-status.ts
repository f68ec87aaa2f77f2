import { MAX_TIME, MIN_TIME, type EventTime } from '../../scenario';

export interface PartialWatermark {
  watermark: EventTime;
  idle: boolean;
}

/**
 * Combines the splits of a source, or the inputs of a two-input operator.
 * Unlike the valve, it counts a part that returns from idleness at once, however far behind.
 */
export class CombinedWatermarkStatus {
  watermark: EventTime = MIN_TIME;
  idle = false;

  constructor(
    private readonly parts: readonly PartialWatermark[],
    private readonly flushesWhenAllIdle: boolean,
  ) {}

  /** True if the combined watermark rose. */
  update(): boolean {
    if (this.parts.length === 0) return false;
    let lowestActive = MAX_TIME;
    let highest = MIN_TIME;
    this.idle = true;
    for (const { watermark, idle } of this.parts) {
      if (watermark > highest) highest = watermark;
      if (idle) continue;
      this.idle = false;
      if (watermark < lowestActive) lowestActive = watermark;
    }
    if (this.idle && !this.flushesWhenAllIdle) return false;
    const combined = this.idle ? highest : lowestActive;
    if (combined <= this.watermark) return false;
    this.watermark = combined;
    return true;
  }
}
