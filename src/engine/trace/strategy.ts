import type { Duration, EventTime } from '../../scenario';

/** An offer that is some time less a fixed length. */
interface Trailing {
  follows: 'highest' | 'timestamp' | 'even-timestamp' | 'wall-clock';
  delay: Duration;
  /** All that is taken off: the delay, and for Flink's current strategies 1 ms more. */
  lag: Duration;
  /** Nothing below this is ever offered. */
  lowestOffer?: EventTime;
}

/** How a source's generators make their watermarks, so that no view has to know their kind. */
export type StrategyTrace = (Trailing | { follows: 'marker' | 'formula' | 'nothing' }) & {
  offersOnEvents: boolean;
  offersOnTicks: boolean;
  /** A tick can bring a new offer with no new record. */
  readsClock: boolean;
};
