import { windowOf } from '../../engine/trace/lookup';
import { NEVER, type Trace } from '../../engine/trace/trace';
import type { TimelineMessages } from '../../i18n/timeline/en';
import type { Look } from '../shared/RecordMark';
import { textWidth } from '../shared/text-width';
import { markName } from './describe';
import { SMALL } from './Label';
import { RESULT_TONES } from './Pill';
import type { RunContext } from './scene';

export type LegendKind = Look | keyof TimelineMessages['marks'];

export interface LegendEntry {
  kind: LegendKind;
  text: string;
  /** When the run first uses the mark. */
  step: number;
  x: number;
  right: number;
  line: number;
}

/** The marks that a run uses, in the order that it first does. */
export function marksUsed(trace: Trace): [LegendKind, number][] {
  const firstSteps = new Map<LegendKind, number>();
  const note = (kind: LegendKind, step: number): void => {
    if (step < (firstSteps.get(kind) ?? NEVER)) firstSteps.set(kind, step);
  };
  for (const record of trace.records) {
    const { fate, readStep, placedStep } = record;
    note(fate, fate === 'poison' ? readStep : placedStep);
    if (placedStep > readStep && record.event !== undefined && fate !== 'poison') note('in-flight', readStep);
    if (record.windows.length > 0 && record.missed.length > 0) note('missed', placedStep);
    if (record.replayed) note('replayed', readStep);
    note('lost', record.lostStep);
  }
  for (const { timing, step, repeats, purged, window } of trace.firings) {
    note(RESULT_TONES[timing], step);
    if (repeats !== undefined) note('replayed', step);
    if (purged) note('cleared', step);
    const { cleanupAt, end } = windowOf(trace, window);
    if (timing === 'on-time' && cleanupAt >= end && Number.isFinite(end)) note('lateness', step);
  }
  for (const { closedBy, closedStep } of trace.windows)
    if (closedBy === 'failure') note('cleared', closedStep);
  trace.steps.forEach(({ kind }, step) => kind === 'wait' && note('waiting', step));
  for (const { generates, watermark } of trace.nodes)
    if (generates) note('watermark', watermark.steps[0] ?? NEVER);
  return [...firstSteps].toSorted((a, b) => a[1] - b[1]);
}

export const LEGEND_LINE = 22;
export const SWATCH = 22;

/** Wraps the entries into lines `width` wide. */
export function layOutLegend(
  context: RunContext,
  used: [LegendKind, number][],
  width: number,
): LegendEntry[] {
  let [x, line] = [0, 0];
  return used.map(([kind, step]) => {
    const text = kind === 'behind' ? context.words.behind : markName(kind, context);
    const needed = SWATCH + textWidth(text, SMALL);
    if (x > 0 && x + needed > width) [x, line] = [0, line + 1];
    const entry = { kind, text, step, line, x, right: x + needed };
    x = entry.right + 12;
    return entry;
  });
}
