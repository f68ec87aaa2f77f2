import { MIN_TIME, type Duration, type EventTime, type JobWatermarks } from '../../scenario';
import type { StrategyTrace } from '../trace';
import { customGenerator } from './custom';
import type { WatermarkGenerator } from './watermark-generator';

interface GeneratorFactory {
  /** What the trace says of it. */
  strategy: StrategyTrace;
  create(): WatermarkGenerator;
}

const PERIODIC = { offersOnEvents: false, offersOnTicks: true, readsClock: false };
const ON_EVENTS = { offersOnEvents: true, offersOnTicks: false, readsClock: false };

function ignore(): void {}

function behindHighest(delay: Duration, lag: Duration, initial: EventTime = MIN_TIME): GeneratorFactory {
  return {
    strategy: { ...PERIODIC, follows: 'highest', delay, lag },
    create() {
      let highest = initial;
      return {
        onEvent: ({ ts = MIN_TIME }) => void (highest = Math.max(highest, ts)),
        onPeriodicEmit: (output) => output.emitWatermark(highest - lag, highest),
      };
    },
  };
}

function timeLag({ delay, interval }: JobWatermarks<'time-lag'>): GeneratorFactory {
  return {
    strategy: { ...PERIODIC, readsClock: interval > 0, follows: 'wall-clock', delay, lag: delay },
    create: () => ({
      onEvent: ignore,
      onPeriodicEmit: (output, now) => output.emitWatermark(now - delay, now),
    }),
  };
}

function punctuated({ when, delay }: JobWatermarks<'punctuated'>): GeneratorFactory {
  const follows = when === 'every' ? 'timestamp' : 'even-timestamp';
  return {
    strategy:
      when === 'marker' ? { ...ON_EVENTS, follows: 'marker' } : { ...ON_EVENTS, follows, delay, lag: delay },
    create: () => ({
      onEvent({ ts, watermark }, output) {
        if (watermark !== undefined) output.emitWatermark(watermark, watermark);
        if (ts === undefined || when === 'marker') return;
        if (when === 'every' || ts % 2 === 0) output.emitWatermark(ts - delay, ts);
      },
      onPeriodicEmit: ignore,
    }),
  };
}

function custom(watermarks: JobWatermarks<'custom'>): GeneratorFactory {
  const { interval, onPeriodicEmit } = watermarks;
  const readsClock = interval > 0 && /\bnow\b/.test(onPeriodicEmit);
  return {
    strategy: { follows: 'formula', offersOnEvents: true, offersOnTicks: onPeriodicEmit !== '', readsClock },
    create: () => customGenerator(watermarks),
  };
}

/** Outside the source, SQL has an operator of its own, which emits without ticks too but never 0 or less. */
function sql({ delay, assignAt }: JobWatermarks<'sql'>): GeneratorFactory {
  const factory = behindHighest(delay, delay);
  if (assignAt !== 'source') Object.assign(factory.strategy, { offersOnEvents: true, lowestOffer: 1 });
  return factory;
}

/** Every kind of generator is made here. Only SQL's has an operator of its own too, in `sources/`. */
export function generatorFactory(watermarks: JobWatermarks): GeneratorFactory {
  switch (watermarks.generator) {
    // Flink's current strategies take off 1 ms more than the delay.
    case 'bounded':
      return behindHighest(watermarks.delay, watermarks.delay + 1);
    case 'monotonous':
      return behindHighest(0, 1);
    case 'legacy-bounded':
      return behindHighest(watermarks.delay, watermarks.delay);
    case 'legacy-periodic':
      return behindHighest(watermarks.delay, watermarks.delay, 0);
    case 'time-lag':
      return timeLag(watermarks);
    case 'punctuated':
      return punctuated(watermarks);
    case 'custom':
      return custom(watermarks);
    case 'sql':
      return sql(watermarks);
    case 'none':
      return {
        strategy: { ...PERIODIC, offersOnTicks: false, follows: 'nothing' },
        create: () => ({ onEvent: ignore, onPeriodicEmit: ignore }),
      };
  }
}
