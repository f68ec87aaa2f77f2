import {
  countUpTo,
  countWhile,
  finalStep,
  stepAt,
  type EndReason,
  type Firing,
  type Trace,
} from '../engine/trace';
import type { Position } from '../scenario';

export function lastStep(trace: Trace): number {
  return trace.steps.length - 1;
}

export function endReason(trace: Trace): EndReason | undefined {
  const end = finalStep(trace);
  return end.kind === 'end' ? end.reason : undefined;
}

/** The steps, `from` up to but not including `to`, that share an event count and a time. */
function momentOf(trace: Trace, event: number, at: number): { from: number; to: number } {
  const order = (index: number): number => {
    const step = stepAt(trace, index);
    return event === Infinity ? step.at - at : step.arrived - event || step.at - at;
  };
  const { length } = trace.steps;
  return {
    from: countWhile(length, (index) => order(index) < 0),
    to: countWhile(length, (index) => order(index) <= 0),
  };
}

export function positionOf(trace: Trace, index: number): Position {
  const { arrived, at, kind } = stepAt(trace, index);
  const { from } = momentOf(trace, arrived, at);
  const nth = trace.steps.slice(from, index).filter((step) => step.kind === kind).length;
  return { event: arrived, at, kind, ...(nth > 0 && { nth }) };
}

/** The step that a position names, or the last one before that moment if it has no such step. */
export function stepAtPosition(trace: Trace, { event, at, kind, nth = 0 }: Position): number {
  const { from, to } = momentOf(trace, event, at);
  let seen = 0;
  for (let index = from; index < to; index++) {
    if (stepAt(trace, index).kind === kind && seen++ === nth) return index;
  }
  return Math.max(0, to - 1);
}

export function nextEventStep(trace: Trace, step: number): number {
  const { arrivals } = trace;
  return arrivals[countUpTo(arrivals, step, Number)] ?? lastStep(trace);
}

export function previousEventStep(trace: Trace, step: number): number {
  const { arrivals } = trace;
  return arrivals[countUpTo(arrivals, step - 1, Number) - 1] ?? 0;
}

/** How many firings have happened once `step` has. */
export function firingCountAt(trace: Trace, step: number): number {
  return countUpTo(trace.firings, step, (firing) => firing.step);
}

export function nextFiringStep(trace: Trace, step: number): number | undefined {
  return trace.firings[firingCountAt(trace, step)]?.step;
}

export function firingsInStep(trace: Trace, step: number): Firing[] {
  return trace.firings.slice(firingCountAt(trace, step - 1), firingCountAt(trace, step));
}
