/** At most `most` items, in runs of neighbours from all over the list. */
export function sampleOf<Item>(items: readonly Item[], most = 400): readonly Item[] {
  if (items.length <= most) return items;
  const [runs, stride] = [8, Math.floor(items.length / 8)];
  return Array.from({ length: runs }, (_, run) =>
    items.slice(run * stride, run * stride + most / runs),
  ).flat();
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The first of those that score highest. */
export function best<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let leader: Item | undefined;
  let top = -Infinity;
  for (const item of items) {
    const points = score(item);
    if (points > top) [leader, top] = [item, points];
  }
  return leader;
}

export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return best(counts, ([, count]) => count)?.[0];
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;
}
