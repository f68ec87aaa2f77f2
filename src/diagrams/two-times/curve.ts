import { windowNode } from '../../analysis/clock';
import { stepAt } from '../../engine/trace/lookup';
import type { Trace } from '../../engine/trace/trace';
import { MIN_TIME, type EventTime, type ProcessingTime } from '../../scenario/time';

/** A corner of the watermark's curve. One at MIN_TIME is a break: the job has forgotten its watermark. */
export interface Corner {
  value: EventTime;
  at: ProcessingTime;
  step: number;
}

/** The first window's clock as a staircase, or as a slope where it followed the wall clock tick by tick. */
export function curveOf(trace: Trace): Corner[] {
  const { steps, values } = windowNode(trace).watermark;
  const corners: Corner[] = [];
  steps.forEach((step, index) => {
    const happening = stepAt(trace, step);
    const { at } = happening;
    const value = values[index]!;
    const before = corners.at(-1)?.value ?? MIN_TIME;
    const isFolded = 'folded' in happening && happening.folded === true;
    if (isFolded && steps[index + 1] === step) return;
    // A wall-clock watermark gains a millisecond each millisecond, which says when the slope began.
    const rising = isFolded ? Math.min(value - before, at - (corners.at(-1)?.at ?? trace.job.start)) : 0;
    if (before !== MIN_TIME) corners.push({ value: before, at: at - rising, step });
    if (rising > 0 && value - rising !== before)
      corners.push({ value: value - rising, at: at - rising, step });
    corners.push({ value, at, step });
  });
  return corners;
}
