import type { TimeScale } from '../../shared/time-scale';
import { roundStep } from '../../shared/time-ticks';
import { gridOf } from '../DomainAxis';
import type { RunContext } from '../scene';

/** How near, in pixels, a window's edge pulls a record onto itself. */
const PULL = 6;

/** The round length of time that is a few pixels long. */
export function snapStep({ format }: RunContext, scale: TimeScale): number {
  return roundStep(PULL / scale.pixelsPerMs, format.style);
}

/** The edge of a window if one is near, else the nearest round time. */
export function snapTime(context: RunContext, scale: TimeScale, time: number): number {
  const nearest = (size: number, offset = 0): number => Math.round((time - offset) / size) * size + offset;
  const grid = gridOf(context.trace.job.windows[0]);
  const edge = grid && grid.size * scale.pixelsPerMs > 4 * PULL ? nearest(grid.size, grid.offset) : Infinity;
  return Math.abs(edge - time) * scale.pixelsPerMs <= PULL ? edge : nearest(snapStep(context, scale));
}
