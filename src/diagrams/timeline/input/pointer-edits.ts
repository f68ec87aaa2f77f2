import { eventOf } from '../../../engine/trace/lookup';
import type { RecordMove } from '../../diagram';
import { indexOf } from '../run-index';
import type { Drag } from './drag';
import { snapTime } from './snap';
import { dataAt, pointOf, timeUnder, type Surface } from './target';

type Change = Omit<RecordMove, 'event' | 'done'>;

function nearest<Item>(items: Item[], distance: (item: Item) => number): Item {
  return items.reduce((best, item) => (Math.abs(distance(item)) < Math.abs(distance(best)) ? item : best));
}

/** What a drag of `event` changes, for each place of the pointer. All is measured now, before it moves. */
function changerFor(
  surface: Surface,
  down: PointerEvent,
  event: number,
  isVertical: boolean,
): ((at: DOMPoint) => Change) | undefined {
  const { svg, scene, layout } = surface;
  const { ts } = eventOf(scene.trace, event);
  const start = pointOf(svg, down);
  if (dataAt(down.target, 'record')) {
    const { scale, domain } = layout.stages[0]!;
    if (domain !== 'event') return undefined;
    // A mark on a window's edge is drawn just inside it, so the drag goes by distance.
    return ({ x }) => ({ ts: snapTime(scene, scale, scale.timeAt(scale.x(ts!) + x - start.x)) });
  }
  const { middles, style } = layout.arrival;
  const lanes = indexOf(scene.trace)
    .lanes.nodes.map((node, lane) => ({ node, y: middles[lane]! }))
    .filter(({ node }) => node.role === 'partition' && style !== 'merged');
  if (isVertical && lanes.length > 1) {
    return ({ y }) => {
      const { group, index } = nearest(lanes, (lane) => lane.y - y).node;
      return { lane: { source: group, partition: index } };
    };
  }
  const places = [...svg.querySelectorAll<SVGGElement>('[data-arrival]')].map((element) => ({
    order: Number(element.dataset.arrival),
    x: pointOf(svg, { clientX: element.getScreenCTM()!.e, clientY: 0 }).x,
  }));
  const own = nearest(
    places.filter(({ order }) => order === event),
    ({ x }) => x - start.x,
  );
  return ({ x }) => ({ order: nearest(places, (place) => place.x - (own.x + x - start.x)).order });
}

export function recordDrag(
  latest: () => Surface,
  down: PointerEvent,
  first: number,
  isVertical: boolean,
  showTime: (time?: number) => void,
): Drag | undefined {
  const changeAt = changerFor(latest(), down, first, isVertical);
  if (!changeAt) return undefined;
  const { ts, source, partition } = eventOf(latest().scene.trace, first);
  const origin: Change = { ts, order: first, lane: { source, partition } };
  const undo = (change: Change): Change =>
    Object.fromEntries(Object.keys(change).map((name) => [name, origin[name as keyof Change]]));
  let event = first;
  let last: Change | undefined;
  const report = (change: Change, done: boolean): void => {
    latest().scene.onMoveRecord?.({ event, ...change, done });
    event = change.order ?? event;
    last = change;
  };
  latest().viewport.hold(true);
  return {
    move(at) {
      const change = changeAt(at);
      showTime(change.ts);
      if (JSON.stringify(change) !== JSON.stringify(last ?? undo(change))) report(change, false);
    },
    end(isCancelled) {
      if (last) report(isCancelled ? undo(last) : last, true);
      showTime(undefined);
      latest().viewport.hold(false);
    },
  };
}

/** Adds a record where the pointer is, with the key of the row that it is in. */
export function addRecordAt(surface: Surface, click: MouseEvent): void {
  const { scene, layout } = surface;
  const key = dataAt(click.target, 'key') ?? scene.trace.job.events.at(-1)?.key ?? '';
  scene.onAddRecord?.({ ts: snapTime(scene, layout.scales.event, timeUnder(surface, click).time), key });
}
