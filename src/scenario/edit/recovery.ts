import { resolve, TYPING_PAUSE } from '../job';
import type { Duration, ProcessingTime } from '../time';
import type { Scenario } from '../types';
import { arrivalTimes } from './arrivals';
import { patch } from './patch';

export type CheckpointFields = Partial<NonNullable<Scenario['checkpoints']>>;

/** Checkpoints are on while they have an interval. */
export function changeCheckpoints(scenario: Scenario, changes: CheckpointFields): Scenario {
  const { interval, ...rest } = patch<CheckpointFields>(scenario.checkpoints ?? {}, changes);
  return patch(scenario, { checkpoints: interval === undefined ? undefined : { interval, ...rest } });
}

function firstRestartDelay(scenario: Scenario): Duration {
  const { restart } = resolve({ ...scenario, events: [] });
  if (restart.strategy === 'none') return 0;
  return 'delay' in restart ? restart.delay : Math.ceil(restart.initialBackoff * (1 + restart.jitter));
}

/** A run that stops at a set time goes on long enough to show the restart. */
export function addFailure(scenario: Scenario, at: ProcessingTime): Scenario {
  const { failures = [], until } = scenario;
  return patch(scenario, {
    failures: [...failures, { at }].sort((a, b) => a.at - b.at),
    until: until === undefined ? undefined : Math.max(until, at + firstRestartDelay(scenario) + TYPING_PAUSE),
  });
}

/** Without a time, the failure is removed. */
export function setFailure(scenario: Scenario, index: number, at: ProcessingTime | undefined): Scenario {
  const { failures = [] } = scenario;
  const edited = at === undefined ? failures.toSpliced(index, 1) : failures.with(index, { at });
  return patch(scenario, { failures: edited.length > 0 ? edited : undefined });
}

/** Just after the middle one of the events that follow the last failure, so that there is something to lose. */
export function likelyFailureTime(scenario: Scenario): ProcessingTime {
  const last = Math.max(scenario.start ?? 0, ...(scenario.failures ?? []).map(({ at }) => at));
  const later = arrivalTimes(scenario).filter((at) => at > last);
  return (later[Math.floor(later.length / 2)] ?? last) + TYPING_PAUSE / 2;
}
