import { operatorOf, windowOf } from '../../../engine/trace/lookup';
import type { RecordTrace } from '../../../engine/trace/trace';
import type { TimeScale } from '../../shared/time-scale';
import { labelLine, type Taken } from '../label-line';
import type { RunContext } from '../scene';
import { inView, type InView } from './in-view';
import type { Row } from './rows';
import { spanKey, type Slot, type Slots } from './slots';
import { stackSpots, TIER_HEIGHTS, type Entry, type MarkStyle, type Spot } from './spots';

/**
 * `boxes` hold their records. Overlapping windows can shrink to labelled `bars` or bare `lines`
 * under the records, with a pin for each record. `ticks` only show where windows fired.
 */
export type WindowStyle = 'boxes' | 'bars' | 'lines' | 'ticks';

export interface RowOptions {
  captions: boolean;
  /** A line of labels above the marks in each box. Without it, labels go between the marks if they can. */
  headers: boolean;
  /** A second line, below them. */
  footer: boolean;
  /** Overlapping windows may be boxes, each with its own copy of a record. */
  copies: boolean;
  mostHeight: number;
}

/** One level of a row: windows that do not overlap, marks, or both. */
export interface Shelf {
  slots: Slot[];
  spots: Spot[];
  tiers: number;
  header: number;
  footer: number;
  height: number;
}

export interface RowLayout {
  row: Row;
  marks: MarkStyle;
  windows: WindowStyle;
  shelves: Shelf[];
  /** Between two shelves. */
  gap: number;
  height: number;
  view: InView;
}

const MOST_TIERS = 9;
const HEADER = 25;
const FOOTER = 32;
const RESULT_ROOM = 48;

/** The records on each level, where every window shows its own. */
function entriesByLevel({ trace }: RunContext, records: RecordTrace[], { bySpan, levels }: Slots): Entry[][] {
  const entries = Array.from({ length: levels }, (): Entry[] => []);
  for (const record of records) {
    const spans = [...record.windows.map((id) => windowOf(trace, id)), ...record.missed];
    if (spans.length === 0) entries[0]!.push({ record, missed: false });
    spans.forEach((span, index) => {
      entries[levels > 1 ? (bySpan.get(spanKey(span))?.level ?? 0) : 0]!.push({
        record,
        missed: index >= record.windows.length,
      });
    });
  }
  return entries;
}

function shelf(
  slots: Slot[],
  stack: Pick<Shelf, 'spots' | 'tiers'>,
  marks: MarkStyle,
  header: number,
  footer = 0,
): Shelf {
  const body = stack.tiers * TIER_HEIGHTS[marks] + (stack.tiers > 0 && footer === 0 ? 3 : 0);
  return { slots, ...stack, header, footer, height: header + body + footer };
}

/** The room that the marks on a shelf's top tier take from labels beside them. */
export function topMarks({ spots, tiers }: Pick<Shelf, 'spots' | 'tiers'>): Taken[] {
  return spots
    .filter(({ tier }) => tier === tiers - 1)
    .map(({ x, half }) => ({ left: x - half, right: x + half }));
}

function hasRoomForResult(slot: Slot, stack: Pick<Shelf, 'spots' | 'tiers'>, scale: TimeScale): boolean {
  return labelLine(scale.x(slot.start), scale.x(slot.end), 4, topMarks(stack))(RESULT_ROOM, 0) !== undefined;
}

function shelvesOf(
  context: RunContext,
  { records, slots, remember }: InView,
  scale: TimeScale,
  { marks, windows, mostTiers }: { marks: MarkStyle; windows: WindowStyle; mostTiers: number },
  { headers, footer }: RowOptions,
): Shelf[] | undefined {
  const stack = (name: string, entries: () => Entry[]): Pick<Shelf, 'spots' | 'tiers'> | undefined =>
    marks === 'density'
      ? { spots: [], tiers: 1 }
      : remember(`${name} ${marks} ${mostTiers}`, () =>
          stackSpots(context, entries(), scale, marks, mostTiers),
        );
  const levels = Array.from({ length: windows === 'ticks' ? 0 : slots!.levels }, (): Slot[] => []);
  if (windows !== 'ticks') for (const slot of slots!.bySpan.values()) levels[slot.level]!.push(slot);
  if (windows === 'boxes') {
    const entries = (): Entry[][] => remember('entries', () => entriesByLevel(context, records, slots!));
    const stacks = levels.map((_, level) => stack(`level ${level}`, () => entries()[level]!));
    if (stacks.includes(undefined)) return undefined;
    return levels.map((level, index) => {
      const stacked = stacks[index]!;
      const isBare =
        !headers &&
        !footer &&
        marks === 'numbered' &&
        level.every((slot) => hasRoomForResult(slot, stacked, scale));
      return shelf(level, stacked, marks, isBare && stacked.tiers > 0 ? 0 : HEADER, footer ? FOOTER : 0);
    });
  }
  const strip = stack('strip', () => records.map((record) => ({ record, missed: false })));
  const bars = levels.map((level) =>
    shelf(level, { spots: [], tiers: 0 }, marks, windows === 'bars' ? 28 : 5),
  );
  return strip && [shelf([], { ...strip, tiers: Math.max(1, strip.tiers) }, marks, 0), ...bars];
}

function bestLayout(
  context: RunContext,
  row: Row,
  view: InView,
  scale: TimeScale,
  options: RowOptions,
): RowLayout {
  const levels = view.slots?.levels ?? 0;
  const windowStyles: WindowStyle[] = [];
  if (levels === 1 || (levels > 1 && levels <= 6 && options.copies)) windowStyles.push('boxes');
  if (levels > 1) windowStyles.push('bars', 'lines');
  // In processing time, only a caption can tell a record's own timestamp.
  const needsCaptions = operatorOf(context.trace, row.stage).time === 'processing';
  const markStyles: MarkStyle[] = view.areFew ? ['numbered', 'dots'] : [];
  if (view.areFew && (options.captions || needsCaptions)) markStyles.unshift('captioned');

  for (const windows of [...windowStyles, 'ticks' as const]) {
    for (const marks of [...markStyles, 'density' as const]) {
      if (windows === 'boxes' && levels > 1 && marks === 'density') continue;
      // Dots squeeze into the room there is; other marks need what they need.
      const dotTiers = Math.floor(
        (options.mostHeight - (windows === 'boxes' ? HEADER : 0) - 3) / TIER_HEIGHTS.dots,
      );
      const mostTiers =
        marks === 'captioned' && !needsCaptions
          ? 4
          : Math.min(MOST_TIERS, marks === 'dots' ? dotTiers : Infinity);
      const shelves = shelvesOf(context, view, scale, { marks, windows, mostTiers }, options);
      const gap = windows === 'lines' ? 2 : 6;
      const height = shelves?.reduce((sum, { height }) => sum + height + gap, -gap) ?? Infinity;
      if (height <= options.mostHeight) return { row, view, marks, windows, shelves: shelves!, gap, height };
    }
  }
  const bars = shelf([], { spots: [], tiers: 1 }, 'density', 0);
  return { row, view, marks: 'density', windows: 'ticks', shelves: [bars], gap: 0, height: bars.height };
}

/** The most telling way to draw a row that is no taller than it may be. */
export function layOutRow(context: RunContext, row: Row, scale: TimeScale, options: RowOptions): RowLayout {
  const view = inView(context, row, scale);
  const { captions, headers, footer, copies, mostHeight } = options;
  const name = [captions, headers, footer, copies, mostHeight].join();
  return view.remember(name, () => bestLayout(context, row, view, scale, options));
}
