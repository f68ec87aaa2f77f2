import { countUpTo } from '../../engine/trace';
import type { Look } from '../kit/RecordMark';
import { lookOf } from './arrivals';
import type { View } from './projection';

const CELL = 4;
const SYMBOL_CELL = 9;
/** The counts from which a cell is drawn darker. */
const DENSEST = 12;
const LEVELS = [1, 3, DENSEST];

/** The fates that must stay findable however many records there are, and the shape of each. */
export const TROUBLE_SYMBOLS = {
  late: 'm0 -5l5 5l-5 5l-5 -5z',
  'side-output': 'm-4 -4h8v8h-8z',
  dropped: 'm-4 -4l8 8m0 -8l-8 8',
} as const;
type Trouble = keyof typeof TROUBLE_SYMBOLS;

export const TROUBLE_OF: Partial<Record<Look, Trouble>> = {
  late: 'late',
  'side-output': 'side-output',
  dropped: 'dropped',
  lost: 'dropped',
  poison: 'dropped',
};

/** Paths of dots, from the sparsest cells to the densest, and of symbols. */
export interface Density {
  upcoming: string;
  levels: string[];
  symbols: Record<Trouble, string>;
}

/** Counts how many points have fallen in each square of the plot. */
function createTally(view: View, cell: number): (x: number, y: number) => number {
  const columns = Math.floor(view.plot.width / cell) + 1;
  const counts = new Uint32Array(columns * (Math.floor(view.plot.height / cell) + 1));
  return (x, y) => ++counts[Math.floor(y / cell) * columns + Math.floor(x / cell)]!;
}

function moveTo(x: number, y: number): string {
  return `M${x.toFixed(1)} ${y.toFixed(1)}`;
}

export function densityOf(view: View, step: number): Density {
  const { arrivals, trace, isTroubled } = view.plot.data;
  const arrived = countUpTo(arrivals, step, (arrival) => arrival.step);
  const density = {
    upcoming: '',
    levels: LEVELS.map(() => ''),
    symbols: { late: '', 'side-output': '', dropped: '' },
  };
  const tally = createTally(view, CELL);
  const symbolTallies = {
    late: createTally(view, SYMBOL_CELL),
    'side-output': createTally(view, SYMBOL_CELL),
    dropped: createTally(view, SYMBOL_CELL),
  };
  // Only typed arrays are read for the many, which keeps a jump in a large run quick.
  view.each(view.plot.arrivals, (arrival, x, y, index) => {
    const count = tally(x, y);
    if (index >= arrived) {
      if (count === 1) density.upcoming += `${moveTo(x, y)}h0`;
      return;
    }
    const level = count > DENSEST ? -1 : LEVELS.indexOf(count);
    if (level >= 0) density.levels[level] += `${moveTo(x, y)}h0`;
    const trouble = isTroubled[index] ? TROUBLE_OF[lookOf(trace, arrival, step)] : undefined;
    if (trouble && symbolTallies[trouble](x, y) === 1)
      density.symbols[trouble] += moveTo(x, y) + TROUBLE_SYMBOLS[trouble];
  });
  return density;
}

/** A path with a dot wherever a result has been emitted. */
export function resultDots(view: View, step: number): string {
  const tally = createTally(view, 8);
  let path = '';
  view.each(view.plot.firings, (firing, x, y) => {
    if (firing.step <= step && tally(x, y) === 1) path += `${moveTo(x, y)}h0`;
  });
  return path;
}

/** The record that a click means among dots: one with a symbol if any is near, else the nearest. */
export function recordNear(view: View, step: number, [px, py]: [number, number]): number | undefined {
  let best: { id: number; distance: number } | undefined;
  view.each(view.plot.arrivals, (arrival, x, y) => {
    if (Math.abs(x - px) > 12 || Math.abs(y - py) > 12) return;
    if (!arrival.record || arrival.step > step) return;
    const distance =
      Math.hypot(x - px, y - py) - (TROUBLE_OF[lookOf(view.plot.data.trace, arrival, step)] ? 20 : 0);
    if (!best || distance < best.distance) best = { id: arrival.record.id, distance };
  });
  return best?.id;
}
