import { firingsInStep } from '../../analysis/cursor';
import { recordOfStep } from '../../analysis/records';
import type { Firing } from '../../engine/trace/trace';
import type { DiagramProps } from '../diagram';
import { litIds } from '../kit/Pointable';
import type { Arrival } from './arrivals';
import { markSize, placeResult, type Marks, type Placed } from './marks';
import { createPlacer, nudges } from './placer';
import type { Places, View } from './projection';

const NUDGES = nudges(2);

/** What is drawn at a step. */
export interface StepMarks {
  records: Placed<Arrival>[];
  results: Placed<Firing[]>[];
  failures: Marks['failures'];
  litRecords: (number | undefined)[];
  isDense: boolean;
}

/** However crowded the plot, this step's record and result, and what is pointed at, get their label. */
export function stepMarksOf(view: View, marks: Marks, props: DiagramProps): StepMarks {
  const { trace, step, hideFuture } = props;
  const { plot, zoom } = view;
  const litRecords = [recordOfStep(trace, step)?.id, ...litIds(props, 'record')];
  const isLit = ({ record }: Arrival): boolean => record !== undefined && litRecords.includes(record.id);
  const place = createPlacer(plot);
  for (const { spot } of [marks.records, marks.results, marks.failures].flatMap(
    (list): Placed<unknown>[] => list ?? [],
  )) {
    if (spot) place(spot, [[spot.x, spot.y]]);
  }

  const placeOf = ({ x, y }: Places, index = -1): { x: number; y: number } | undefined => {
    const point = { x: x[index]! * zoom.k + zoom.x, y: y[index]! * zoom.k + zoom.y };
    return point.x >= 0 && point.x <= plot.width && point.y >= 0 && point.y <= plot.height
      ? point
      : undefined;
  };
  const inView =
    marks.records ??
    [...new Set(litRecords)].flatMap((id) => {
      const index = plot.data.arrivalOf[id ?? -1];
      const point = placeOf(plot.arrivals, index);
      return point ? [{ item: plot.data.arrivals[index!]!, ...point, spot: undefined }] : [];
    });
  const records = inView
    .filter(({ item }) => !hideFuture || item.step <= step)
    .map((placed) => {
      const { item, x, y, spot } = placed;
      if (spot || !isLit(item)) return placed;
      const { width, height } = markSize(item);
      // Down and to the right is empty: a record there would have come before it happened.
      const choices = NUDGES.map(([dx, dy]): [number, number] => [
        x + (1 + dx) * (width / 2 + 14),
        y + (1 + dy) * 28,
      ]);
      return { ...placed, spot: place({ width: width + 8, height: height + 8 }, choices) };
    });

  const [firing] = marks.results ? [] : firingsInStep(trace, step);
  const point = placeOf(plot.firings, firing?.id);
  const results = marks.results ?? (point ? [placeResult(trace, { item: [firing!], ...point }, place)] : []);
  return { records, results, failures: marks.failures, litRecords, isDense: !marks.records };
}
