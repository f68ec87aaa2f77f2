import type { Restart, Trigger } from '../../../scenario/types';

/** What Flink calls each choice. These are code, and the same in every language. */

export const TRIGGER_NAMES: Record<Trigger['kind'], string> = {
  default: 'trigger',
  continuous: 'ContinuousEventTimeTrigger',
  count: 'CountTrigger',
};

type FieldsOf<Union> = Union extends unknown ? Exclude<keyof Union, 'strategy'> : never;
export type RestartField = FieldsOf<Restart>;

/** Each strategy's fields, with their keys under `restart-strategy.<strategy>`. */
export const RESTART_KEYS: Record<Restart['strategy'], Partial<Record<RestartField, string>>> = {
  none: {},
  'fixed-delay': { attempts: 'attempts', delay: 'delay' },
  'failure-rate': {
    maxFailures: 'max-failures-per-interval',
    interval: 'failure-rate-interval',
    delay: 'delay',
  },
  'exponential-delay': {
    initialBackoff: 'initial-backoff',
    maxBackoff: 'max-backoff',
    multiplier: 'backoff-multiplier',
    resetThreshold: 'reset-backoff-threshold',
    jitter: 'jitter-factor',
    attempts: 'attempts-before-reset-backoff',
  },
};
