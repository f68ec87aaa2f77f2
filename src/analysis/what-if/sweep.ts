import type { Trace } from '../../engine/trace';
import type { Duration, Scenario } from '../../scenario';
import { finalReadings, firstMissedCleanup, missedAWindow } from '../index';
import { applyChange } from './change';
import { leastThatWorks, longestUsefulWait, type Trial } from './search';
import { completenessOf, measure, type Measures } from './measure';

export interface SweepPoint extends Measures {
  delay: Duration;
}

export interface SweepRange {
  source: number;
  reach: Duration;
  /** One more delay to run. */
  also?: Duration;
}

function withDelay(scenario: Scenario, source: number, value: Duration): Scenario {
  return applyChange(scenario, { kind: 'delay', source, value });
}

/** By how much the watermark was too far for each record that missed a window, rising. */
function shortfalls(trace: Trace): Duration[] {
  return finalReadings(trace)
    .filter(missedAWindow)
    .map((record) => record.watermark - firstMissedCleanup(record) + 1)
    .toSorted((a, b) => a - b || 0);
}

/** How many records make up a share. The allowance keeps 0.07 × 100 from being 8. */
function recordsFor(percent: number, records: number): number {
  return Math.ceil((percent * records) / 100 - 1e-9);
}

/** The least delay with which `percent` of the records are counted in all their windows. */
export function leastDelay(
  scenario: Scenario,
  source: number,
  percent: number,
  trial: Trial,
): Duration | undefined {
  const lacking = (trace: Trace): number => {
    const { records, counted } = completenessOf(trace);
    return recordsFor(percent, records) - counted;
  };
  const undelayed = trial(withDelay(scenario, source, 0));
  if (!undelayed) return undefined;
  if (lacking(undelayed) <= 0) return 0;
  const isEnough = (delay: Duration): boolean => {
    const trace = trial(withDelay(scenario, source, delay));
    return trace !== undefined && lacking(trace) <= 0;
  };
  const guess = shortfalls(undelayed)[lacking(undelayed) - 1]!;
  return leastThatWorks(isEnough, { fails: 0, guess, ceiling: longestUsefulWait(undelayed) });
}

/** How many even parts the delays are cut into: fewer where a run is slow. */
export function gridSize({ events }: Scenario): number {
  return events.length > 20_000 ? 10 : events.length > 5000 ? 20 : 40;
}

/** A run for each delay of an even grid from 0 to `reach`, and for each at which one more record is saved. */
export function sweepDelay(
  scenario: Scenario,
  { source, reach, also = 0 }: SweepRange,
  trial: Trial,
): SweepPoint[] {
  const undelayed = trial(withDelay(scenario, source, 0));
  if (!undelayed) return [];
  const parts = gridSize(scenario);
  const steps = new Set(shortfalls(undelayed).filter((delay) => delay <= reach));
  const delays = new Set([also, ...(steps.size <= parts ? steps : [])]);
  for (let part = 0; part <= parts; part++) delays.add(Math.round((reach * part) / parts));
  return [...delays]
    .toSorted((a, b) => a - b)
    .flatMap((delay) => {
      const trace = delay === 0 ? undelayed : trial(withDelay(scenario, source, delay));
      return trace ? [{ delay, ...measure(trace) }] : [];
    });
}
