/** An element in a pipe: how far its time has taken it, from 0 to 1, and the room that it needs. */
export interface Queued {
  progress: number;
  width: number;
}

const SPACING = 3;

function lengthOfQueue(items: Queued[]): number {
  return items.reduce((length, { width }) => length + width + SPACING, 0);
}

/** Places as many as fit, foremost first: each as far as its progress says, but never on top of another. */
export function queuedAlong<Item extends Queued>(
  all: Item[],
  from: number,
  to: number,
): (Item & { centre: number })[] {
  const items = all.filter((_, index) => lengthOfQueue(all.slice(0, index + 1)) <= to - from);
  let front = to;
  let behind = lengthOfQueue(items);
  return items.map((item) => {
    const { progress, width } = item;
    behind -= width + SPACING;
    const wanted = from + progress * (to - from - width);
    const left = Math.max(from + behind, Math.min(wanted, front - width));
    front = left - SPACING;
    return { ...item, centre: left + width / 2 };
  });
}
