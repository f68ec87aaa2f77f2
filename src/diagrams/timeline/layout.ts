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

interface Parts {
  arrival: ArrivalGeometry;
  stages: NonEmpty<StageLayout>;
  progress: ProgressLayout | undefined;
  /** The height that they need, with the legend. */
  needed: number;
}

/** Where everything is. It does not depend on the step, so nothing jumps while a run plays. */
export interface Layout extends Frame, Parts {
  legendTop: number;
  height: number;
}

function layOutParts(context: RunContext, frame: Frame, fit: Fit, keys: KeyChoice): Parts {
  const index = indexOf(context.trace);
  const arrival = arrivalGeometry(index, frame, fit.flow, Math.min(14, fit.gap));
  let top = arrival.bottom + fit.gap;
  let above: StageLayout | undefined;
  const stages = mapNonEmpty(index.stages, (rows) => {
    above = layOutStage(context, frame, { rows, top, hasAxis: above?.domain !== rows.domain }, fit, keys);
    top = above.bottom + fit.gap;
    return above;
  });
  const hasAxis = lastOf(stages).domain !== 'event';
  const progress =
    index.gauges.length > 0 ? layOutProgress(context.trace, frame, { top, hasAxis }, fit) : undefined;
  const needed = (progress ?? lastOf(stages)).bottom + fit.gap / 2 + frame.legendHeight;
  return { arrival, stages, progress, needed };
}

export function heightOf(context: RunContext, frame: Frame, fit: Fit): number {
  return layOutParts(context, frame, fit, { first: 0, visiting: undefined }).needed;
}

export function layOut(context: RunContext, frame: Frame, fit: Fit, keys: KeyChoice, least: number): Layout {
  const parts = layOutParts(context, frame, fit, keys);
  const height = Math.max(parts.needed, least);
  return { ...frame, ...parts, height, legendTop: height - frame.legendHeight };
}
