import { windowOf } from '../../../engine/trace/lookup';
import type { RecordTrace, Span } from '../../../engine/trace/trace';
import { markWidth } from '../../shared/RecordMark';
import { textWidth } from '../../shared/text-width';
import type { TimeScale } from '../../shared/time-scale';
import { markLabel } from '../describe';
import { TEXT } from '../Label';
import { clamp } from '../label-line';
import { DOT_RADIUS, RADIUS } from '../RecordFigure';
import type { RunContext } from '../scene';
import { placeOf } from './rows';

/** How a row shows its records, from the most telling to the most compact. */
export type MarkStyle = 'captioned' | 'numbered' | 'dots' | 'density';

export const TIER_HEIGHTS: Record<MarkStyle, number> = { captioned: 48, numbered: 29, dots: 9, density: 20 };

/** The place of one event's mark. A replay takes the place of the earlier reading. */
export interface Spot {
  readings: RecordTrace[];
  /** The readings that were too late for the window here. */
  missed: RecordTrace[];
  x: number;
  /** A caption is wider than its mark, so it may stand further inside the window. */
  captionX: number;
  /** Half its width. */
  half: number;
  /** Marks that would overlap stand on higher tiers. */
  tier: number;
}

export interface Entry {
  record: RecordTrace;
  missed: boolean;
}

/** The time that all of a record's windows have in common. */
function sharedSpan({ trace }: RunContext, record: RecordTrace): Span {
  const shared = { start: -Infinity, end: Infinity };
  for (const { start, end } of [...record.windows.map((id) => windowOf(trace, id)), ...record.missed]) {
    shared.start = Math.max(shared.start, start);
    shared.end = Math.min(shared.end, end);
  }
  return shared;
}

/** A mark on a window's edge is moved just inside, since 19999 and 20000 are the same pixel. */
function markX(context: RunContext, record: RecordTrace, scale: TimeScale, half: number): number {
  const { start, end } = sharedSpan(context, record);
  const [left, right] = [scale.x(start), scale.x(end)];
  const inset = Math.min(half + (half > RADIUS / 2 ? 6 : 3), (right - left) / 2);
  const x = clamp(scale.x(placeOf(context.trace, record)), left + inset, right - inset);
  return clamp(x, scale.from + half, scale.to - half);
}

/** Stacks marks in arrival order. Past `mostTiers` some dots may overlap; otherwise it gives up. */
export function stackSpots(
  context: RunContext,
  entries: Entry[],
  scale: TimeScale,
  style: MarkStyle,
  mostTiers: number,
): { spots: Spot[]; tiers: number } | undefined {
  const spots = new Map<number, Spot>();
  const tiers: { x: number; half: number }[][] = [];
  let overlaps = 0;
  for (const { record, missed } of entries) {
    // In processing time a replay lands elsewhere.
    const isOwn = placeOf(context.trace, record) !== record.ts;
    const identity = isOwn || record.event === undefined ? ~record.id : record.event;
    if (!spots.has(identity)) {
      const mark = style === 'dots' ? 2 * DOT_RADIUS : markWidth(markLabel(record), RADIUS);
      const caption = style === 'captioned' ? textWidth(context.format.time(record.ts), TEXT) + 4 : 0;
      const half = Math.max(mark + (record.fate === 'late' ? mark / 6 : 0), caption) / 2;
      const x = markX(context, record, scale, mark / 2);
      const middle = caption > 0 ? markX(context, record, scale, half) : x;
      let tier = tiers.findIndex((marks) =>
        marks.every((other) => Math.abs(other.x - middle) > other.half + half),
      );
      if (tier === -1 && tiers.length < mostTiers) tier = tiers.push([]) - 1;
      if (tier === -1) {
        if (style !== 'dots' || mostTiers < 1 || ++overlaps > entries.length / 3) return undefined;
        const clearances = tiers.map((marks) => Math.min(...marks.map((other) => Math.abs(other.x - x))));
        tier = clearances.indexOf(Math.max(...clearances));
      }
      tiers[tier]!.push({ x: middle, half });
      spots.set(identity, { readings: [], missed: [], x, captionX: middle, half, tier });
    }
    const spot = spots.get(identity)!;
    spot.readings.push(record);
    if (missed) spot.missed.push(record);
  }
  return { spots: [...spots.values()], tiers: tiers.length };
}
