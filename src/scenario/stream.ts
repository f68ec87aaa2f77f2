import { DAY } from './duration';
import { keepTail } from './edit/arrivals';
import { changeSource } from './edit/sources';
import { LIMITS } from './limits';
import { seededRandom } from './random';
import type { Duration } from './time';
import type { Scenario, ScenarioEvent } from './types';

/** A made-up input. Records happen at a steady rate, and each then takes its own time to arrive. */
export interface StreamRecipe {
  count: number;
  /** Records a second, over all partitions. */
  rate: number;
  keys: number;
  partitions: number;
  /** The longest that an ordinary record takes to arrive. */
  disorder: Duration;
  /** The percentage of records that take longer than that: by up to `stragglerDelay`. */
  stragglers: number;
  stragglerDelay: Duration;
  /** How far the last partition runs behind the first. Those between are spread evenly. */
  skew: Duration;
  /** From this long after the start, the last partition gets no more records. It needs a second partition. */
  silentAfter: Duration | undefined;
  seed: number;
}

export const USUAL_RECIPE: StreamRecipe = {
  count: 30,
  rate: 1,
  keys: 2,
  partitions: 1,
  disorder: 3000,
  stragglers: 10,
  stragglerDelay: 10_000,
  skew: 0,
  silentAfter: undefined,
  seed: 1,
};

const YEAR: Duration = 365 * DAY;

export const RECIPE_RANGES: Record<keyof StreamRecipe, [least: number, most: number]> = {
  count: [1, LIMITS.events],
  rate: [0.0001, 1_000_000],
  keys: [1, LIMITS.events],
  partitions: [1, LIMITS.partitions],
  disorder: [0, YEAR],
  stragglers: [0, 100],
  stragglerDelay: [1, YEAR],
  skew: [0, YEAR],
  silentAfter: [0, YEAR],
  seed: [0, 2 ** 32 - 1],
};

export function isInRange(recipe: Partial<StreamRecipe>): boolean {
  return Object.entries(RECIPE_RANGES).every(([name, [least, most]]) => {
    const value = recipe[name as keyof StreamRecipe] ?? least;
    return value >= least && value <= most;
  });
}

/** a, b, … z, aa, ab, … */
function keyName(index: number): string {
  const letter = String.fromCharCode(97 + (index % 26));
  return index < 26 ? letter : keyName(Math.floor(index / 26) - 1) + letter;
}

function makeStream(recipe: StreamRecipe, start: number, sourceCount: number): ScenarioEvent[] {
  const { count, rate, keys, partitions, disorder, stragglers, stragglerDelay, skew, silentAfter } = recipe;
  const random = seededRandom(recipe.seed);
  const below = (bound: number): number => Math.floor(random() * bound);
  const events = Array.from({ length: count }, (_, index) => {
    // Every record draws the same numbers, so changing one setting leaves the rest of the stream alone.
    const [key, value] = [keyName(below(keys)), 1 + below(9)];
    const [ordinary, longer] = [below(disorder + 1), disorder + 1 + below(stragglerDelay)];
    const travel = 100 * random() < stragglers ? longer : ordinary;
    const elapsed = Math.round(((index + 1) * 1000) / rate);
    const source = index % sourceCount;
    const isSilent = silentAfter !== undefined && elapsed >= silentAfter && partitions > 1;
    const partition = Math.floor(index / sourceCount) % (isSilent ? partitions - 1 : partitions);
    const lag = partition && Math.round((skew * partition) / (partitions - 1));
    const ts = start + elapsed;
    return {
      key,
      ts,
      value,
      at: ts + travel + lag,
      ...(source && { source }),
      ...(partition && { partition }),
    };
  });
  return events.sort((a, b) => a.at - b.at);
}

/** The scenario with the stream in place of its events. More than one partition makes a source Kafka. */
export function withStream(scenario: Scenario, recipe: StreamRecipe): Scenario {
  const { partitions } = recipe;
  let empty: Scenario = { ...scenario, events: [] };
  scenario.sources.forEach((source, index) => {
    if (partitions !== (source.partitions ?? 1))
      empty = changeSource(empty, index, { kind: 'kafka', partitions });
  });
  const events = makeStream(recipe, scenario.start ?? 0, scenario.sources.length);
  return keepTail(scenario, { ...empty, events });
}
