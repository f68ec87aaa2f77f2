import { firingsInStep } from '../../analysis/cursor';
import { recordOfStep } from '../../analysis/records';
import { eventOf, nodeOf, stepAt, windowOf } from '../../engine/trace/lookup';
import { valueAt, type Series } from '../../engine/trace/series';
import type { Channel, RecordTrace, Trace } from '../../engine/trace/trace';
import type { Moment } from './moment';

/** A record's way through the job, as far as it has come. */
export interface Journey {
  record: RecordTrace;
  channels: Channel[];
  /** It has gone into a slow channel, which draws it from there. */
  isUnderway: boolean;
}

/** What one step does to the job. */
export interface Action {
  journey: Journey | undefined;
  /** The channels that a watermark, a result or a barrier goes along. */
  watermarks: Channel[];
  results: Channel[];
  barriers: Channel[];
  /** The nodes that it is about, the most important first. */
  nodes: number[];
  /** Which phases of a watermark's arrival at a window it plays: clock, timers, passing on. */
  phases: [boolean, boolean, boolean];
}

export function changesAt<T>(series: Series<T>, step: number): boolean {
  return valueAt(series, step) !== valueAt(series, step - 1);
}

export function journeyOf({ structure, step }: Moment, record: RecordTrace): Journey {
  const isPlaced = record.placedStep <= step;
  const channels: Channel[] = [];
  const isStop = (channel: Channel): boolean => channel.to === record.sender || channel.to === record.target;
  let node = record.partition ?? record.sender;
  while (node !== undefined && node !== (isPlaced ? record.target : record.sender)) {
    const outputs = structure.outputs[node] ?? [];
    const next = outputs.length === 1 ? outputs[0] : outputs.find(isStop);
    if (!next) break;
    channels.push(next);
    if (record.fate === 'poison') break;
    node = next.to;
  }
  return { record, channels, isUnderway: !isPlaced && record.fate !== 'poison' };
}

function journeyIn(moment: Moment): Journey | undefined {
  const { trace, step } = moment;
  const record = recordOfStep(trace, step);
  if (!record) return undefined;
  const journey = journeyOf(moment, record);
  if (record.readStep === step || journey.isUnderway || record.fate === 'poison') return journey;
  const leg = journey.channels.findIndex((channel) => channel.from === record.sender);
  return { ...journey, channels: journey.channels.slice(Math.max(0, leg)) };
}

function barrierChannels({ trace, structure, step, snapshots, flights }: Moment): Channel[] {
  const happening = stepAt(trace, step);
  if (happening.kind === 'barrier') return structure.outputs[happening.node]!;
  const isInPipe = (node: number): boolean =>
    flights.get(node)?.some(({ element }) => element.kind === 'barrier') ?? false;
  const isDelivered = (node: number): boolean => structure.outputs[node]![0]!.delay > 0;
  return trace.channels.filter(({ from, to, blocked }) =>
    snapshots.get(from) === step
      ? !isInPipe(from)
      : snapshots.get(to) === step && isDelivered(from) && !valueAt(blocked, step - 1),
  );
}

function nodesNamedBy(trace: Trace, step: number): number[] {
  const happening = stepAt(trace, step);
  switch (happening.kind) {
    case 'watermark':
      return [...happening.offers, ...happening.idled].map(({ node }) => node);
    case 'cleanup':
      return [windowOf(trace, happening.window).node];
    case 'pause':
    case 'resume':
      return [happening.node];
    case 'wait': {
      const { source, partition } = eventOf(trace, happening.event);
      const lane = trace.nodes.filter(({ role, group }) => role === 'partition' && group === source);
      return [lane[partition]!.id];
    }
    default:
      return [];
  }
}

export function actionOf(moment: Moment): Action {
  const { trace, structure, step } = moment;
  const { kind } = stepAt(trace, step);
  const isReset = kind === 'failure' || kind === 'restart';
  const watermarks = isReset ? [] : trace.channels.filter((channel) => changesAt(channel.watermark, step));
  const firing = firingsInStep(trace, step).map(({ window }) => windowOf(trace, window).node);
  const results = [...new Set(firing)]
    .flatMap((node) => structure.outputs[node]!)
    .filter((channel) => nodeOf(trace, channel.to).role === 'sink');
  const isWindow = (node: number): boolean => nodeOf(trace, node).role === 'window';
  const windows = trace.nodes.filter((node) => isWindow(node.id));
  return {
    journey: journeyIn(moment),
    watermarks,
    results,
    barriers: barrierChannels(moment),
    nodes: [...firing, ...nodesNamedBy(trace, step)],
    phases: [
      !isReset && windows.some((node) => changesAt(node.watermark, step)),
      kind === 'fire' || kind === 'cleanup',
      watermarks.some((channel) => isWindow(channel.from)),
    ],
  };
}
