import { stepAt, type Firing } from '../../engine/trace';
import { clamp, type Point, type Size } from '../kit/geometry';
import { timeScale, type TimeScale } from '../kit/time-scale';
import type { Arrival } from './arrivals';
import { resultTime, type Corner, type PlotData } from './plot-data';

/** A zoom of the plot: each point moves to `k` times its place, plus `x` and `y`. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

/** Places in the plot before any zoom, worked out once so that a large run redraws quickly. */
export interface Places<Item> {
  items: Item[];
  x: Float64Array;
  y: Float64Array;
}

export interface Plot extends Size {
  data: PlotData;
  across: TimeScale;
  /** In pixels up from the bottom. */
  up: TimeScale;
  arrivals: Places<Arrival>;
  curve: Places<Corner>;
  firings: Places<Firing>;
}

export function plotOf(data: PlotData, { width, height }: Size): Plot {
  const { trace } = data;
  const across = timeScale(data.eventSpans, 0, width, 26);
  const up = timeScale(data.processingSpans, 0, height, 22);
  function placesOf<Item>(items: Item[], timesOf: (item: Item) => { ts: number; at: number }): Places<Item> {
    const places = { items, x: new Float64Array(items.length), y: new Float64Array(items.length) };
    items.forEach((item, index) => {
      const { ts, at } = timesOf(item);
      places.x[index] = across.x(ts);
      places.y[index] = height - up.x(at);
    });
    return places;
  }
  const arrivals = placesOf(data.arrivals, (arrival) => arrival);
  const curve = placesOf(data.curve, ({ value, at }) => ({ ts: value, at }));
  const firings = placesOf(trace.firings, (firing) => ({
    ts: resultTime(trace, firing),
    at: stepAt(trace, firing.step).at,
  }));
  return { data, width, height, across, up, arrivals, curve, firings };
}

type Visit<Item> = (item: Item, x: number, y: number, index: number) => void;

/** The part of the plot that a zoom shows. */
export interface View {
  plot: Plot;
  /** The axes, cut to what is in view. */
  across: TimeScale;
  up: TimeScale;
  x(time: number): number;
  y(at: number): number;
  /** Where an item stands, whether or not it is in view. */
  pointOf(places: Places<unknown>, index: number): Point;
  /** Calls back with each item that is in view, or with those from index `from` up to `to`. */
  each<Item>(places: Places<Item>, visit: Visit<Item>, from?: number, to?: number): void;
}

function zoomedScale(scale: TimeScale, k: number, shift: number): TimeScale {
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
  const across = zoomedScale(plot.across, k, dx);
  const up = zoomedScale(plot.up, k, height * (1 - k) - dy);
  const pointOf: View['pointOf'] = ({ x, y }, index) => ({ x: x[index]! * k + dx, y: y[index]! * k + dy });
  return {
    plot,
    across,
    up,
    x: across.x,
    y: (at) => height - up.x(at),
    pointOf,
    each(places, visit, from = 0, to = places.items.length) {
      for (let index = from; index < to; index++) {
        const { x, y } = pointOf(places, index);
        if (x >= 0 && x <= width && y >= 0 && y <= height) visit(places.items[index]!, x, y, index);
      }
    },
  };
}

/** Far-off pixels are pulled in, since browsers draw huge dashed shapes slowly. */
export function nearby(pixel: number, length: number): number {
  return clamp(pixel, -20, length + 20);
}
