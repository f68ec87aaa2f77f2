import { windowOf, type Trace } from '../../engine/trace';
import { lastOf } from '../../scenario';
import { textWidth } from '../kit/text-width';
import type { Operator } from './structure';
import { cardTitle, type Wording } from './wording';

/** The type and spacing of a card, before the whole graph is zoomed. */
export const CARD = {
  padding: 9,
  titleSize: 14,
  valueSize: 17,
  smallSize: 13,
  slotSize: 14,
  icon: 19,
  /** The title and the watermark. */
  head: 47,
  row: 19,
  slotRow: 20,
} as const;

const MOST_SLOTS = 8;
const TIMER_SAMPLE = 200;

/** How much a card has room to say. */
export interface Detail {
  noteLine: boolean;
  timers: number;
  results: number;
}

export const DETAILS = {
  most: { noteLine: true, timers: 4, results: 3 },
  usual: { noteLine: true, timers: 2, results: 2 },
  less: { noteLine: false, timers: 2, results: 1 },
  least: { noteLine: false, timers: 1, results: 1 },
} satisfies Record<string, Detail>;

/** How hard a card tries to be narrow: with short names, and then with its inputs above the rest. */
export type Fit = 'full' | 'short' | 'stacked';

/** The size of an operator's cards, which holds whatever any step may put in them. */
export interface CardPlan {
  width: number;
  height: number;
  short: boolean;
  /** The column of held watermarks. It has no rows where there is nothing to choose from. */
  slots: { top: number; width: number; rows: number };
  /** Where the title and all below it begin. */
  body: { x: number; y: number };
  /** Rows of timers or results. */
  listRows: number;
  noteAt: 'line' | 'title' | 'value';
}

/** The widest that a time of this run gets, in ems. */
export interface TimeWidths {
  number: number;
  words: number;
}

export function timeWidthsOf(trace: Trace, { format, common }: Wording): TimeWidths {
  const series = trace.nodes.flatMap((node) => [node.watermark.values, node.highest.values]);
  const samples = series.flatMap((values) => [...values.slice(0, 3), ...values.slice(-3)]);
  const times = new Set(samples.filter(Number.isFinite));
  const ends = trace.job.sources.some((source) => source.bounded) ? [common.endOfInput] : [];
  // A time that ends in 999 is the longest to write of those near it.
  const longest = [...times].flatMap((time) => [time, Math.floor(time / 1000) * 1000 + 999]);
  return {
    number: longest.reduce((most, time) => Math.max(most, textWidth(format.time(time), 1)), 2),
    words: Math.max(...[common.noneYet, ...ends].map((text) => textWidth(text, 1))),
  };
}

function notesOf(trace: Trace, operator: Operator, isLong: boolean, { words }: Wording): string[] {
  const { nodes } = operator;
  const counts = nodes.some((node) => node.generates && node.idleAt.values.some(Number.isFinite));
  const pauses = nodes.some((node) => node.paused.values.length > 0);
  const waits = operator.role === 'partition' && trace.failures.length > 0;
  return [
    nodes.some((node) => node.status.values.length > 0) && words.idle,
    counts && (isLong ? words.idleIn('00.0 s') : '00.0 s'),
    pauses && (isLong && operator.role === 'partition' ? words.pausedWith(10) : words.paused),
    waits && isLong && words.waiting(10),
  ].filter((note) => typeof note === 'string');
}

function widest(texts: string[], size: number): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** No more rows than the run can fill. */
function listRowsOf(trace: Trace, { role, nodes }: Operator, detail: Detail): number {
  const { timers, firings } = trace;
  if (role === 'sink') return Math.max(1, Math.min(detail.results, firings.length));
  if (role !== 'window') return 0;
  const own = timers
    .slice(0, TIMER_SAMPLE)
    .filter(({ window }) => windowOf(trace, window).stage === nodes[0].group);
  return timers.length > TIMER_SAMPLE
    ? detail.timers
    : Math.min(detail.timers, new Set(own.map(({ time }) => time)).size);
}

export function planCard(
  trace: Trace,
  operator: Operator,
  { detail, fit }: { detail: Detail; fit: Fit },
  times: TimeWidths,
  wording: Wording,
): CardPlan {
  const { role, nodes, hasWatermark, slots } = operator;
  const short = fit !== 'full';
  const { padding, titleSize, valueSize, smallSize, slotSize, icon } = CARD;
  const title = widest([cardTitle(trace, lastOf(nodes).id, short, wording)], titleSize);
  const time = Math.max(times.number * valueSize, times.words * titleSize);
  const shown = role === 'sink' ? (short ? 56 : 84) : role === 'partition' ? time + 36 : 0;
  const value = hasWatermark && role !== 'sink' ? icon + time + 4 : shown;

  const hasNoteLine =
    detail.noteLine &&
    !short &&
    (lastOf(nodes).generates || (role === 'partition' && trace.failures.length > 0));
  const note = widest(notesOf(trace, operator, hasNoteLine, wording), smallSize);
  const highest = textWidth(wording.words.highest(''), smallSize) + times.number * smallSize;
  const noteAt = hasNoteLine ? 'line' : title < value ? 'title' : 'value';
  const noted = hasNoteLine
    ? Math.max(note, highest, role === 'source' ? textWidth(wording.words.noPartition, smallSize) : 0)
    : note && Math.min(title, value) + 8 + note;
  const timer = role === 'window' ? icon + times.number * slotSize + (short ? 36 : 72) : 0;

  const slotRows = Math.min(slots, MOST_SLOTS);
  const slotValue = Math.max(times.number * slotSize, times.words * smallSize);
  const sender = slots > 10 || role === 'two-input' ? 22 : 12;
  const slotWidth = slots && 6 + sender + 6 + slotValue + 6;
  const listRows = listRowsOf(trace, operator, detail);
  const head = role === 'sink' ? 25 : value > 0 ? CARD.head : 34;
  const body = head + (hasNoteLine ? CARD.row : 0) + (listRows && listRows * CARD.row + 3);
  const bodyWidth = Math.ceil(Math.max(title, value, noted, timer) + 2 * padding);
  const slotsHeight = slotRows * CARD.slotRow;
  const either = { short, listRows, noteAt } as const;
  if (fit === 'stacked' && slots > 0) {
    const [width, y] = [Math.max(bodyWidth, slotWidth + 4), 4 + slotsHeight];
    const column = { top: 4, width: width - 4, rows: slotRows };
    return { ...either, width, height: y + body, slots: column, body: { x: 0, y } };
  }
  const height = Math.max(body, slotsHeight + 8);
  const column = { top: (height - slotsHeight) / 2, width: slotWidth, rows: slotRows };
  return { ...either, width: slotWidth + bodyWidth, height, slots: column, body: { x: slotWidth, y: 0 } };
}
