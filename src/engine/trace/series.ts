/** A value over the steps of a run. It stores only the changes, in step order. */
export interface Series<T> {
  initial: T;
  steps: number[];
  values: T[];
}

export function newSeries<T>(initial: T): Series<T> {
  return { initial, steps: [], values: [] };
}

/** How many of the first `length` indices pass a test that holds for a prefix of them. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many items of a list, in rising order of `rank`, have a rank of `limit` or less. */
export function countUpTo<Item>(items: readonly Item[], limit: number, rank: (item: Item) => number): number {
  return countWhile(items.length, (index) => rank(items[index]!) <= limit);
}

function changesBy({ steps }: Series<unknown>, step: number): number {
  return countWhile(steps.length, (index) => steps[index]! <= step);
}

/** The value once `step` has happened. */
export function valueAt<T>(series: Series<T>, step: number): T {
  const changes = changesBy(series, step);
  return changes === 0 ? series.initial : series.values[changes - 1]!;
}

export function changesAt<T>(series: Series<T>, step: number): boolean {
  return valueAt(series, step) !== valueAt(series, step - 1);
}

/** The step, `step` or earlier, in which the value last changed. */
export function lastChangeAt(series: Series<unknown>, step: number): number | undefined {
  return series.steps[changesBy(series, step) - 1];
}

export function latest<T>(series: Series<T>): T {
  const { values } = series;
  return values.length === 0 ? series.initial : values[values.length - 1]!;
}
