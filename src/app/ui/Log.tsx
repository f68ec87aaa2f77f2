import { lazy, Suspense, useRef, type ReactElement } from 'react';
import { SHORT_LOG, useScrollToEnd } from './scroll';
import type { VirtualList, VirtualListProps } from './VirtualList';

/** Its library is 13 kB, which the short runs of most lessons have no use for. */
const LongLog = lazy(async () => ({
  default: (await import('./VirtualList')).VirtualList,
})) as typeof VirtualList;

function ShortLog<Item>({
  items,
  rowHeight: _rowHeight,
  children,
  ...frameProps
}: VirtualListProps<Item>): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useScrollToEnd(frame, items.length);
  const from = Math.max(0, items.length - SHORT_LOG);
  return (
    <div ref={frame} {...frameProps}>
      <div>{children(items.slice(from).map((item, index) => ({ item, index: from + index })))}</div>
    </div>
  );
}

/** The first `count` of the items, scrolled to the last of those. */
export function Log<Item>({
  items,
  count,
  ...rest
}: VirtualListProps<Item> & { count: number }): ReactElement {
  const shown = items.slice(0, count);
  const short = <ShortLog {...rest} items={shown} />;
  if (items.length <= SHORT_LOG) return short;
  return (
    <Suspense fallback={short}>
      <LongLog {...rest} items={shown} isLog />
    </Suspense>
  );
}
