import { sourceOf, stepAt } from '../../engine/trace/lookup';
import { valueAt } from '../../engine/trace/series';
import { NEVER, type JobNode, type Trace, type WindowTrace } from '../../engine/trace/trace';
import { MAX_TIME, MIN_TIME, type EventTime } from '../../scenario/time';
import { clockAt, generatorNodes } from '../clock';
import { lastStep } from '../cursor';
import { isSpare } from '../inspect/node-state';
import { generatorOf, readingsOf } from '../records';
import { usesEventTime } from '../what-if/change';
import { windowLength } from '../window-length';
import { membersAt } from '../windows';
import type { Finding, FindingKind } from './finding';

/** The windows that have no result at `step` and wait for the watermark to give them one. */
function waitingWindows(trace: Trace, step: number): WindowTrace[] {
  const waits = trace.job.windows.map((window) => usesEventTime(window) && window.trigger.kind !== 'count');
  const clocks = waits.map((_, stage) => clockAt(trace, step, stage));
  return trace.windows.filter(
    ({ stage, openedStep, closedStep, end }) =>
      waits[stage] && openedStep <= step && step < closedStep && clocks[stage]! < end - 1,
  );
}

/** The last step before the input's end lifts the clock, or a last failure wipes it. */
function lastLiveStep(trace: Trace): number {
  const end = trace.steps.at(-1)!;
  if (end.kind === 'end' && end.reason === 'finished') {
    return trace.steps.findLastIndex((step) => step.kind === 'end-of-input') - 1;
  }
  const failure = trace.failures.at(-1);
  return failure?.restartStep === NEVER ? failure.step - 1 : lastStep(trace);
}

/** A generator's quiet spells, measured in the records that the others read meanwhile. */
interface Spells {
  records: number;
  lastIndex: number;
  longest: number;
  /** The step before the record that ended the longest, unless that was its first. */
  longestUntil: number | undefined;
  nextLongest: number;
}

function quietSpells(trace: Trace): { spells: Map<JobNode, Spells>; total: number } {
  const fresh = { records: 0, lastIndex: -1, longest: 0, longestUntil: undefined, nextLongest: 0 };
  const spells = new Map<JobNode, Spells>(generatorNodes(trace).map((node) => [node, { ...fresh }]));
  const readings = readingsOf(trace).filter(({ replayed, fate }) => !replayed && fate !== 'poison');
  readings.forEach((record, index) => {
    const own = spells.get(generatorOf(trace, record));
    if (!own) return;
    const spell = index - own.lastIndex - 1;
    own.nextLongest = Math.max(own.nextLongest, Math.min(spell, own.longest));
    if (spell > own.longest)
      [own.longest, own.longestUntil] = [spell, own.records > 0 ? record.readStep - 1 : undefined];
    own.records++;
    own.lastIndex = index;
  });
  return { spells, total: readings.length };
}

/** Where the clock would be without these generators; MIN_TIME if no other counts. */
function clockWithout(trace: Trace, stalled: ReadonlySet<JobNode>, step: number): EventTime {
  const others = generatorNodes(trace)
    .filter((node) => !stalled.has(node) && valueAt(node.status, step) === 'active')
    .map((node) => valueAt(node.watermark, step))
    .filter((watermark) => watermark < MAX_TIME);
  return others.length === 0 ? MIN_TIME : Math.min(...others);
}

function stall(kind: FindingKind, nodes: JobNode[], step: number, count: number): Finding[] {
  const ids = nodes.map(({ id }) => id);
  return ids.length === 0 ? [] : [{ kind, step, count, entity: { kind: 'node', id: ids[0]! }, nodes: ids }];
}

