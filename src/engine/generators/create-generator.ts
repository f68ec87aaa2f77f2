import type { JobWatermarks } from '../../scenario/job';
import { MIN_TIME, type Duration, type EventTime } from '../../scenario/time';
import { customGenerator } from './custom';
import { lagBehindHighest } from './thresholds';
import type { WatermarkGenerator } from './watermark-generator';

function ignore(): void {}

function behindHighest(lag: Duration, initial: EventTime = MIN_TIME): WatermarkGenerator {
  let highest = initial;
  return {
    onEvent: ({ ts = MIN_TIME }) => void (highest = Math.max(highest, ts)),
    onPeriodicEmit: (output) => output.emitWatermark(highest - lag, highest),
  };
}

function punctuated({ when, delay }: JobWatermarks): WatermarkGenerator {
  return {
    onEvent({ ts, watermark }, output) {
      if (watermark !== undefined) output.emitWatermark(watermark, watermark);
      if (ts === undefined || when === 'marker') return;
      if (when === 'every' || ts % 2 === 0) output.emitWatermark(ts - delay, ts);
    },
    onPeriodicEmit: ignore,
  };
}

export function createGenerator(watermarks: JobWatermarks): WatermarkGenerator {
  const lag = lagBehindHighest(watermarks);
  switch (watermarks.generator) {
    case 'bounded':
    case 'monotonous':
    case 'legacy-bounded':
    case 'sql':
      return behindHighest(lag);
    case 'legacy-periodic':
      return behindHighest(lag, 0);
    case 'time-lag':
      return { onEvent: ignore, onPeriodicEmit: (output, now) => output.emitWatermark(now - lag, now) };
    case 'punctuated':
      return punctuated(watermarks);
    case 'custom':
      return customGenerator(watermarks);
    case 'none':
      return { onEvent: ignore, onPeriodicEmit: ignore };
  }
}
