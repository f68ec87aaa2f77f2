import { eventOf, nodeOf, sourceOf } from '../../engine/trace/lookup';
import type { RecordTrace, Trace } from '../../engine/trace/trace';
import { nodeName, sourceLetter } from '../../i18n/node-name';
import { formatValue } from '../../i18n/time-format';
import type { TimelineMessages } from '../../i18n/timeline/en';
import type { Look } from '../shared/RecordMark';
import type { RunContext } from './scene';

/** How an event looks at a step. `record` is missing when the job never read it. */
export function lookAt(
  trace: Trace,
  event: number | undefined,
  record: RecordTrace | undefined,
  step: number,
): Look {
  if (!record || step < record.readStep) {
    const hasArrived =
      !record?.replayed && event !== undefined && step >= (trace.arrivals[event - 1] ?? Infinity);
    return hasArrived ? 'waiting' : 'upcoming';
  }
  if (record.fate === 'poison') return 'poison';
  if (step >= record.lostStep) return 'lost';
  return step >= record.placedStep ? record.fate : 'in-flight';
}

export function markName(
  mark: Look | keyof TimelineMessages['marks'],
  { words, common }: RunContext,
): string {
  return { ...words.marks, ...common.fates }[mark];
}

/** A result on its way to the second window has no number, so it shows its value. */
export function markLabel(record: RecordTrace): string {
  return record.event === undefined ? `=${Number(record.value.toPrecision(6))}` : String(record.event);
}

/** "Watermark 21000", or "Watermark: none yet". */
export function namedTime({ format, words }: RunContext, name: string, time: number): string {
  return Number.isFinite(time) ? `${name} ${format.time(time)}` : words.named(name, format.time(time));
}

/** Everything about a record, with its exact time. */
export function recordTitle(
  context: RunContext,
  event: number | undefined,
  record: RecordTrace | undefined,
  look: Look,
): string {
  const { trace, format, words } = context;
  const { key, ts, value } = record ?? eventOf(trace, event!);
  const placed = record?.fate === look ? record : undefined;
  return [
    event === undefined ? words.resultRecord : words.record(event),
    key && words.key(key),
    format.exact(ts!),
    value !== 1 && `${words.value} ${formatValue(value)}`,
    markName(look, context),
    record?.replayed && words.marks.replayed,
    placed && placed.windows.length > 1 && words.inWindows(placed.windows.length),
    ...(placed?.missed.slice(0, 3).map((span) => words.tooLateFor(format.span(span))) ?? []),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A socket's one reader goes by the socket's name, so that its two lanes match. */
export function laneName({ trace, common }: RunContext, id: number): string {
  const { role, group } = nodeOf(trace, id);
  const isSocket = role === 'source' && sourceOf(trace, group).kind === 'socket';
  const socket = isSocket && trace.nodes.find((node) => node.role === 'partition' && node.group === group);
  return nodeName(trace, socket ? socket.id : id, common);
}

/** `P3`, `M0`, `B·P1`: for where there is no room for a name. */
export function shortName(trace: Trace, id: number): string {
  const { role, group, index } = nodeOf(trace, id);
  const { sources } = trace.job;
  const letter = sources.length > 1 ? sourceLetter(group) : '';
  if (role !== 'map' && sources[group]!.kind === 'socket') return letter;
  return `${letter && `${letter}·`}${role[0]!.toUpperCase()}${index}`;
}
