import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';

export interface VirtualRow<Item> {
  item: Item;
  index: number;
}

interface VirtualListProps<Item> extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  items: readonly Item[];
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
/** A log of up to this many rows is drawn whole. */
const SHORT_LOG = 80;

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
  rowHeight,
  headerHeight = 0,
  pinned,
  isLog,
  children,
  ...frameProps
}: VirtualListProps<Item>): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const count = items.length;
  // Until a log that has changed has scrolled, the rows at its end are drawn ready.
  const [countWhenScrolled, setCountWhenScrolled] = useState<number>();
  const isShortLog = isLog && count <= SHORT_LOG;
  // oxlint-disable-next-line react/incompatible-library -- nothing here memoizes what it returns
  const list = useVirtualizer({
    count,
    enabled: !isShortLog,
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
  useLayoutEffect(() => {
    const element = frame.current;
    if (!isLog || !element) return undefined;
    // The observer reports once at first, after layout, so a step forces no layout of its own.
    const observer = new ResizeObserver(() => (element.scrollTop = element.scrollHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [isLog, count]);

  const indexes = isShortLog ? [...items.keys()] : list.getVirtualIndexes();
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
    <div ref={frame} onScroll={() => isShortLog || setCountWhenScrolled(count)} {...frameProps}>
      <div
        style={{ paddingTop: above * rowHeight, paddingBottom: (count - above - rows.length) * rowHeight }}
      >
        {children(rows)}
      </div>
    </div>
  );
}
