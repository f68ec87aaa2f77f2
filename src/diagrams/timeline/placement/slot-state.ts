import { phaseAt } from '../../../analysis/windows';
import { firingOf } from '../../../engine/trace/lookup';
import { countWhile } from '../../../engine/trace/series';
import type { Firing, Trace, WindowTrace } from '../../../engine/trace/trace';
import type { Slot } from './slots';

/** `never`: a record missed it, and it was never opened. */
export type SlotPhase = 'future' | 'open' | 'kept' | 'gone' | 'wiped' | 'never';

export interface SlotState {
  slot: Slot;
  /** The window whose turn it is. */
  window: WindowTrace | undefined;
  phase: SlotPhase;
  /** The latest few, from before a failure too. */
  firings: Firing[];
}

const MOST_RESULTS = 12;

function latestFirings(trace: Trace, { firings }: WindowTrace, step: number): Firing[] {
  const count = countWhile(firings.length, (index) => firingOf(trace, firings[index]!).step <= step);
  return firings.slice(Math.max(0, count - MOST_RESULTS), count).map((id) => firingOf(trace, id));
}

/** What a shelf's slots show at a step. Where old and new overlap after a failure, the newer wins. */
export function slotStatesAt(trace: Trace, slots: Slot[], step: number): SlotState[] {
  const states = slots.flatMap((slot): SlotState[] => {
    const opened = slot.windows.filter((window) => window.openedStep <= step);
    const window = opened.at(-1);
    const phase = window ? phaseAt(trace, window, step) : slot.missedStep <= step ? 'never' : 'future';
    if (phase === 'merged') return [];
    const firings = opened.flatMap((one) => latestFirings(trace, one, step)).slice(-MOST_RESULTS);
    return [{ slot, window, phase, firings }];
  });
  if (trace.failures.length === 0) return states;
  return states.filter(
    ({ slot, window }) =>
      !window ||
      !states.some(
        (other) =>
          other.window &&
          other.window.id > window.id &&
          other.slot.start < slot.end &&
          slot.start < other.slot.end,
      ),
  );
}
