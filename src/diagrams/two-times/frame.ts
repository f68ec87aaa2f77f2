import type { TimeFormat } from '../../i18n/time-format';
import type { Point, Size } from '../kit/geometry';
import { layOutLegend, type LegendEntry } from '../kit/Legend';
import { textWidth } from '../kit/text-width';
import { legendItems, type LegendKind } from './legend';
import type { PlotData } from './plot-data';
import type { Wording } from './scene';

export const TICK_SIZE = 14;
const LEGEND = { indent: 24, spacing: 12, rowHeight: 22 };
const [TOP, RIGHT, AXIS, EDGE] = [34, 12, 50, 10];

/** The plot's place in the picture, with the axes and the legend round it. */
export interface Frame extends Size {
  left: number;
  top: number;
  plot: Size;
  legend: Point & { entries: LegendEntry<LegendKind>[] };
}

export function frameOf(data: PlotData, size: Size, format: TimeFormat, wording: Wording): Frame {
  const entries = layOutLegend(legendItems(data, wording), size.width - 2 * EDGE, LEGEND);
  const legendHeight = Math.max(...entries.map(({ row }) => row + 1)) * LEGEND.rowHeight + 2;

  // A time that ends in 999 is the longest to write of those near it.
  const ends = data.processingSpans.flatMap(({ start, end }) => [start, end]);
  const labels = ends.map((at) => format.clock(Math.floor(at / 1000) * 1000 + 999));
  const left = EDGE + Math.max(...labels.map((label) => textWidth(label, TICK_SIZE))) + 12;
  const plot = {
    width: size.width - left - RIGHT,
    height: Math.max(240, size.height - TOP - AXIS - legendHeight),
  };
  const legendTop = TOP + plot.height + AXIS;
  return {
    width: size.width,
    height: legendTop + legendHeight,
    left,
    top: TOP,
    plot,
    legend: { entries, x: EDGE, y: legendTop },
  };
}
