import { mapNonEmpty, type NonEmpty } from './non-empty';
import type { Duration, EventTime, ProcessingTime } from './time';
import type {
  Alignment,
  Api,
  CheckpointMode,
  FlinkLine,
  Restart,
  Scenario,
  Source,
  Watermarks,
  Window,
} from './types';

/** A scenario with every default filled in. Only `resolve` knows the defaults. */
export interface Job {
  api: Api;
  flink: FlinkLine;
  start: ProcessingTime;
  until: ProcessingTime | undefined;
  seed: number;
  checkpoints: { interval: Duration; mode: CheckpointMode } | undefined;
  failures: ProcessingTime[];
  restart: JobRestart;
  sources: NonEmpty<JobSource>;
  windows: NonEmpty<JobWindow>;
  events: JobEvent[];
}

export type JobRestart = Required<Restart>;

export interface JobSource extends Required<Omit<Source, 'mapParallelism' | 'channelDelay' | 'watermarks'>> {
  mapParallelism: number | undefined;
  /** One for each subtask of the source's last operator. */
  channelDelays: Duration[];
  watermarks: JobWatermarks;
}

export interface JobWatermarks extends Required<Omit<Watermarks, 'idleTimeout' | 'alignment'>> {
  idleTimeout: Duration | undefined;
  alignment: Required<Alignment> | undefined;
}

/** Lengths that the window's kind does not use are 0. */
export type JobWindow = Required<Window>;

export interface JobEvent {
  /** Counts from 1. */
  number: number;
  /** Missing from an event that is nothing but a watermark. */
  ts: EventTime | undefined;
  key: string;
  value: number;
  at: ProcessingTime;
  source: number;
  partition: number;
  watermark: EventTime | undefined;
  poison: boolean;
}

/** The pause between two events that give no arrival time, as if typed by hand. */
export const TYPING_PAUSE: Duration = 1000;

export function resolve(scenario: Scenario): Job {
  const flink = scenario.flink ?? '2.x';
  const { checkpoints } = scenario;
  return {
    api: scenario.api ?? 'datastream',
    flink,
    start: scenario.start ?? 0,
    until: scenario.until,
    seed: scenario.seed ?? 0,
    checkpoints: checkpoints && { interval: checkpoints.interval, mode: checkpoints.mode ?? 'exactly-once' },
    failures: (scenario.failures ?? []).map((failure) => failure.at).toSorted((a, b) => a - b),
    restart: resolveRestart(scenario.restart ?? { strategy: checkpoints ? 'exponential-delay' : 'none' }),
    sources: mapNonEmpty(scenario.sources, (source) => resolveSource(source, flink)),
    windows: mapNonEmpty(scenario.windows, resolveWindow),
    events: resolveEvents(scenario),
  };
}

export function resolveSource(source: Source, flink: FlinkLine): JobSource {
  const kind = source.kind ?? 'socket';
  const parallelism = source.parallelism ?? 1;
  const { watermarks, channelDelay = 0 } = source;
  const { alignment } = watermarks;
  return {
    kind,
    partitions: source.partitions ?? 1,
    parallelism,
    mapParallelism: source.mapParallelism,
    roundRobinStart: source.roundRobinStart ?? 0,
    bounded: source.bounded ?? false,
    channelDelays: Array.isArray(channelDelay)
      ? channelDelay
      : Array.from({ length: source.mapParallelism ?? parallelism }, () => channelDelay),
    watermarks: {
      generator: watermarks.generator,
      delay: watermarks.delay ?? 0,
      interval: watermarks.interval ?? 200,
      idleTimeout: watermarks.idleTimeout,
      assignAt: watermarks.assignAt ?? (kind === 'kafka' ? 'source' : 'after-source'),
      when: watermarks.when ?? 'every',
      onEvent: watermarks.onEvent ?? '',
      onPeriodicEmit: watermarks.onPeriodicEmit ?? '',
      alignment: alignment && {
        maxDrift: alignment.maxDrift,
        updateInterval: alignment.updateInterval ?? 1000,
        bufferSize: flink === '1.20' ? 0 : (alignment.bufferSize ?? 3),
      },
    },
  };
}

export function resolveWindow(window: Window): JobWindow {
  return {
    kind: window.kind,
    size: window.size ?? 0,
    slide: window.slide ?? 0,
    gap: window.gap ?? 0,
    step: window.step ?? 0,
    offset: window.offset ?? 0,
    time: window.time ?? 'event',
    allowedLateness: window.allowedLateness ?? 0,
    sideOutput: window.sideOutput ?? false,
    aggregate: window.aggregate ?? 'count',
    parallelism: window.parallelism ?? 1,
    trigger: window.trigger ?? { kind: 'default' },
  };
}

export function resolveEvents(scenario: Pick<Scenario, 'start' | 'events'>): JobEvent[] {
  let at: ProcessingTime = scenario.start ?? 0;
  return scenario.events.map((event, index) => {
    at = event.at ?? at + TYPING_PAUSE;
    return {
      number: index + 1,
      ts: event.ts,
      key: event.key ?? '',
      value: event.value ?? 1,
      at,
      source: event.source ?? 0,
      partition: event.partition ?? 0,
      watermark: event.watermark,
      poison: event.poison ?? false,
    };
  });
}

/** The defaults are those of Flink's `RestartStrategyOptions`. */
export function resolveRestart(restart: Restart): JobRestart {
  switch (restart.strategy) {
    case 'none':
      return restart;
    case 'fixed-delay':
      return { strategy: restart.strategy, attempts: restart.attempts ?? 1, delay: restart.delay ?? 1000 };
    case 'failure-rate':
      return {
        strategy: restart.strategy,
        maxFailures: restart.maxFailures ?? 1,
        interval: restart.interval ?? 60_000,
        delay: restart.delay ?? 1000,
      };
    case 'exponential-delay':
      return {
        strategy: restart.strategy,
        initialBackoff: restart.initialBackoff ?? 1000,
        maxBackoff: restart.maxBackoff ?? 60_000,
        multiplier: restart.multiplier ?? 1.5,
        resetThreshold: restart.resetThreshold ?? 3_600_000,
        jitter: restart.jitter ?? 0.1,
        attempts: restart.attempts ?? 2 ** 31 - 1,
      };
  }
}