/** Generators that hear nothing while the others go on, and that nothing will ever mark idle. */
function quietFindings(trace: Trace, end: number): Finding[] {
  const { spells, total } = quietSpells(trace);
  const stuck = [...spells].filter(([node]) => {
    const { watermarks, parallelism, mapParallelism } = sourceOf(trace, node.group);
    const isDealtTo = node.role === 'map' && mapParallelism !== parallelism;
    const movesAlone = watermarks.idleTimeout !== undefined || watermarks.generator === 'time-lag';
    return !isDealtTo && !movesAlone && valueAt(node.watermark, end) < MAX_TIME;
  });
  const empty = stuck.filter(([, { records }]) => records === 0).map(([node]) => node);
  const silent = stuck
    .filter(([, own]) => own.records > 0 && total - own.lastIndex - 1 >= 2 * Math.max(1, own.longest))
    .map(([node]) => node);

  function holding(candidates: JobNode[], step: number, ignored: JobNode[]): [JobNode[], number] {
    const free = clockWithout(trace, new Set([...candidates, ...ignored]), step);
    const nodes = candidates.filter(
      (node) => free - valueAt(node.watermark, step) >= windowLength(trace) / 2,
    );
    const held =
      nodes.length === 0 ? [] : waitingWindows(trace, step).filter((window) => window.end - 1 <= free);
    return [nodes, held.length];
  }

  const [holdingEmpty] = holding(empty, end, silent);
  const waiting = waitingWindows(trace, end).length;
  if (holdingEmpty.length > 0 && waiting > 0) {
    const spare = holdingEmpty.filter((node) => isSpare(trace, node));
    const unfed = holdingEmpty.filter((node) => !spare.includes(node));
    return [...stall('spare-subtask', spare, end, waiting), ...stall('empty-partition', unfed, end, waiting)];
  }
  const [holdingSilent, held] = holding(silent, end, []);
  if (held > 0) return stall('silent-partition', holdingSilent, end, held);

  for (const [node, { longest, nextLongest, longestUntil }] of stuck) {
    if (longestUntil === undefined || longest < 4 * Math.max(1, nextLongest)) continue;
    const [nodes, count] = holding([node], longestUntil, []);
    if (count > 0) return stall('silent-partition', nodes, longestUntil, count);
  }
  return [];
}

/** An unbounded source whose generators, by their settings, have never offered anything. */
function muteFindings(trace: Trace, end: number): Finding[] {
  for (const [source, { watermarks, bounded }] of trace.job.sources.entries()) {
    const { generator, interval } = watermarks;
    const nodes = generatorNodes(trace).filter((node) => node.group === source);
    const hasRead = nodes.some((node) => node.highest.values.length > 0);
    if (bounded || !hasRead || nodes.some((node) => node.watermark.values.length > 0)) continue;
    const needsTicks = generator === 'custom' ? watermarks.onPeriodicEmit !== '' : generator !== 'punctuated';
    const isMute = ['none', 'custom', 'punctuated'].includes(generator);
    const kind =
      generator !== 'none' && needsTicks && interval === 0 ? 'no-ticks' : isMute && 'no-watermarks';
    const waiting = waitingWindows(trace, end).length;
    if (kind && waiting > 0) return stall(kind, nodes.slice(0, 1), end, waiting);
  }
  return [];
}

export function stallFindings(trace: Trace): Finding[] {
  const end = lastLiveStep(trace);
  const mute = muteFindings(trace, end);
  return mute.length > 0 ? mute : quietFindings(trace, end);
}

export function lastWindowFindings(trace: Trace): Finding[] {
  const step = lastStep(trace);
  const end = stepAt(trace, step);
  const waiting = end.kind === 'end' && end.reason === 'quiet' ? waitingWindows(trace, step) : [];
  if (waiting.length === 0) return [];
  // The record that is sent last to fire a window has to open another. That is no surprise.
  const closer = trace.records.findLast(({ stage }) => stage === 0)!;
  const closedOne = trace.firings.some((firing) => firing.step > closer.placedStep);
  const holdsOnlyCloser = (window: WindowTrace): boolean =>
    membersAt(trace, window, step).every((record) => record === closer);
  if (closedOne && waiting.every(holdsOnlyCloser)) return [];
  const first = waiting.reduce((a, b) => (b.end < a.end ? b : a));
  return [{ kind: 'last-window', step, entity: { kind: 'window', id: first.id }, count: waiting.length }];
}
