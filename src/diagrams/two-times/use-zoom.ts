import { select, zoom as createGestures, zoomIdentity, zoomTransform } from 'd3';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { Span } from '../../engine/trace';
import type { Point } from '../kit/geometry';
import { lengthOf } from '../kit/time-scale';
import { anchorOn, centred, isInView, zoomAxis, zoomed, type ZoomAxis } from '../kit/zoom';
import type { Plot, Zoom } from './projection';

interface Zooming {
  zoom: Zoom;
  /** For the element that takes the pointer. */
  surface: RefObject<SVGGElement | null>;
  zoomBy: (factor: number) => void;
}

/** One direction of the plot, in pixels before any zoom. */
interface Direction {
  axis: ZoomAxis;
  view: Span;
  cursor: number;
}

type Change = (direction: Direction) => Span | undefined;

const MOST_ZOOM = 100_000;
const EDGE = 24;

/** Until it is zoomed the plot leaves the wheel and one finger to the page, which may want to scroll. */
function isForZoom(this: SVGGElement, event: MouseEvent | TouchEvent): boolean {
  const isZoomed = zoomTransform(this).k > 1;
  if (event instanceof WheelEvent) return isZoomed || event.ctrlKey || event.metaKey;
  if ('touches' in event) return isZoomed || event.touches.length > 1;
  return (isZoomed || event.type === 'dblclick') && event.button === 0;
}

function directionOf(length: number, k: number, shift: number, cursor: number): Direction {
  const axis = zoomAxis([{ start: 0, end: length }], length / MOST_ZOOM);
  return { axis, view: { start: -shift / k, end: (length - shift) / k }, cursor };
}

/**
 * The kit's zoom in both directions at once, with D3 to read the pointer's gestures.
 * It keeps `cursor`, a place before any zoom, in view whenever that moves.
 */
export function useZoom({ width, height, data }: Plot, cursor: Point): Zooming {
  const surface = useRef<SVGGElement>(null);
  const [zoom, setZoom] = useState<Zoom>(zoomIdentity);
  const gestures = useMemo(() => {
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    return createGestures<SVGGElement, unknown>()
      .extent(extent)
      .translateExtent(extent)
      .scaleExtent([1, MOST_ZOOM])
      .duration(0)
      .filter(isForZoom)
      .on('zoom', (event: { transform: Zoom }) => setZoom(event.transform));
  }, [width, height]);

  const changeView = useCallback(
    (changeFor: (both: Direction[]) => Change | undefined) => {
      if (!surface.current) return;
      const { k, x, y } = zoomTransform(surface.current);
      const both = [directionOf(width, k, x, cursor.x), directionOf(height, k, y, cursor.y)];
      const change = changeFor(both);
      if (!change) return;
      const [across, down] = both.map(change);
      const scale = across ? width / lengthOf(across) : 1;
      const moved = across && down && zoomIdentity.translate(-scale * across.start, -scale * down.start);
      gestures.transform(select(surface.current), moved?.scale(scale) ?? zoomIdentity);
    },
    [gestures, width, height, cursor.x, cursor.y],
  );

  useEffect(() => {
    if (!surface.current) return undefined;
    const target = select(surface.current).call(gestures);
    gestures.transform(target, zoomIdentity);
    return () => void target.on('.zoom', null);
  }, [gestures, data]);

  useLayoutEffect(() => {
    const staysPut = ({ axis, view, cursor }: Direction): boolean =>
      lengthOf(view) === axis.shown || isInView(view, cursor, EDGE / axis.shown);
    changeView((both) =>
      both.every(staysPut) ? undefined : ({ axis, view, cursor }) => centred(axis, view, cursor),
    );
  }, [changeView]);

  const zoomBy = (factor: number): void =>
    changeView((both) => {
      const isSeen = both.every(({ view, cursor }) => isInView(view, cursor));
      return ({ axis, view, cursor }) =>
        zoomed(axis, view, factor, anchorOn(axis, view, isSeen ? cursor : undefined));
    });
  return { zoom, surface, zoomBy };
}
