import type { EventTime } from '../../scenario';
import { sourceOf, strategyOf, type Trace } from '../trace';

/**
 * The lowest timestamp of a record that makes a source's generator offer `watermark` or more.
 * Undefined where timestamps do not decide that: the wall clock, markers, formulas, no ticks.
 */
export function leastTimestampFor(trace: Trace, source: number, watermark: EventTime): EventTime | undefined {
  const strategy = strategyOf(trace, source);
  if (!('lag' in strategy) || strategy.follows === 'wall-clock') return undefined;
  if (!strategy.offersOnEvents && sourceOf(trace, source).watermarks.interval === 0) return undefined;
  const timestamp = Math.max(watermark, strategy.lowestOffer ?? -Infinity) + strategy.lag;
  return strategy.follows === 'even-timestamp' && timestamp % 2 !== 0 ? timestamp + 1 : timestamp;
}
