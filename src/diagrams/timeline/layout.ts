import { lastOf, mapNonEmpty, type NonEmpty } from '../../scenario';
import { arrivalGeometry, type ArrivalGeometry, type FlowStyle } from './arrival/geometry';
import type { Frame } from './frame';
import { layOutStage, type KeyChoice, type StageLayout, type StageOptions } from './placement/stage-layout';
import { layOutProgress, type ProgressLayout, type ProgressOptions } from './progress/progress-layout';
import { indexOf } from './run-index';
import type { RunContext } from './scene';

/** The choices that trade detail for height. */
export interface Fit extends StageOptions, ProgressOptions {
  flow: FlowStyle;
  /** Between the parts. */
  gap: number;
}

/** Where everything is. It does not depend on the step, so nothing jumps while a run plays. */
export interface Layout extends Frame {
  arrival: ArrivalGeometry;
  stages: NonEmpty<StageLayout>;
  progress: ProgressLayout | undefined;
  legendTop: number;
  height: number;
}

export function layOut(context: RunContext, frame: Frame, fit: Fit, keys: KeyChoice, least: number): Layout {
  const index = indexOf(context.trace);
  const arrival = arrivalGeometry(index, frame, fit.flow, Math.min(14, fit.gap));
  let top = arrival.bottom + fit.gap;
  let above: StageLayout | undefined;
  const stages = mapNonEmpty(index.stages, (rows) => {
    above = layOutStage(context, frame, rows, { top, hasAxis: above?.domain !== rows.domain }, fit, keys);
    top = above.bottom + fit.gap;
    return above;
  });
  const hasAxis = lastOf(stages).domain !== 'event';
  const progress =
    index.gauges.length > 0 ? layOutProgress(context.trace, frame, { top, hasAxis }, fit) : undefined;
  const needed = (progress ?? lastOf(stages)).bottom + fit.gap / 2 + frame.legendHeight;
  const height = Math.max(needed, least);
  return { ...frame, arrival, stages, progress, height, legendTop: height - frame.legendHeight };
}

/** The height that the parts need, with the legend. */
export function heightOf(context: RunContext, frame: Frame, fit: Fit): number {
  return layOut(context, frame, fit, { first: 0, visiting: undefined }, 0).height;
}
