import { checkpointOf, eventOf } from '../../../engine/trace/lookup';
import { formatValue } from '../../../i18n/time-format';
import { MAX_TIME } from '../../../scenario/time';
import { markWidth } from '../../shared/RecordMark';
import { fitText, textWidth } from '../../shared/text-width';
import { shortName } from '../describe';
import { TEXT } from '../Label';
import { RADIUS } from '../RecordFigure';
import { indexOf } from '../run-index';
import type { RunContext } from '../scene';
import type { Lanes } from './lanes';
import { EVERY_LANE, type Token } from './tokens';

/** Labels above and below each lane, labels inside it, or one lane for all inputs. */
export type FlowStyle = 'stacked' | 'inline' | 'merged';

export interface FlowItem {
  /** Its place among the run's tokens. */
  index: number;
  token: Token;
  text: string;
  /** A record's key where there are several, and its value where that counts. */
  detail: string;
  x: number;
  left: number;
  right: number;
}

const KEY_WIDTH = 104;
/** Tokens in different lanes keep this far apart, so that their order shows. */
const LEAST_ADVANCE = 22;
const PITCHES = [160, 140, 124, 110, 98, 88, 78, 68, 56, 0];

export function tokenText(token: Token, { trace, format, words }: RunContext): string {
  if (token.kind === 'record') return format.time(eventOf(trace, token.event).ts!);
  if (token.kind === 'watermark') return format.time(token.value);
  if (token.kind === 'barrier') return words.barrier(checkpointOf(trace, token.checkpoint).number);
  const { statuses, resumed, failure, restart } = words;
  return { idle: statuses.idle, pause: statuses.paused, resume: resumed, failure, restart }[token.kind];
}

function detailOf(token: Token, { trace }: RunContext): string {
  if (token.kind !== 'record') return '';
  const { key, value } = eventOf(trace, token.event);
  const shown = trace.job.windows[0].aggregate === 'count' ? '' : `(${formatValue(value)})`;
  return `${indexOf(trace).hasManyKeys ? fitText(key, TEXT, KEY_WIDTH) : ''} ${shown}`.trim();
}

/** The room that an item needs before and after its x, on each track that it uses. */
function needsOf(
  { token, text, detail }: FlowItem,
  style: FlowStyle,
  lanes: number,
): [string, number, number][] {
  const lane = style === 'merged' ? 0 : token.lane;
  const width = textWidth(text, TEXT);
  const half = width / 2 + 4;
  if (token.lane === EVERY_LANE) {
    const crossed = Array.from({ length: lanes }, (_, index) => [
      `on${index}`,
      `over${index + 1}`,
      `under${index - 1}`,
    ]);
    return [
      ['over0', half + 2, half + 2],
      ...crossed.flat().map((track): [string, number, number] => [track, 5, 5]),
    ];
  }
  if (token.kind !== 'record') {
    if (style === 'inline') return [[`on${lane}`, 5, width + 11]];
    return [
      [`on${lane}`, 5, 5],
      [`over${lane}`, half, half],
    ];
  }
  const mark = markWidth(String(token.event), RADIUS) / 2 + 4;
  const detailWidth = textWidth(detail, TEXT);
  if (style === 'inline') return [[`on${lane}`, mark, mark + width + (detail ? detailWidth + 5 : 0) + 8]];
  const under = Math.max(half, detailWidth / 2 + 4);
  return [
    [`on${lane}`, mark, mark],
    [`under${lane}`, under, under],
  ];
}

interface Spacing {
  /** The least distance from one event to the next. */
  pitch: number;
  /** A generated watermark keeps its place in its own lane, but holds up no other. */
  isTight: boolean;
}

function pack(items: FlowItem[], style: FlowStyle, lanes: number, { pitch, isTight }: Spacing): FlowItem[] {
  const freeFrom = new Map<string, number>();
  let [last, lastEvent] = [-Infinity, -0.6 * pitch];
  return items.map((item) => {
    const { token } = item;
    const isEvent = 'event' in token && token.event !== undefined;
    const needs = needsOf(item, style, lanes);
    let x = Math.max(last + LEAST_ADVANCE, lastEvent + (isEvent ? pitch : pitch / 2));
    let [before, after] = [0, 0];
    for (const [track, left, right] of needs) {
      x = Math.max(x, (freeFrom.get(track) ?? 0) + left);
      [before, after] = [Math.max(before, left), Math.max(after, right)];
    }
    for (const [track, , right] of needs) freeFrom.set(track, x + right);
    if (isEvent) lastEvent = x;
    if (!isTight || isEvent || token.kind !== 'watermark' || token.lane === EVERY_LANE) last = x;
    return { ...item, x, left: x - before, right: x + after };
  });
}

export function flowWidth(items: FlowItem[]): number {
  return items.reduce((most, item) => Math.max(most, item.right), 0);
}

/** Places the tokens `from` up to `to` along the lanes. A short run is spread out over `width`. */
export function layOutFlow(
  context: RunContext,
  { nodes }: Lanes,
  tokens: Token[],
  { from, to, style, width }: { from: number; to: number; style: FlowStyle; width: number },
): FlowItem[] {
  const lanes = style === 'merged' ? 1 : nodes.length;
  const plain = tokens.slice(from, to).map((token, offset): FlowItem => {
    const item = { index: from + offset, token, x: 0, left: 0, right: 0 };
    const [text, detail] = [tokenText(token, context), detailOf(token, context)];
    if (style !== 'merged' || token.lane === EVERY_LANE) return { ...item, text, detail };
    const name = shortName(context.trace, nodes[token.lane]!.id);
    if (token.kind === 'record') return { ...item, text, detail: detail ? `${name} · ${detail}` : name };
    return { ...item, text: `${name}: ${text}`, detail };
  });
  // Even spacing, the letter W and a strict order across lanes give way to seeing the whole run at once.
  const lettered = style === 'merged' ? plain : plain.map(withLetter);
  for (const pitch of plain.length * LEAST_ADVANCE < width ? PITCHES : []) {
    const items = pack(lettered, style, lanes, { pitch, isTight: false });
    if (flowWidth(items) <= width) return items;
  }
  return pack(style === 'inline' ? lettered : plain, style, lanes, { pitch: 0, isTight: lanes > 1 });
}

function withLetter(item: FlowItem): FlowItem {
  const { token, text } = item;
  return token.kind === 'watermark' && token.value !== MAX_TIME ? { ...item, text: `W ${text}` } : item;
}
