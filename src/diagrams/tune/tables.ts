import type { SweepPoint } from '../../analysis/what-if/sweep';
import { humanDuration } from '../../i18n/time-format';
import type { TuneMessages } from '../../i18n/tune/en';
import type { DiagramTable } from '../diagram';
import { curvesOf } from './curves';

/** The chart's curves, a row for each delay. */
export function tuneTable(
  points: readonly SweepPoint[],
  current: SweepPoint,
  words: TuneMessages,
): Omit<DiagramTable, 'caption'> {
  const curves = curvesOf(points, words);
  return {
    columns: [words.delay, ...curves.map(({ title }) => title)],
    rows: points.map((point) => [
      point === current ? words.now(humanDuration(point.delay)) : humanDuration(point.delay),
      ...curves.map(({ reading }) => reading(point)),
    ]),
  };
}
