import type { TimerTrace, WindowTrace } from '../trace';

export interface Timer {
  time: number;
  pane: Pane;
  traced: TimerTrace;
  heapIndex: number;
}

/** What a trigger keeps for a window. */
export interface TriggerState {
  /** The count trigger's records since it last fired. */
  count: number;
  /** The continuous trigger's next early firing. */
  nextFiring: number | undefined;
}

/** One key's window while it is in the operator's state. */
export interface Pane extends TriggerState {
  window: WindowTrace;
  /** The list of just this window, which all the records that go nowhere else share. */
  alone: readonly number[];
  timers: Timer[];
  /** How often it has fired, before a restore included. */
  timesFired: number;
}
