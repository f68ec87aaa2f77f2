import { resolveEvents, resolveSource } from '../../scenario/job';
import { changeAt, mapNonEmpty } from '../../scenario/non-empty';
import type { Duration } from '../../scenario/time';
import type { Scenario, ScenarioEvent, Source, Watermarks, Window } from '../../scenario/types';

/** An edit that a piece of advice suggests. */
export type Change =
  | { kind: 'delay'; source: number; value: Duration }
  | { kind: 'idle-timeout'; source: number; value: Duration }
  | { kind: 'lateness'; stage: number; value: Duration }
  | { kind: 'checkpoints'; value: Duration }
  | { kind: 'side-output' | 'no-gaps' | 'default-trigger'; stage: number }
  | { kind: 'match-partitions' | 'assign-at-source' | 'ticks' | 'generator'; source: number }
  | { kind: 'rescale'; from: 'seconds' | 'microseconds' }
  | { kind: 'remove-events'; events: number[] }
  | { kind: 'add-events'; events: ScenarioEvent[] }
  | { kind: 'end-input' | 'kafka' | 'restart' | 'exactly-once' | 'type-slowly' };

/** Whether a source's watermarks depend on a delay. `monotonous` is `bounded` with none. */
export function hasDelay({ generator, when, onEvent = '', onPeriodicEmit = '' }: Watermarks): boolean {
  if (generator === 'custom') return /\bdelay\b/.test(`${onEvent} ${onPeriodicEmit}`);
  return generator !== 'none' && when !== 'marker';
}

/** Only DataStream's event-time windows have an allowed lateness and a side output. */
export function hasLateness(
  { api = 'datastream', windows }: Pick<Scenario, 'api' | 'windows'>,
  stage: number,
): boolean {
  return api === 'datastream' && usesEventTime(windows[stage]!);
}

export function usesEventTime({ kind, time }: Window): boolean {
  return kind !== 'none' && time !== 'processing';
}

function withSource(scenario: Scenario, index: number, patch: Partial<Source>): Scenario {
  return { ...scenario, sources: changeAt(scenario.sources, index, (old) => ({ ...old, ...patch })) };
}

function withWatermarks(scenario: Scenario, index: number, patch: Partial<Watermarks>): Scenario {
  return withSource(scenario, index, { watermarks: { ...scenario.sources[index]!.watermarks, ...patch } });
}

function withWindow(scenario: Scenario, index: number, patch: Partial<Window>): Scenario {
  return { ...scenario, windows: changeAt(scenario.windows, index, (old) => ({ ...old, ...patch })) };
}

function withDelay(scenario: Scenario, source: number, delay: Duration): Scenario {
  const needsBound = delay > 0 && scenario.sources[source]!.watermarks.generator === 'monotonous';
  return withWatermarks(scenario, source, { delay, ...(needsBound && { generator: 'bounded' }) });
}

function withGenerator(scenario: Scenario, index: number): Scenario {
  const { delay, idleTimeout, assignAt } = scenario.sources[index]!.watermarks;
  const generator = (scenario.api ?? 'datastream') === 'datastream' ? 'bounded' : 'sql';
  return withSource(scenario, index, { watermarks: { generator, delay, idleTimeout, assignAt } });
}

/** A map that was chained to the source stays chained. */
function withSubtaskPerPartition(scenario: Scenario, index: number): Scenario {
  const written = scenario.sources[index]!;
  const { partitions, parallelism, mapParallelism } = resolveSource(written, '2.x');
  if ((mapParallelism ?? parallelism) !== parallelism)
    return withSource(scenario, index, { parallelism: partitions });
  const { channelDelay } = written;
  return withSource(scenario, index, {
    parallelism: partitions,
    mapParallelism: mapParallelism && partitions,
    roundRobinStart: undefined,
    channelDelay: Array.isArray(channelDelay) ? channelDelay.slice(0, partitions) : channelDelay,
  });
}

function rescaled(scenario: Scenario, scale: (time: number) => number): Scenario {
  const events = scenario.events.map((event) => ({
    ...event,
    ...(event.ts !== undefined && { ts: scale(event.ts) }),
    ...(event.watermark !== undefined && { watermark: scale(event.watermark) }),
  }));
  return { ...scenario, events };
}

/** The other events keep their arrival times. */
function withoutEvents(scenario: Scenario, numbers: ReadonlySet<number>): Scenario {
  const resolved = resolveEvents(scenario);
  const events = scenario.events
    .map((event, index) => (numbers.has(index) ? { ...event, at: resolved[index]!.at } : event))
    .filter((_, index) => !numbers.has(index + 1));
  return { ...scenario, events };
}

export function applyChange(scenario: Scenario, change: Change): Scenario {
  switch (change.kind) {
    case 'delay':
      return withDelay(scenario, change.source, change.value);
    case 'idle-timeout':
      return withWatermarks(scenario, change.source, { idleTimeout: change.value });
    case 'assign-at-source':
      return withWatermarks(scenario, change.source, { assignAt: 'source' });
    case 'ticks':
      return withWatermarks(scenario, change.source, { interval: undefined });
    case 'generator':
      return withGenerator(scenario, change.source);
    case 'match-partitions':
      return withSubtaskPerPartition(scenario, change.source);
    case 'lateness':
      return withWindow(scenario, change.stage, { allowedLateness: change.value });
    case 'side-output':
      return withWindow(scenario, change.stage, { sideOutput: true });
    case 'no-gaps':
      return withWindow(scenario, change.stage, { size: scenario.windows[change.stage]!.slide });
    case 'default-trigger':
      return withWindow(scenario, change.stage, { trigger: undefined });
    case 'rescale':
      return rescaled(scenario, (time) =>
        change.from === 'seconds' ? time * 1000 : Math.floor(time / 1000),
      );
    case 'remove-events':
      return withoutEvents(scenario, new Set(change.events));
    case 'add-events':
      return { ...scenario, events: [...scenario.events, ...change.events] };
    case 'type-slowly':
      return { ...scenario, events: scenario.events.map((event) => ({ ...event, at: undefined })) };
    case 'end-input':
      return {
        ...scenario,
        sources: mapNonEmpty(scenario.sources, (source) => ({ ...source, bounded: true })),
      };
    case 'kafka':
      return {
        ...scenario,
        sources: mapNonEmpty(scenario.sources, (source) => ({ ...source, kind: 'kafka' })),
      };
    case 'restart':
      return {
        ...scenario,
        restart: { strategy: 'fixed-delay', attempts: Math.max(3, scenario.failures?.length ?? 0) },
      };
    case 'checkpoints':
      return { ...scenario, checkpoints: { ...scenario.checkpoints, interval: change.value } };
    case 'exactly-once':
      return {
        ...scenario,
        checkpoints: scenario.checkpoints && { ...scenario.checkpoints, mode: 'exactly-once' },
      };
  }
}
