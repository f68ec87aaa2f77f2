import type { TimeFormat } from '../../i18n/time-format';
import { flowRows } from '../shared/flow-rows';
import { textWidth } from '../kit/text-width';
import type { ArrivalLook } from './arrivals';
import type { PlotData } from './plot-data';
import type { Size } from './projection';
import { lookName, type Wording } from './scene';

export const TICK_SIZE = 14;
export const LEGEND = { size: 13, row: 22, symbol: 24 } as const;
const [TOP, RIGHT, AXIS, EDGE] = [34, 12, 50, 10];

export interface LegendEntry {
  symbol: ArrivalLook | 'watermark' | 'ideal' | 'result' | 'held' | 'none';
  text: string;
  x: number;
  y: number;
}

/** The plot's place in the picture, with the axes and the legend round it. */
export interface Frame extends Size {
  left: number;
  top: number;
  plot: Size;
  legend: LegendEntry[];
}

export function frameOf(data: PlotData, size: Size, format: TimeFormat, wording: Wording): Frame {
  const { words } = wording;
  const { isShifted } = data.diagonal;
  const isHeldUp = data.looks.has('in-flight') || data.looks.has('waiting');
  const entries: Pick<LegendEntry, 'symbol' | 'text'>[] = [
    ...(data.hasWatermark ? [{ symbol: 'watermark' as const, text: words.watermark }] : []),
    { symbol: 'ideal', text: isShifted ? words.idealShifted : words.ideal },
    ...(isShifted ? [{ symbol: 'none' as const, text: words.originsDiffer }] : []),
    { symbol: 'result', text: words.result },
    ...(isHeldUp ? [{ symbol: 'held' as const, text: words.held }] : []),
    ...[...data.looks]
      .toSorted((a, b) => a[1] - b[1])
      .map(([look]) => ({ symbol: look, text: lookName(look, wording) })),
  ];
  const widths = entries.map(
    ({ symbol, text }) => (symbol === 'none' ? 0 : LEGEND.symbol) + textWidth(text, LEGEND.size),
  );
  const places = flowRows(widths, size.width - 2 * EDGE, 12);
  const legendHeight = (places.at(-1)!.row + 1) * LEGEND.row + 2;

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
    legend: entries.map((entry, index) => ({
      ...entry,
      x: EDGE + places[index]!.x,
      y: legendTop + (places[index]!.row + 0.5) * LEGEND.row,
    })),
  };
}
