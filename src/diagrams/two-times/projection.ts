import { stepAt } from '../../engine/trace/lookup';
import { timeScale, type TimeScale } from '../kit/time-scale';
import { resultTime, type PlotData } from './plot-data';

export interface Size {
  width: number;
  height: number;
}

/** A zoom of the plot: each point moves to `k` times its place, plus `x` and `y`. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

/** Places in the plot before any zoom, worked out once so that a large run redraws quickly. */
export interface Places {
  x: Float64Array;
  y: Float64Array;
}

export interface Plot extends Size {
  data: PlotData;
  across: TimeScale;
  /** In pixels up from the bottom. */
  up: TimeScale;
  arrivals: Places;
  curve: Places;
  firings: Places;
}

export function plotOf(data: PlotData, { width, height }: Size): Plot {
  const { trace } = data;
  const across = timeScale(data.eventSpans, 0, width, 26);
  const up = timeScale(data.processingSpans, 0, height, 22);
  function placesOf<T>(items: T[], time: (item: T) => number, at: (item: T) => number): Places {
    const places = { x: new Float64Array(items.length), y: new Float64Array(items.length) };
    items.forEach((item, index) => {
      places.x[index] = across.x(time(item));
      places.y[index] = height - up.x(at(item));
    });
    return places;
  }
  return {
    data,
    width,
    height,
    across,
    up,
    arrivals: placesOf(
      data.arrivals,
      ({ ts }) => ts,
      ({ at }) => at,
    ),
    curve: placesOf(
      data.curve,
      ({ value }) => value,
      ({ at }) => at,
    ),
    firings: placesOf(
      trace.firings,
      (firing) => resultTime(trace, firing),
      ({ step }) => stepAt(trace, step).at,
    ),
  };
}

/** The part of the plot that a zoom shows. */
export interface View {
  plot: Plot;
  zoom: Zoom;
  /** The axes, cut to what is in view. */
  across: TimeScale;
  up: TimeScale;
  x(time: number): number;
  y(at: number): number;
  /** Calls back with each of the places that is in view. */
  each(places: Places, visit: (index: number, x: number, y: number) => void): void;
}

function zoomed(scale: TimeScale, k: number, shift: number): TimeScale {
  const x = (time: number): number => scale.x(time) * k + shift;
  const timeAt = (pixel: number): number => scale.timeAt((pixel - shift) / k);
  const stretches = scale.stretches
    .map(({ start, end }) => ({ from: Math.max(scale.from, x(start)), to: Math.min(scale.to, x(end)) }))
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => ({ from, to, start: timeAt(from), end: timeAt(to) }));
  return { ...scale, stretches, pixelsPerMs: scale.pixelsPerMs * k, x, timeAt };
}

export function viewOf(plot: Plot, zoom: Zoom): View {
  const { width, height } = plot;
  const { k, x: dx, y: dy } = zoom;
  const across = zoomed(plot.across, k, dx);
  const up = zoomed(plot.up, k, height * (1 - k) - dy);
  return {
    plot,
    zoom,
    across,
    up,
    x: across.x,
    y: (at) => height - up.x(at),
    each(places, visit) {
      for (let index = 0; index < places.x.length; index++) {
        const x = places.x[index]! * k + dx;
        const y = places.y[index]! * k + dy;
        if (x >= 0 && x <= width && y >= 0 && y <= height) visit(index, x, y);
      }
    },
  };
}

/** Far-off pixels are pulled in, since browsers draw huge dashed shapes slowly. */
export function nearby(pixel: number, length: number): number {
  return Math.max(-20, Math.min(length + 20, pixel));
}
