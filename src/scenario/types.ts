import type { Api } from './api';
import type { GeneratorKind } from './generator-kinds';
import type { NonEmpty } from './non-empty';
import type { Duration, EventTime, ProcessingTime, TimeDomain } from './time';
import type { WindowKind } from './window-kinds';

export const FLINK_LINES = ['2.x', '1.20'] as const;
export const SOURCE_KINDS = ['socket', 'kafka'] as const;
export const PUNCTUATIONS = ['every', 'even', 'marker'] as const;
export const ASSIGN_PLACES = ['source', 'after-source', 'after-map'] as const;
export const AGGREGATES = ['count', 'sum', 'min', 'max', 'avg'] as const;
export const TRIGGER_KINDS = ['default', 'continuous', 'count'] as const;
export const CHECKPOINT_MODES = ['exactly-once', 'at-least-once'] as const;
export const RESTART_STRATEGIES = ['none', 'fixed-delay', 'failure-rate', 'exponential-delay'] as const;
export const QUESTION_KINDS = ['fate', 'watermark', 'holder', 'fires', 'prints'] as const;
export const TIME_STYLES = ['ms', 'seconds', 'clock'] as const;

export type { Api, GeneratorKind, TimeDomain, WindowKind };
export type FlinkLine = (typeof FLINK_LINES)[number];
export type SourceKind = (typeof SOURCE_KINDS)[number];
export type Punctuation = (typeof PUNCTUATIONS)[number];
export type AssignPlace = (typeof ASSIGN_PLACES)[number];
export type Aggregate = (typeof AGGREGATES)[number];
export type CheckpointMode = (typeof CHECKPOINT_MODES)[number];
export type QuestionKind = (typeof QUESTION_KINDS)[number];
export type TimeStyle = (typeof TIME_STYLES)[number];

/** A scenario as its author wrote it. `docs/scenario-format.md` describes every field. */
export interface Scenario {
  version: 1;
  title?: string;
  notes?: string;
  api?: Api;
  flink?: FlinkLine;
  start?: ProcessingTime;
  until?: ProcessingTime;
  seed?: number;
  display?: Display;
  checkpoints?: { interval: Duration; mode?: CheckpointMode };
  failures?: { at: ProcessingTime }[];
  restart?: Restart;
  sources: NonEmpty<Source>;
  windows: NonEmpty<Window>;
  events: ScenarioEvent[];
  stops?: Stop[];
}

/** A scenario whose fields each have the right shape, before its lists are counted. */
export type UncheckedScenario = Omit<Scenario, 'sources' | 'windows'> & {
  sources: Source[];
  windows: Window[];
};

export interface Display {
  time?: TimeStyle;
  /** An IANA zone name, for clock times. */
  zone?: string;
}

export interface Source {
  kind?: SourceKind;
  partitions?: number;
  parallelism?: number;
  mapParallelism?: number;
  roundRobinStart?: number;
  bounded?: boolean;
  /** For the channels that leave this source's last operator: one for all, or one a subtask. */
  channelDelay?: Duration | Duration[];
  watermarks: Watermarks;
}

export interface Watermarks {
  generator: GeneratorKind;
  delay?: Duration;
  interval?: Duration;
  idleTimeout?: Duration;
  assignAt?: AssignPlace;
  when?: Punctuation;
  onEvent?: string;
  onPeriodicEmit?: string;
  alignment?: Alignment;
}

export interface Alignment {
  maxDrift: Duration;
  updateInterval?: Duration;
  bufferSize?: number;
}

export interface Window {
  kind: WindowKind;
  size?: Duration;
  slide?: Duration;
  gap?: Duration;
  step?: Duration;
  offset?: Duration;
  time?: TimeDomain;
  allowedLateness?: Duration;
  sideOutput?: boolean;
  aggregate?: Aggregate;
  parallelism?: number;
  trigger?: Trigger;
}

export type Trigger =
  | { kind: 'default'; purging?: boolean }
  | { kind: 'continuous'; interval: Duration; purging?: boolean }
  | { kind: 'count'; count: number; purging?: boolean };

export type Restart =
  | { strategy: 'none' }
  | { strategy: 'fixed-delay'; attempts?: number; delay?: Duration }
  | { strategy: 'failure-rate'; maxFailures?: number; interval?: Duration; delay?: Duration }
  | {
      strategy: 'exponential-delay';
      initialBackoff?: Duration;
      maxBackoff?: Duration;
      multiplier?: number;
      resetThreshold?: Duration;
      jitter?: number;
      attempts?: number;
    };

export interface ScenarioEvent {
  ts?: EventTime;
  key?: string;
  value?: number;
  at?: ProcessingTime;
  source?: number;
  partition?: number;
  watermark?: EventTime;
  /** The job throws each time it reads this record. */
  poison?: boolean;
}

/** A moment of a run, named so that it outlives a release that adds steps. */
export interface Position {
  /** How many events have arrived. */
  event: number;
  at: ProcessingTime;
  /** Which step of that moment: the `nth` (from 0) of this kind. Without a match, its last step. */
  kind?: string;
  nth?: number;
}

/** What a teacher says or asks at a moment of the run. */
export interface Stop {
  position: Position;
  note?: string;
  question?: string;
  answer?: string;
  /** A question about what happens next, which the run itself answers. */
  ask?: QuestionKind;
}
