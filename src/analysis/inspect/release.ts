import { leastTimestampFor } from '../../engine/generators/thresholds';
import { nodeOf, operatorOf, sourceOf } from '../../engine/trace/lookup';
import { latest, valueAt } from '../../engine/trace/series';
import type { JobNode, Trace, WindowTrace } from '../../engine/trace/trace';
import { TYPING_PAUSE } from '../../scenario/job';
import type { EventTime, ProcessingTime } from '../../scenario/time';
import type { ScenarioEvent } from '../../scenario/types';
import { clockAt, generatorNodes, inputsOf, windowNode } from '../clock';
import { lastStep } from '../cursor';
import { isSpare } from './node-state';
import { firedBeforeRestore } from './window-life';

/** What it would take for one generator to reach a watermark. */
export type Need =
  | { kind: 'record'; ts: EventTime }
  | { kind: 'marker' | 'formula' }
  | { kind: 'wall-clock'; at: ProcessingTime }
  /** It has what it needs, and the watermark waits for a tick or is on its way. */
  | { kind: 'under-way' }
  | { kind: 'spare' | 'no-watermarks' | 'no-ticks' };

export interface Holder {
  node: number;
  watermark: EventTime;
  need: Need;
  /** When it will go idle and stop counting, if no record comes. */
  idleAt: ProcessingTime;
}

/** What an open window waits for. */
export type Release =
  | { kind: 'record-count'; count: number }
  | { kind: 'wall-clock'; at: ProcessingTime }
  /** A running aggregate never closes. */
  | { kind: 'never' }
  /** It fired before a failure, and was restored for its allowed lateness. */
  | { kind: 'fired-before' }
  /** The watermark is there, and the timer is among the next steps. */
  | { kind: 'due' }
  /** Every holder must get there; but with `allIdle`, any one of them is enough. */
  | { kind: 'watermark'; target: EventTime; holders: Holder[]; allIdle: boolean };

function needOf(trace: Trace, node: JobNode, target: EventTime, step: number): Need {
  const { watermarks } = sourceOf(trace, node.group);
  const { generator, when, interval, delay } = watermarks;
  const ts = leastTimestampFor(watermarks, target);
  if (valueAt(node.watermark, step) >= target) return { kind: 'under-way' };
  if (generator === 'none') return { kind: 'no-watermarks' };
  if (generator === 'time-lag' && interval > 0) return { kind: 'wall-clock', at: target + delay };
  if (generator === 'custom') return { kind: 'formula' };
  if (isSpare(trace, node)) return { kind: 'spare' };
  if (when === 'marker') return { kind: 'marker' };
  if (ts === undefined) return { kind: 'no-ticks' };
  // An odd timestamp offers nothing, however high.
  const followsHighest = when !== 'even';
  return followsHighest && valueAt(node.highest, step) >= ts ? { kind: 'under-way' } : { kind: 'record', ts };
}

/** The generators behind every input that counts and is short of `target`. */
function generatorsShortOf(trace: Trace, target: EventTime, step: number): JobNode[] {
  const reached = new Set([windowNode(trace).id]);
  for (const node of reached) {
    if (nodeOf(trace, node).generates) continue;
    for (const { from, status, watermark } of inputsOf(trace, node)) {
      if (valueAt(status, step) === 'active' && valueAt(watermark, step) < target) reached.add(from);
    }
  }
  return generatorNodes(trace).filter(
    (node) => reached.has(node.id) && valueAt(node.status, step) === 'active',
  );
}

export function releaseOf(trace: Trace, window: WindowTrace, step: number): Release {
  const { kind, time, trigger } = operatorOf(trace, window.stage);
  if (kind === 'none') return { kind: 'never' };
  if (trigger.kind === 'count') return { kind: 'record-count', count: trigger.count };
  if (time === 'processing') return { kind: 'wall-clock', at: Number(window.end) };
  if (firedBeforeRestore(trace, window)) return { kind: 'fired-before' };
  const target = window.end - 1;
  if (clockAt(trace, step, window.stage) >= target || clockAt(trace, step) >= target) return { kind: 'due' };

  const generators = generatorNodes(trace);
  const isBehind = (node: JobNode): boolean => valueAt(node.watermark, step) < target;
  const counting = generatorsShortOf(trace, target, step);
  const active = generators.filter((node) => valueAt(node.status, step) === 'active');
  const allIdle = active.length === 0;
  const sleepers = generators.filter((node) => isBehind(node) && !isSpare(trace, node));
  const holders = (allIdle ? sleepers : counting.length > 0 ? counting : active)
    .map((node) => ({
      node: node.id,
      watermark: valueAt(node.watermark, step),
      need: needOf(trace, node, target, step),
      idleAt: valueAt(node.idleAt, step),
    }))
    .toSorted((a, b) => a.watermark - b.watermark || 0);
  return { kind: 'watermark', target, holders, allIdle };
}

/** Where to send records so that a generator sees one: a whole round, if they are dealt round robin. */
function lanesInto({ job }: Trace, { role, group, index }: JobNode): ScenarioEvent[] {
  const { parallelism, mapParallelism } = job.sources[group]!;
  const source = group > 0 ? { source: group } : {};
  if (role === 'map' && mapParallelism !== parallelism)
    return Array.from({ length: mapParallelism! }, () => source);
  return [{ ...source, ...(index > 0 && { partition: index }) }];
}

/** Whether more than the timestamp of one more record decides where the clock goes. */
function isUnsettled(trace: Trace, target: EventTime, allIdle: boolean): boolean {
  return generatorNodes(trace).some((node) => {
    const { generator, idleTimeout = Infinity, interval } = sourceOf(trace, node.group).watermarks;
    const idlesBeforeItsTick = generator === 'sql' && idleTimeout < 2 * interval;
    return idlesBeforeItsTick || latest(node.paused) || (allIdle && latest(node.watermark) >= target);
  });
}

/** Records which, sent after the run's end, fire a window that it left open. Undefined if none can. */
export function releasingEvents(trace: Trace, window: WindowTrace): ScenarioEvent[] | undefined {
  const { job, steps, nodes } = trace;
  const end = steps.at(-1)!;
  if (window.closedBy || end.kind !== 'end' || end.reason !== 'quiet') return undefined;
  const release = releaseOf(trace, window, lastStep(trace));
  if (release.kind !== 'watermark' || isUnsettled(trace, release.target, release.allIdle)) return undefined;
  const holders = release.allIdle ? release.holders.slice(0, 1) : release.holders;
  // A record of the same key could make the session longer.
  const key = job.windows.some(({ kind }) => kind === 'session')
    ? `${window.key.slice(0, 100)}'`
    : window.key;
  const at = end.at + TYPING_PAUSE;
  const events = new Map<string, ScenarioEvent[]>();
  for (const { node, need } of holders) {
    if (need.kind !== 'record' || job.sources[nodes[node]!.group]!.bounded) return undefined;
    const lanes = lanesInto(trace, nodes[node]!);
    events.set(
      JSON.stringify(lanes),
      lanes.map((lane) => ({ key, ts: need.ts, at, ...lane })),
    );
  }
  return events.size > 0 ? [...events.values()].flat() : undefined;
}
