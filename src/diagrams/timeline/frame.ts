import type { Span } from '../../engine/trace/trace';
import type { TimeDomain } from '../../scenario/types';
import { textWidth } from '../shared/text-width';
import { timeScale, type TimeScale } from '../shared/time-scale';
import { laneName } from './describe';
import { HEADING_SIZE } from './Heading';
import { SMALL, TEXT } from './Label';
import { clamp } from './label-line';
import { FEW_KEYS } from './placement/rows';
import { indexOf } from './run-index';
import type { RunContext } from './scene';

/** How the width is shared out. Lengths are in the picture's own units, before it is enlarged. */
export interface Frame {
  width: number;
  margin: number;
  /** Headings and names go above what they name, not beside it. */
  isNarrow: boolean;
  plot: { from: number; to: number };
  scales: Record<TimeDomain, TimeScale>;
}

const NARROW = 640;

function gutterOf(context: RunContext, isNarrow: boolean): number {
  const { words, common } = context;
  const { stages, gauges } = indexOf(context.trace);
  if (!isNarrow) {
    const headings = Object.values(words.parts).map((text) => textWidth(text, HEADING_SIZE));
    const names = gauges.slice(-2).map(({ node }) => textWidth(laneName(context, node.id), TEXT) + 14);
    return Math.max(stages[0]!.keys.size > FEW_KEYS ? 156 : 116, ...headings, ...names) + 8;
  }
  const names = stages.flatMap(({ keys, trays }) => [
    ...[...keys.keys()].slice(0, 20).map((key) => key || common.noKey),
    ...trays.map(({ kind }) => words.rows[kind as 'dropped']),
  ]);
  return clamp(Math.max(...names.map((name) => textWidth(name, SMALL))) + 6, 40, 80);
}

/** `view` replaces the whole run's extent on the first window's axis. */
export function frameOf(context: RunContext, width: number, view: Span[] | undefined): Frame {
  const isNarrow = width < NARROW;
  const margin = isNarrow ? 10 : 18;
  const plot = { from: margin + gutterOf(context, isNarrow), to: width - margin };
  const { extents } = indexOf(context.trace);
  const scaleOf = (domain: TimeDomain): TimeScale => {
    const isViewed = view && domain === context.trace.job.windows[0].time;
    return timeScale(isViewed ? view : extents[domain], plot.from, plot.to, isNarrow ? 8 : 16);
  };
  return {
    width,
    margin,
    isNarrow,
    plot,
    scales: { event: scaleOf('event'), processing: scaleOf('processing') },
  };
}
