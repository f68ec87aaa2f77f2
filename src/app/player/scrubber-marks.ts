import { lastStep } from '../../analysis/cursor';
import { recordOf } from '../../engine/trace/lookup';
import type { Step } from '../../engine/trace/steps';
import type { Trace } from '../../engine/trace/trace';

export type MarkKind =
  'firing' | 'late-firing' | 'dropped' | 'side-output' | 'checkpoint' | 'failure' | 'restart';

export interface ScrubberMark {
  kind: MarkKind;
  step: number;
}

/** Marks of one kind that are closer than this share of the run would only smear. */
const SLOTS = 90;

const STEP_MARKS: Partial<Record<Step['kind'], MarkKind>> = {
  'checkpoint-complete': 'checkpoint',
  failure: 'failure',
  restart: 'restart',
};

export function scrubberMarks(trace: Trace): ScrubberMark[] {
  const marks: ScrubberMark[] = [];
  const lastSlots = new Map<MarkKind, number>();
  function add(kind: MarkKind | undefined, step: number): void {
    const slot = Math.floor((step / lastStep(trace)) * SLOTS);
    if (!kind || lastSlots.get(kind) === slot) return;
    lastSlots.set(kind, slot);
    marks.push({ kind, step });
  }
  for (const { timing, step } of trace.firings) add(timing === 'late' ? 'late-firing' : 'firing', step);
  trace.steps.forEach((step, index) => {
    const fate = step.kind === 'record' ? recordOf(trace, step.record).fate : undefined;
    add(fate === 'dropped' || fate === 'side-output' ? fate : STEP_MARKS[step.kind], index);
  });
  return marks;
}
