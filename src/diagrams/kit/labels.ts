import { clamp, type Point, type Size } from './geometry';

export interface Taken {
  left: number;
  right: number;
}

/** On a line of labels, a box has no top or bottom. */
interface Box extends Taken {
  top?: number;
  bottom?: number;
}

function areApart(a: Box, b: Box, gap: number): boolean {
  const isAbove = ({ bottom = Infinity }: Box, { top = -Infinity }: Box): boolean => bottom + gap <= top;
  return a.right + gap <= b.left || b.right + gap <= a.left || isAbove(a, b) || isAbove(b, a);
}

/** Adds to `taken` the first choice that keeps `gap` away from `others`. */
function takeFirst<Choice extends Box>(
  taken: Box[],
  choices: Iterable<Choice>,
  gap: number,
  others = taken,
): Choice | undefined {
  for (const choice of choices) {
    if (!others.every((other) => areApart(choice, other, gap))) continue;
    taken.push(choice);
    return choice;
  }
  return undefined;
}

/** Gives a label the free left edge nearest to the one it wants, if any. It keeps clear of `avoid` if it can. */
export type Claim = (width: number, wanted: number, avoid?: number) => number | undefined;

const ROUNDING = 0.01;

/** A line along which labels slide so that none covers another. The more important ones should claim first. */
export function labelLine(from: number, to: number, gap = 8, obstacles: Taken[] = []): Claim {
  const taken = obstacles.filter(({ left, right }) => right > from && left < to);
  function claim(width: number, wanted: number, others: Taken[]): number | undefined {
    const tryAt = (lefts: number[]): number | undefined => {
      const boxes = lefts
        .filter((left) => left >= from - ROUNDING && left + width <= to + ROUNDING)
        .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
        .map((left) => ({ left, right: left + width }));
      return takeFirst(taken, boxes, gap - ROUNDING, others)?.left;
    };
    return (
      tryAt([wanted]) ??
      tryAt([from, to - width, ...others.flatMap(({ left, right }) => [right + gap, left - gap - width])])
    );
  }
  return (width, wanted, avoid) => {
    if (width > to - from + 2 * ROUNDING) return undefined;
    const clear =
      avoid === undefined ? undefined : claim(width, wanted, [...taken, { left: avoid, right: avoid }]);
    return clear ?? claim(width, wanted, taken);
  };
}

/** A rectangle by its centre. */
export type Spot = Point & Size;

/** Gives a label the first of its choices of centre that is free, moved inside the area if need be. */
export type Placer = (size: Size, choices: Point[]) => Spot | undefined;

function withEdges(spot: Spot): Spot & Box {
  const { x, y, width, height } = spot;
  return { ...spot, left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

const inside = (centre: number, size: number, room: number): number =>
  clamp(centre, size / 2, room - size / 2);

/** The same for an area, where each label brings its own choices. */
export function labelArea(area: Size, obstacles: Spot[] = []): Placer {
  const taken: Box[] = obstacles.map(withEdges);
  return ({ width, height }, choices) => {
    if (width > area.width) return undefined;
    const spots = choices.map(({ x, y }) =>
      withEdges({ x: inside(x, width, area.width), y: inside(y, height, area.height), width, height }),
    );
    return takeFirst(taken, spots, 0);
  };
}

/** The steps of a grid up to `reach` from its centre, the nearest first. Upright steps count as nearer. */
export function nudges(reach: number): Point[] {
  const range = Array.from({ length: 2 * reach + 1 }, (_, index) => reach - index);
  return range
    .flatMap((y) => range.map((x) => ({ x, y: -y })))
    .toSorted((a, b) => Math.hypot(a.x * 1.1, a.y) - Math.hypot(b.x * 1.1, b.y));
}
