import type { Duration, ProcessingTime } from '../scenario';

/** The first multiple of `interval` after `time`. An interval of 0 never ticks. */
export function tickAfter(time: ProcessingTime, interval: Duration): ProcessingTime {
  return interval === 0 || time === Infinity ? Infinity : time - floorMod(time, interval) + interval;
}

export function floorMod(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}

/** A subtask with a periodic timer. Only the ticks that can change something are run. */
export interface Ticker {
  readonly interval: Duration;
  /** The next tick that matters, leaving the wall clock aside; Infinity if there is none. */
  readonly due: ProcessingTime;
  /** Its offers follow the wall clock just now, so every tick moves them. */
  readonly followsClock: boolean;
  tick(): void;
}
