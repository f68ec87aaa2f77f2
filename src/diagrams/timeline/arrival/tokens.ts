import { eventOf, NEVER, type EventRecord, type JobNode, type Step, type Trace } from '../../../engine/trace';
import { MAX_TIME, type EventTime, type JobEvent } from '../../../scenario';

export interface Lanes {
  /** The node that each lane stands for. */
  nodes: JobNode[];
  /** The lane in which a node's records or watermarks are drawn. */
  laneOf: Map<number, number>;
}

export function nodesOf(trace: Trace, role: JobNode['role'], source: number): JobNode[] {
  return trace.nodes.filter((node) => node.role === role && node.group === source);
}

export function partitionsOf(trace: Trace, subtask: JobNode): JobNode[] {
  return trace.nodes.filter((node) => node.reader === subtask.id);
}

/**
 * A lane for each partition, or for each map subtask where records are dealt out before they meet
 * a generator. A generator that several partitions feed has a lane of its own for its watermarks.
 */
export function arrivalLanes(trace: Trace): Lanes {
  const nodes: JobNode[] = [];
  const laneOf = new Map<number, number>();
  const add = (node: JobNode): void => void laneOf.set(node.id, nodes.push(node) - 1);
  trace.job.sources.forEach((_, source) => {
    const maps = nodesOf(trace, 'map', source);
    if (maps.some((map) => map.generates && map.isDealtTo)) return maps.forEach(add);
    nodesOf(trace, 'partition', source).forEach(add);
    for (const subtask of nodesOf(trace, 'source', source)) {
      const generator = subtask.generates ? subtask : maps[subtask.index];
      const [partition, ...others] = partitionsOf(trace, subtask);
      if (partition && others.length === 0) {
        for (const node of [subtask, generator]) if (node) laneOf.set(node.id, nodes.indexOf(partition));
      } else if (
        generator?.generates &&
        generator.watermark.steps.length + generator.status.steps.length > 0
      ) {
        add(generator);
      }
    }
  });
  return { nodes, laneOf };
}

/** The lane of something that happens to the whole job. */
export const EVERY_LANE = -1;

interface Placed {
  step: number;
  lane: number;
}

export interface RecordToken extends Placed {
  kind: 'record';
  event: number;
  key: string;
  ts: EventTime;
  value: number;
  /** Missing if the job never read the event. */
  record: EventRecord | undefined;
}

type Signal =
  /** `event` is set for an event that is only a marker. `rises` is false if it changed nothing. */
  | { kind: 'watermark'; value: EventTime; rises: boolean; event?: number }
  | { kind: 'idle' | 'pause' | 'resume' | 'failure' | 'restart' }
  | { kind: 'barrier'; checkpoint: number };

export type SignalToken = Signal & Placed;
export type Token = RecordToken | SignalToken;

/** Whether a token is one of the scenario's events, and not something that the job made. */
export function isEventToken(token: Token): boolean {
  return 'event' in token && token.event !== undefined;
}

/** Everything that flows in, in order. An event stands where it arrived, and again where it is replayed. */
export function arrivalTokens(trace: Trace, { nodes, laneOf }: Lanes): Token[] {
  const { events, sources } = trace.job;
  const partitionLanes = sources.map((_, source) =>
    nodesOf(trace, 'partition', source).map(({ id }) => laneOf.get(id)),
  );
  const tokens: Token[] = [];
  const firstReadings = events.map((): EventRecord | undefined => undefined);
  const replays = new Map<number, EventRecord>();
  for (const record of trace.records) {
    if (record.event === undefined) continue;
    if (firstReadings[record.event - 1]) replays.set(record.readStep, record);
    else firstReadings[record.event - 1] = record;
  }

  const addEvent = (input: JobEvent, step: number, record = firstReadings[input.number - 1]): void => {
    const { number: event, key, ts, value, source, partition, watermark } = input;
    const lane =
      partitionLanes[source]?.[partition] ??
      (record?.sender === undefined ? undefined : laneOf.get(record.sender)) ??
      nodes.findIndex((node) => node.group === source);
    if (ts !== undefined)
      return void tokens.push({ kind: 'record', step, lane, event, key, ts, value, record });
    const happening = trace.steps[step];
    const isOffered = happening?.kind === 'watermark' && happening.event === event;
    if (watermark !== undefined && !isOffered)
      tokens.push({ kind: 'watermark', step, lane, event, value: watermark, rises: false });
  };

  const addSignal = (step: number, signal: Signal, node?: number): void => {
    const lane = node === undefined ? EVERY_LANE : laneOf.get(node);
    // A subtask and its only partition share a lane, and pause and resume together.
    const last = tokens.at(-1);
    const isRepeat =
      signal.kind !== 'watermark' && node !== undefined && last?.kind === signal.kind && last.lane === lane;
    if (lane !== undefined && !isRepeat) tokens.push({ step, lane, ...signal });
  };

  const addSignals = (happening: Step, step: number): void => {
    const { kind } = happening;
    if (kind === 'watermark') {
      const isMarker = happening.event !== undefined && eventOf(trace, happening.event).ts === undefined;
      const event = isMarker ? happening.event : undefined;
      for (const { node, value, previous } of happening.offers) {
        const rises = value > previous;
        if (rises || happening.event) addSignal(step, { kind, value, rises, event }, node);
      }
      for (const { node } of happening.idled) addSignal(step, { kind: 'idle' }, node);
    } else if (kind === 'end-of-input') {
      const ended =
        sources.length > 1 ? nodes.filter(({ group }) => group === happening.source) : [undefined];
      for (const node of ended)
        addSignal(step, { kind: 'watermark', value: MAX_TIME, rises: true }, node?.id);
    } else if (kind === 'pause' || kind === 'resume') addSignal(step, { kind }, happening.node);
    else if (kind === 'checkpoint') addSignal(step, { kind: 'barrier', checkpoint: happening.checkpoint });
    else if (kind === 'failure' || kind === 'restart') addSignal(step, { kind });
  };

  let arrived = 0;
  trace.steps.forEach((happening, step) => {
    while ((trace.arrivals[arrived] ?? NEVER) <= step) addEvent(eventOf(trace, ++arrived), step);
    const replay = replays.get(step);
    if (replay) addEvent(eventOf(trace, replay.event), step, replay);
    addSignals(happening, step);
  });
  for (const event of events.slice(arrived)) addEvent(event, NEVER);
  return tokens;
}
