import type { Trace } from '../engine/trace/trace';
import type { Duration } from '../scenario/time';

/** How much event time one window of the first operator covers. */
export function windowLength({ job }: Trace): Duration {
  const { size, gap } = job.windows[0];
  return size || gap;
}
