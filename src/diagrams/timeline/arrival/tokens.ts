import type { Step } from '../../../engine/trace/steps';
import { NEVER, type EventRecord, type RecordTrace, type Trace } from '../../../engine/trace/trace';
import { MAX_TIME, type EventTime } from '../../../scenario/time';
import { nodesOf, type Lanes } from './lanes';

/** The lane of something that happens to the whole job. */
export const EVERY_LANE = -1;

type Content =
  | { kind: 'record'; event: number; record: RecordTrace | undefined }
  /** `event` is set for an event that is only a marker. `rises` is false if it changed nothing. */
  | { kind: 'watermark'; value: EventTime; rises: boolean; event?: number }
  | { kind: 'idle' | 'pause' | 'resume' | 'failure' | 'restart' }
  | { kind: 'barrier'; checkpoint: number };

export type Token = Content & { step: number; lane: number };

/** Everything that flows in, in order. An event stands where it arrived, and again where it is replayed. */
export function arrivalTokens(trace: Trace, { nodes, laneOf }: Lanes): Token[] {
  const { events, sources } = trace.job;
  const partitions = sources.map((_, source) => nodesOf(trace, 'partition', source));
  const tokens: Token[] = [];
  const firstReadings = new Map<number, RecordTrace>();
  const replays = new Map<number, EventRecord>();
  for (const record of trace.records) {
    if (record.event === undefined) continue;
    if (firstReadings.has(record.event)) replays.set(record.readStep, record);
    else firstReadings.set(record.event, record);
  }

  const addEvent = (event: number, step: number, record = firstReadings.get(event)): void => {
    const { ts, source, partition, watermark } = events[event - 1]!;
    const lane =
      laneOf.get(partitions[source]![partition]!.id) ??
      (record?.sender === undefined ? undefined : laneOf.get(record.sender)) ??
      nodes.findIndex((node) => node.group === source);
    const happening = trace.steps[step];
    const isOffered = happening?.kind === 'watermark' && happening.event === event;
    if (ts !== undefined) tokens.push({ kind: 'record', step, lane, event, record });
    else if (!isOffered)
      tokens.push({ kind: 'watermark', step, lane, event, value: watermark!, rises: false });
  };

  const addHappening = (happening: Step, step: number): void => {
    const add = (content: Content, node?: number): void => {
      const lane = node === undefined ? EVERY_LANE : laneOf.get(node);
      // A subtask and its only partition share a lane, and pause and resume together.
      const last = tokens.at(-1);
      if (
        content.kind !== 'watermark' &&
        node !== undefined &&
        last?.kind === content.kind &&
        last.lane === lane
      )
        return;
      if (lane !== undefined) tokens.push({ step, lane, ...content });
    };
    const { kind } = happening;
    if (kind === 'watermark') {
      const isMarker = happening.event !== undefined && events[happening.event - 1]!.ts === undefined;
      const event = isMarker ? happening.event : undefined;
      for (const { node, value, previous } of happening.offers) {
        if (value > previous || happening.event) add({ kind, value, rises: value > previous, event }, node);
      }
      for (const { node } of happening.idled) add({ kind: 'idle' }, node);
    } else if (kind === 'end-of-input') {
      const ended =
        sources.length > 1 ? nodes.filter(({ group }) => group === happening.source) : [undefined];
      for (const node of ended) add({ kind: 'watermark', value: MAX_TIME, rises: true }, node?.id);
    } else if (kind === 'pause' || kind === 'resume') add({ kind }, happening.node);
    else if (kind === 'checkpoint') add({ kind: 'barrier', checkpoint: happening.checkpoint });
    else if (kind === 'failure' || kind === 'restart') add({ kind });
  };

  let next = 1;
  trace.steps.forEach((happening, step) => {
    while (trace.arrivals[next - 1]! <= step) addEvent(next++, step);
    const replay = replays.get(step);
    if (replay) addEvent(replay.event, step, replay);
    addHappening(happening, step);
  });
  while (next <= events.length) addEvent(next++, NEVER);
  return tokens;
}
