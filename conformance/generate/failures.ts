import { CHECKPOINT_MODES, resolveEvents, type Restart, type Scenario } from '../../src/scenario';
import type { Dice } from './dice';

/** Adds checkpoints, failures and poison. Failures favour the moments of arrivals and checkpoints. */
export function withFailures(dice: Dice, scenario: Scenario): Scenario {
  const start = scenario.start ?? 0;
  const arrivals = [start, ...resolveEvents(scenario).map((event) => event.at)];
  const interval = dice.length(2, 12);
  const checkpoints = dice.maybe(0.8, () => ({
    interval,
    mode: dice.pick([undefined, ...CHECKPOINT_MODES, 'at-least-once']),
  }));
  const moment = (): number => {
    const arrival = dice.pick(arrivals);
    const checkpoint = arrival + interval - ((arrival - start) % interval);
    return dice.pick([arrival, checkpoint, checkpoint + dice.length(0, 8), arrival + dice.length(0, 12)]);
  };
  const poisoned = dice.maybe(0.2, () => dice.pick(scenario.events));
  return {
    ...scenario,
    seed: dice.maybe(0.3, () => dice.between(1, 1000)),
    checkpoints,
    failures: dice.maybe(0.85, () => dice.list(dice.pick([1, 1, 2, 3, 5]), () => ({ at: moment() }))),
    restart: dice.maybe(dice.unit >= 100 ? 0.85 : 1, () => generateRestart(dice)),
    events: scenario.events.map((event) =>
      event === poisoned && event.ts !== undefined ? { ...event, poison: true } : event,
    ),
  };
}

function generateRestart(dice: Dice): Restart {
  // Flink's default delays would be thousands of ticks on a small scale.
  const orDefault = (length: number): number | undefined =>
    dice.unit >= 100 && dice.chance(0.2) ? undefined : length;
  if (dice.chance(0.05)) return { strategy: 'none' };
  const strategy = dice.pick(['fixed-delay', 'failure-rate', 'exponential-delay']);
  const delay = orDefault(dice.length(0, 6));
  const count = dice.pick([undefined, 1, 2, 3, 5, 5]);
  if (strategy === 'fixed-delay') return { strategy, attempts: dice.chance(0.05) ? 0 : count, delay };
  if (strategy === 'failure-rate') {
    return { strategy, maxFailures: count, interval: orDefault(dice.length(1, 20)), delay };
  }
  const initialBackoff = dice.length(1, 4);
  return {
    strategy,
    initialBackoff,
    maxBackoff: initialBackoff + dice.length(0, 12),
    multiplier: dice.pick([undefined, 1.1, 2]),
    resetThreshold: dice.maybe(0.5, () => dice.length(1, 15)),
    jitter: dice.pick([0, 0, 0, undefined, 0.5, 1]),
    attempts: count,
  };
}
