import { pairs } from 'd3';
import { countUpTo, countWhile, stepAt } from '../../engine/trace';
import { isNonEmpty, mapNonEmpty, MIN_TIME } from '../../scenario';
import type { Point } from '../kit/geometry';
import { nearby, type View } from './projection';

/** The watermark's line, and the area of event time that it has passed. */
export interface CurvePath {
  line: string;
  area: string;
}

/** The curve as far as `step`. Corners less than a pixel apart, or out of view, cost nothing to draw. */
export function curvePath(view: View, step: number): CurvePath {
  const { plot } = view;
  const { curve, trace } = plot.data;
  const count = countUpTo(curve, step, (corner) => corner.step);
  const yOf = (index: number): number => view.pointOf(plot.curve, index).y;
  const from = Math.max(0, countWhile(count, (index) => yOf(index) > plot.height) - 1);
  const to = Math.min(count, countWhile(count, (index) => yOf(index) >= 0) + 1);
  const isBreak = (index: number): boolean => (curve[index]?.value ?? MIN_TIME) === MIN_TIME;

  let piece: Point[] = [];
  const pieces = [piece];
  for (let index = from; index < to; index++) {
    if (isBreak(index)) {
      pieces.push((piece = []));
      continue;
    }
    const { x, y } = view.pointOf(plot.curve, index);
    const last = piece.at(-1);
    // A first watermark leaps from the beginning of time.
    if (isBreak(index - 1)) piece.push({ x: Math.min(x, 0), y });
    if (!last || index === to - 1 || Math.abs(x - last.x) + Math.abs(y - last.y) >= 1) piece.push({ x, y });
  }
  const head = piece.at(-1);
  if (head && to === count) piece.push({ x: head.x, y: view.y(stepAt(trace, step).at) });

  const path = { line: '', area: '' };
  for (const points of pieces.filter(isNonEmpty)) {
    const isStairs = pairs(points).every(([a, b]) => a.x === b.x || a.y === b.y);
    // Pulling a slope's far end in would change its angle.
    const corners = isStairs
      ? mapNonEmpty(points, ({ x, y }) => ({ x: nearby(x, plot.width), y: nearby(y, plot.height) }))
      : points;
    const line = `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
    path.line += line;
    path.area += `${line}H-20V${corners[0].y.toFixed(1)}Z`;
  }
  return path;
}

/** The ideal line, in each part of the plot that no break in an axis runs through. */
export function diagonalPath(view: View): string {
  const { offset } = view.plot.data.diagonal;
  const pieces = view.across.stretches.flatMap((across) =>
    view.up.stretches.map((up) => {
      const [start, end] = [Math.max(across.start, up.start + offset), Math.min(across.end, up.end + offset)];
      const at = (time: number): string => `${view.x(time).toFixed(1)} ${view.y(time - offset).toFixed(1)}`;
      return start < end ? `M${at(start)}L${at(end)}` : '';
    }),
  );
  return pieces.join('');
}
