import { LIMITS, type Duration, type JobRestart, type ProcessingTime } from '../../scenario';
import { seededRandom } from '../../scenario/random';

export interface RestartDecision {
  /** The failures that count against the job, this one included. */
  count: number;
  /** Undefined when the job stays down. */
  backoff: Duration | undefined;
}

export type RestartStrategy = (now: ProcessingTime) => RestartDecision;

type Settings<Name> = Extract<JobRestart, { strategy: Name }>;

function fixedDelay(attempts: number, delay: Duration): RestartStrategy {
  let count = 0;
  return () => ({ count: ++count, backoff: count <= attempts ? delay : undefined });
}

function failureRate({ maxFailures, interval, delay }: Settings<'failure-rate'>): RestartStrategy {
  let recent: ProcessingTime[] = [];
  return (now) => {
    recent = [...recent.filter((at) => now - at <= interval), now];
    return { count: recent.length, backoff: recent.length <= maxFailures ? delay : undefined };
  };
}

/**
 * Flink does not count a failure that comes before the restart that it has scheduled.
 * Here the job is down until then, and a live job needs time to fail again, so each one counts.
 */
function exponentialDelay(settings: Settings<'exponential-delay'>, seed: number): RestartStrategy {
  const { initialBackoff, maxBackoff, multiplier, resetThreshold, jitter, attempts } = settings;
  const random = seededRandom(seed);
  let count = 0;
  let lastRestart = -Infinity;
  return (now) => {
    if (Math.max(now - lastRestart, 1) >= resetThreshold) count = 0;
    const base = Math.min(Math.floor(initialBackoff * multiplier ** count), Number.MAX_SAFE_INTEGER);
    const spread = Math.floor(base * jitter);
    const jittered = base - spread + Math.floor(random() * (2 * spread + 1));
    const backoff = Math.max(initialBackoff, Math.min(jittered, maxBackoff));
    lastRestart = now + backoff;
    return { count: ++count, backoff: count <= attempts ? backoff : undefined };
  };
}

export function createRestartStrategy(restart: JobRestart, seed: number): RestartStrategy {
  switch (restart.strategy) {
    case 'none':
      return fixedDelay(0, 0);
    case 'fixed-delay':
      return fixedDelay(restart.attempts, restart.delay);
    case 'failure-rate':
      return failureRate(restart);
    case 'exponential-delay':
      return exponentialDelay(restart, seed);
  }
}

/** Whether a job that fails as soon as it restarts goes on for ever, or for longer than we show. */
export function neverGivesUp(restart: JobRestart): boolean {
  if (restart.strategy === 'none') return false;
  if (restart.strategy !== 'failure-rate') return restart.attempts > LIMITS.failures;
  return restart.maxFailures * restart.delay > restart.interval || restart.maxFailures > LIMITS.failures;
}
