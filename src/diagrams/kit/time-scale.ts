import type { Span } from '../../engine/trace';

/** A piece of the axis with no break in it: the times `start` to `end` at the pixels `from` to `to`. */
export interface Stretch extends Span {
  from: number;
  to: number;
}

export interface TimeScale {
  stretches: Stretch[];
  from: number;
  to: number;
  /** The same in every stretch, so that equal windows look equal. */
  pixelsPerMs: number;
  /** Times off either end, the two infinities included, are put at that end. */
  x: (time: number) => number;
  timeAt: (x: number) => number;
}

const MOST_BREAKS = 3;
/** An empty gap is cut out when it is this many times as long as all that is left. */
const FAR = 2.5;

/**
 * The parts of the axis worth showing: all of `occupied`, less any gap that would crush the rest.
 * `unit` is the least length that deserves the whole axis, such as a window's size.
 */
export function spansToShow(occupied: readonly Span[], unit: number): Span[] {
  const sorted = occupied.toSorted((a, b) => a.start - b.start);
  const start = sorted[0]?.start ?? 0;
  let end = start;
  const gaps: Span[] = [];
  for (const span of sorted) {
    if (span.start > end + FAR * unit) gaps.push({ start: end, end: span.start });
    end = Math.max(end, span.end);
  }
  if (end === start) return [{ start: start - unit / 2, end: end + unit / 2 }];

  const widest = gaps.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, MOST_BREAKS);
  let left = end - start;
  const isFar = widest.map((gap) => lengthOf(gap) > FAR * Math.max(unit, (left -= lengthOf(gap))));
  const cuts = widest.slice(0, isFar.lastIndexOf(true) + 1).toSorted((a, b) => a.start - b.start);
  const spans = [...cuts, { start: end, end }].map((cut, index) => ({
    start: cuts[index - 1]?.end ?? start,
    end: cut.start,
  }));
  const arePoints = spans.every((span) => lengthOf(span) === 0);
  return arePoints
    ? spans.map((span) => ({ start: span.start - unit / 2, end: span.end + unit / 2 }))
    : spans;
}

export function lengthOf(span: Span): number {
  return span.end - span.start;
}

/** A time and its pixel. */
type Corner = readonly [time: number, x: number];

/** Reads the rising broken line through `corners`, from one of their coordinates to the other. */
function along(corners: Corner[], from: 0 | 1, to: 0 | 1, input: number): number {
  let last: Corner | undefined;
  for (const next of corners) {
    if (next[from] <= input) last = next;
    else if (!last) return next[to];
    else return last[to] + ((input - last[from]) / (next[from] - last[from])) * (next[to] - last[to]);
  }
  return last ? last[to] : NaN;
}

/** Lays `spans` from pixel `from` to the greater `to`, with `padding` round each and `gap` at each break. */
export function timeScale(
  spans: readonly Span[],
  from: number,
  to: number,
  padding = 16,
  gap = 14,
): TimeScale {
  const room = to - from - gap * (spans.length - 1);
  const margin = Math.min(padding, room / spans.length / 4);
  const total = spans.reduce((sum, span) => sum + lengthOf(span), 0);
  const pixelsPerMs = Math.max(1, room - 2 * margin * spans.length) / total;
  let next = from;
  const stretches = spans.map((span) => {
    const width = lengthOf(span) * pixelsPerMs + 2 * margin;
    const extra = margin / pixelsPerMs;
    const stretch = { start: span.start - extra, end: span.end + extra, from: next, to: next + width };
    next += width + gap;
    return stretch;
  });
  const corners = stretches.flatMap((stretch): Corner[] => [
    [stretch.start, stretch.from],
    [stretch.end, stretch.to],
  ]);
  return {
    stretches,
    from,
    to,
    pixelsPerMs,
    x: (time) => along(corners, 0, 1, time),
    timeAt: (x) => along(corners, 1, 0, x),
  };
}
