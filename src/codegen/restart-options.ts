import type { JobRestart } from '../scenario';

/** One of Flink's restart options: its constant in `RestartStrategyOptions` and its key, both less the strategy. */
export interface RestartOption {
  constant: string;
  key: string;
  type: 'duration' | 'int' | 'double';
  value: number;
}

const OPTIONS: Record<string, [constant: string, key: string, type: RestartOption['type']]> = {
  attempts: ['ATTEMPTS', 'attempts', 'int'],
  delay: ['DELAY', 'delay', 'duration'],
  maxFailures: ['MAX_FAILURES_PER_INTERVAL', 'max-failures-per-interval', 'int'],
  interval: ['FAILURE_RATE_INTERVAL', 'failure-rate-interval', 'duration'],
  initialBackoff: ['INITIAL_BACKOFF', 'initial-backoff', 'duration'],
  maxBackoff: ['MAX_BACKOFF', 'max-backoff', 'duration'],
  multiplier: ['BACKOFF_MULTIPLIER', 'backoff-multiplier', 'double'],
  resetThreshold: ['RESET_BACKOFF_THRESHOLD', 'reset-backoff-threshold', 'duration'],
  jitter: ['JITTER_FACTOR', 'jitter-factor', 'double'],
};

/** The options that the scenario sets. The rest stay at Flink's defaults, which are ours too. */
export function restartOptions(restart: Pick<JobRestart, 'strategy'>): RestartOption[] {
  const written: Record<string, unknown> = restart;
  return Object.entries(OPTIONS).flatMap(([field, [constant, key, type]]) => {
    const value = written[field];
    if (typeof value !== 'number') return [];
    const isBackoffCount = field === 'attempts' && restart.strategy === 'exponential-delay';
    return [{ constant, key: isBackoffCount ? 'attempts-before-reset-backoff' : key, type, value }];
  });
}
