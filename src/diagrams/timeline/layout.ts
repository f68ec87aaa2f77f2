import type { FlowStyle } from './arrival/flow';
import { arrivalGeometry, type ArrivalGeometry } from './arrival/geometry';
import type { Frame } from './frame';
import { layOutLegend, LEGEND_LINE, type LegendEntry } from './legend-entries';
import { layOutStage, type KeyChoice, type StageLayout, type StageOptions } from './placement/stage-layout';
import { layOutProgress, type ProgressLayout } from './progress/progress-layout';
import { indexOf } from './run-index';
import type { RunContext } from './scene';

/** The choices that trade detail for height. */
export interface Fit extends StageOptions {
  flow: FlowStyle;
  /** The height of a progress lane. */
  pitch: number;
  mostLanes: number;
  /** Between the parts. */
  gap: number;
}

export interface Layout extends Frame {
  arrival: ArrivalGeometry;
  stages: StageLayout[];
  progress: ProgressLayout | undefined;
  legend: LegendEntry[];
  legendY: number;
  /** The height that the content needs, and the height that it is given. */
  needed: number;
  height: number;
}

/** Room at the end of the legend for the zoom buttons. */
const CONTROLS = 84;

export function layOut(context: RunContext, frame: Frame, fit: Fit, keys: KeyChoice, height: number): Layout {
  const { trace } = context;
  const { lanes, hasManyKeys, hasJobSignals, gauges, marks } = indexOf(trace);
  const { isNarrow, margin, plot, scales } = frame;
  const isUnnamed = isNarrow && (lanes.nodes.length === 1 || fit.flow === 'merged');
  const hasDetail = hasManyKeys || trace.job.windows[0].aggregate !== 'count';
  // On a narrow screen the heading cannot stand beside labels that are above the lanes.
  const hasOwnHeading = isNarrow && (fit.flow !== 'inline' || hasJobSignals);
  const shape = { style: fit.flow, lanes: lanes.nodes.length, hasDetail, hasOwnHeading };
  const arrival = arrivalGeometry(shape, isUnnamed ? margin : plot.from, Math.min(14, fit.gap));
  let top = arrival.top + arrival.height + fit.gap;

  const { windows } = trace.job;
  const stages = windows.map(({ time }, stage) => {
    const hasAxis = windows[stage - 1]?.time !== time;
    const layout = layOutStage(context, { stage, scale: scales[time], top, hasAxis, isNarrow }, fit, keys);
    top = layout.bottom + fit.gap;
    return layout;
  });
  const hasAxis = windows.at(-1)!.time !== 'event';
  const progress =
    gauges.length > 0
      ? layOutProgress(trace, { scale: scales.event, top, hasAxis, isNarrow }, fit)
      : undefined;

  const legend = layOutLegend(context, marks, plot.to - margin);
  const last = legend.at(-1);
  const lines = (last?.line ?? 0) + (last && margin + last.right > plot.to - CONTROLS ? 2 : 1);
  const legendHeight = lines * LEGEND_LINE + 8;
  const needed = (progress ?? stages.at(-1)!).bottom + fit.gap / 2 + legendHeight;
  const given = Math.max(needed, height);
  return {
    ...frame,
    arrival,
    stages,
    progress,
    legend,
    legendY: given - legendHeight + LEGEND_LINE / 2,
    needed,
    height: given,
  };
}
