import { firingOf, operatorOf, stepAt } from '../../engine/trace/lookup';
import { NEVER, type WindowTrace } from '../../engine/trace/trace';
import type { View } from './projection';

/** The windows of all keys that share a span and are open together. */
export interface Lifetime {
  windows: WindowTrace[];
  openedStep: number;
  closedStep: number;
  /** When its time was up and it first fired. */
  firedStep: number;
}

const MOST_LIFETIMES = 120;
const LEAST_PIXELS = 5;

/** Those in view, or none when there are too many to tell apart. */
export function lifetimesOf(view: View): Lifetime[] {
  const { trace } = view.plot.data;
  const [left, right] = [view.across.timeAt(0), view.across.timeAt(view.plot.width)];
  const [bottom, top] = [view.up.timeAt(0), view.up.timeAt(view.plot.height)];
  const lifetimes: Lifetime[] = [];
  const latest = new Map<number, Lifetime[]>();
  for (const window of trace.windows) {
    const { stage, start, end, openedStep, closedStep } = window;
    const { time, kind } = operatorOf(trace, stage);
    if (kind === 'none' || stepAt(trace, openedStep).at > top) continue;
    if ((trace.steps[closedStep]?.at ?? Infinity) < bottom) continue;
    if (time === 'event' && (end < left || start > right)) continue;
    if ((end - start) * (time === 'event' ? view.across : view.up).pixelsPerMs < LEAST_PIXELS) continue;

    const sameEnd = latest.get(end) ?? [];
    latest.set(end, sameEnd);
    let lifetime = sameEnd.find(
      ({ windows: [first], closedStep: until }) =>
        first!.start === start && first!.stage === stage && openedStep < until,
    );
    if (!lifetime) {
      lifetime = { windows: [], openedStep, closedStep, firedStep: NEVER };
      sameEnd.push(lifetime);
      if (lifetimes.push(lifetime) > MOST_LIFETIMES) return [];
    }
    const fired = window.firings.map((id) => firingOf(trace, id)).find(({ timing }) => timing !== 'early');
    lifetime.windows.push(window);
    lifetime.closedStep = Math.max(lifetime.closedStep, closedStep);
    lifetime.firedStep = Math.min(lifetime.firedStep, fired?.step ?? NEVER);
  }
  return lifetimes;
}
