import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { SHORT_LOG, useScrollToEnd } from './scroll';

export interface VirtualRow<Item> {
  item: Item;
  index: number;
}

export interface VirtualListProps<Item> extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  items: readonly Item[];
  /** How many of them to show, from the first; all, unless given. */
  count?: number;
  /** Of a row that does not wrap, in pixels. */
  rowHeight: number;
  /** The height of what stands above the first row. */
  headerHeight?: number;
  /** A row that stays drawn while it is scrolled away, so that it keeps the focus. */
  pinned?: number;
  /** A log goes to its end when it changes. Its rows follow one another and may wrap; other lists place their own. */
  isLog?: boolean;
  children: (rows: VirtualRow<Item>[]) => ReactNode;
}

const SPARE_ROWS = 4;

/** Rows that wrap make the first row in view a guess, so a log draws as many rows as fill the window. */
function logIndexes(count: number, first: number, rowHeight: number): number[] {
  const length =
    count <= SHORT_LOG ? count : Math.min(count, Math.ceil(innerHeight / rowHeight) + SPARE_ROWS);
  const from = Math.max(0, Math.min(first - SPARE_ROWS, count - length));
  return Array.from({ length }, (_, index) => from + index);
}

/** A frame that scrolls, and draws only the rows in or near its view. */
export function VirtualList<Item>({
  items,
  count = items.length,
  rowHeight,
  headerHeight = 0,
  pinned,
  isLog,
  children,
  ...frameProps
}: VirtualListProps<Item>): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  // Until a log that has changed has scrolled, the rows at its end are drawn ready.
  const [countWhenScrolled, setCountWhenScrolled] = useState<number>();
  // oxlint-disable-next-line react/incompatible-library -- nothing here memoizes what it returns
  const list = useVirtualizer({
    count,
    getScrollElement: () => frame.current,
    estimateSize: () => rowHeight,
    scrollMargin: headerHeight,
    overscan: SPARE_ROWS,
    // The first drawing has rows too, so that a new one can take the focus.
    initialRect: { width: 0, height: 10 * rowHeight },
    rangeExtractor(range) {
      if (isLog)
        return logIndexes(count, countWhenScrolled === count ? range.startIndex : Infinity, rowHeight);
      const near = defaultRangeExtractor(range);
      return pinned === undefined || near.includes(pinned) ? near : [...near, pinned].sort((a, b) => a - b);
    },
  });
  useScrollToEnd(isLog ? frame : undefined, count);

  const indexes = list.getVirtualIndexes();
  const rows = indexes.flatMap((index) => {
    const item = items[index];
    return item === undefined ? [] : { item, index };
  });
  if (!isLog)
    return (
      <div ref={frame} {...frameProps}>
        {children(rows)}
      </div>
    );

  const [above = 0] = indexes;
  return (
    <div ref={frame} onScroll={() => setCountWhenScrolled(count)} {...frameProps}>
      <div
        style={{ paddingTop: above * rowHeight, paddingBottom: (count - above - rows.length) * rowHeight }}
      >
        {children(rows)}
      </div>
    </div>
  );
}
