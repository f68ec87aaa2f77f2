import { stepAt } from '../../engine/trace/lookup';
import { countWhile } from '../../engine/trace/series';
import { MIN_TIME } from '../../scenario/time';
import { nearby, type View } from './projection';

/** The watermark's line, and the area of event time that it has passed. */
export interface CurvePath {
  line: string;
  area: string;
}

/** The curve as far as `step`. Corners less than a pixel apart, or out of view, cost nothing to draw. */
export function curvePath(view: View, step: number): CurvePath {
  const { plot, zoom } = view;
  const { curve, trace } = plot.data;
  const count = countWhile(curve.length, (index) => curve[index]!.step <= step);
  const yOf = (index: number): number => plot.curve.y[index]! * zoom.k + zoom.y;
  const from = Math.max(0, countWhile(count, (index) => yOf(index) > plot.height) - 1);
  const to = Math.min(count, countWhile(count, (index) => yOf(index) >= 0) + 1);

  const pieces: [x: number, y: number][][] = [[]];
  for (let index = from; index < to; index++) {
    const piece = pieces.at(-1)!;
    if (curve[index]!.value === MIN_TIME) {
      pieces.push([]);
      continue;
    }
    const [x, y] = [plot.curve.x[index]! * zoom.k + zoom.x, yOf(index)];
    const last = piece.at(-1);
    // A first watermark leaps from the beginning of time.
    if ((curve[index - 1]?.value ?? MIN_TIME) === MIN_TIME) piece.push([Math.min(x, 0), y]);
    if (!last || index === to - 1 || Math.abs(x - last[0]) + Math.abs(y - last[1]) >= 1) piece.push([x, y]);
  }
  const head = pieces.at(-1)!.at(-1);
  if (head && to === count) pieces.at(-1)!.push([head[0], view.y(stepAt(trace, step).at)]);

  const path = { line: '', area: '' };
  for (const piece of pieces.filter((corners) => corners.length > 0)) {
    const isStairs = piece.every(
      ([x, y], index) => index === 0 || x === piece[index - 1]![0] || y === piece[index - 1]![1],
    );
    // Pulling a slope's far end in would change its angle.
    const corners = isStairs ? piece.map(([x, y]) => [nearby(x, plot.width), nearby(y, plot.height)]) : piece;
    const line = `M${corners.map((corner) => corner.map((value) => value.toFixed(1)).join(' ')).join('L')}`;
    path.line += line;
    path.area += `${line}H-20V${corners[0]![1]!.toFixed(1)}Z`;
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
