import { firingOf, stepAt } from '../../engine/trace/lookup';
import type { FailureTrace, Firing, Trace } from '../../engine/trace/trace';
import { markWidth } from '../kit/RecordMark';
import { resultLabel } from '../kit/describe';
import { textWidth } from '../kit/text-width';
import type { Arrival } from './arrivals';
import { createPlacer, nudges, type Placer, type Spot } from './placer';
import type { Size, View } from './projection';

export const RADIUS = 12;
export const LABEL_SIZE = 15;
/** With more records in view than this, marks give way to density. */
const MOST_MARKS = 250;
/** The share of the plot that the labels of results may cover. */
const RESULT_SHARE = 0.1;
const MOST_RESULT_SPOTS = 60;
const MOST_NAMED = 3;
const MARK_NUDGES = nudges(2);
const LABEL_NUDGES = nudges(3);

/** Something at `x` and `y` whose label is at `spot`, if there was room for one. */
export interface Placed<Item> {
  item: Item;
  x: number;
  y: number;
  spot: Spot | undefined;
}

/** Labels for the whole run, so that none moves from step to step. Undefined where there are too many. */
export interface Marks {
  records: Placed<Arrival>[] | undefined;
  /** Results that were emitted at one point share a label. */
  results: Placed<Firing[]>[] | undefined;
  failures: Placed<FailureTrace>[];
}

export function resultsText(trace: Trace, firings: Firing[]): string {
  const named = firings.length > MOST_NAMED ? firings.slice(0, MOST_NAMED - 1) : firings;
  const rest = firings.length > named.length ? [`+${firings.length - named.length}`] : [];
  return [...named.map((firing) => resultLabel(trace, firing, LABEL_SIZE, 120)), ...rest].join(' ');
}

export function markSize({ event }: Arrival): Size {
  return { width: markWidth(String(event), RADIUS) + 1, height: 2 * RADIUS + 1 };
}

function recordsInView(view: View): Marks['records'] {
  const { arrivals, data } = view.plot;
  const inView: Placed<Arrival>[] = [];
  view.each(arrivals, (index, x, y) => {
    if (inView.length <= MOST_MARKS) inView.push({ item: data.arrivals[index]!, x, y, spot: undefined });
  });
  return inView.length > MOST_MARKS ? undefined : inView;
}

/** Undefined when so many would have to move aside that the numbers would hide the shape of the run. */
function numbered(records: Placed<Arrival>[], place: Placer): Placed<Arrival>[] | undefined {
  const placed = records.map(({ item, x, y }) => {
    const size = markSize(item);
    const choices = MARK_NUDGES.map(([dx, dy]): [number, number] => [
      x + dx * size.width * 0.55,
      y + dy * size.height * 0.55,
    ]);
    return { item, x, y, spot: place(size, choices) };
  });
  const moved = placed.filter(({ x, y, spot }) => !spot || Math.hypot(spot.x - x, spot.y - y) > RADIUS);
  return moved.length > Math.max(14, records.length / 4) ? undefined : placed;
}

export function placeResult(
  trace: Trace,
  { item, x, y }: Omit<Placed<Firing[]>, 'spot'>,
  place: Placer,
): Placed<Firing[]> {
  const texts = [item.slice(0, MOST_NAMED), item].map((firings) => resultsText(trace, firings));
  const size = { width: Math.max(...texts.map((text) => textWidth(text, LABEL_SIZE))) + 14, height: 24 };
  // Up and to the left is where the plot is emptiest: a record there would be late.
  const [left, above] = [x - size.width / 2 - 3, y - size.height / 2 - 3];
  const choices = LABEL_NUDGES.map(([dx, dy]): [number, number] => [
    left + dx * (size.width / 2 + 5),
    above + dy * 15,
  ]);
  return { item, x, y, spot: place(size, choices) };
}

function placeResults(view: View, place: Placer): Marks['results'] {
  const { trace } = view.plot.data;
  const groups = new Map<number, { item: Firing[]; x: number; y: number }>();
  view.each(view.plot.firings, (index, x, y) => {
    if (groups.size > MOST_RESULT_SPOTS) return;
    const key = Math.round(y) * 100_000 + Math.round(x);
    const firing = firingOf(trace, index);
    if (!groups.get(key)?.item.push(firing)) groups.set(key, { item: [firing], x, y });
  });
  if (groups.size > MOST_RESULT_SPOTS) return undefined;
  const all = [...groups.values()];
  const length = all.reduce((sum, { item }) => sum + textWidth(resultsText(trace, item), LABEL_SIZE) + 14, 0);
  const isClutter = length * 24 > RESULT_SHARE * view.plot.width * view.plot.height;
  return isClutter ? undefined : all.map((group) => placeResult(trace, group, place));
}

function placeFailures(view: View, place: Placer, label: string): Marks['failures'] {
  const { data, width, height } = view.plot;
  const size = { width: textWidth(label, LABEL_SIZE) + 12, height: 22 };
  const rows = new Set<number>();
  return data.trace.failures.flatMap((item) => {
    const y = view.y(stepAt(data.trace, item.step).at);
    const isSeen = y >= 0 && y <= height && !rows.has(Math.round(y / size.height));
    if (isSeen) rows.add(Math.round(y / size.height));
    const choices = [width, 0].map((x): [number, number] => [x, y - size.height / 2]);
    return [{ item, x: width, y, spot: isSeen ? place(size, choices) : undefined }];
  });
}

export function marksOf(view: View, failureLabel: string): Marks {
  const small = recordsInView(view);
  const trial = createPlacer(view.plot);
  const large = small && numbered(small, trial);
  const place = large ? trial : createPlacer(view.plot);
  return {
    records: large ?? small,
    results: placeResults(view, place),
    failures: placeFailures(view, place, failureLabel),
  };
}
