import { runningValueAt } from '../../../analysis/windows';
import { operatorOf } from '../../../engine/trace/lookup';
import type { Firing } from '../../../engine/trace/trace';
import { formatValue } from '../../../i18n/time-format';
import { MAX_TIME } from '../../../scenario/time';
import { textWidth } from '../../shared/text-width';
import { SMALL, TEXT } from '../Label';
import { labelLine, type Claim, type Taken } from '../label-line';
import { pillWidth } from '../Pill';
import type { RunContext } from '../scene';
import type { SlotState } from './slot-state';

export interface WindowLabel {
  role: 'bounds' | 'phase' | 'aggregate';
  text: string;
  size: number;
  x: number;
  width: number;
}

export interface WindowLabels {
  labels: WindowLabel[];
  results: { firing: Firing; text: string; size: number; x: number }[];
}

/** The size of a window's latest result, where it has a line to itself. */
const LARGE = 19;

export function resultText({ value }: Firing): string {
  return formatValue(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

export function windowTitle(context: RunContext, state: SlotState, step: number): string {
  const { format, words, common } = context;
  const { slot, window, firings } = state;
  return [
    `${words.window} ${format.span(slot)}`,
    window?.key && words.key(window.key),
    format.style !== 'ms' &&
      slot.end !== MAX_TIME &&
      `${format.exact(slot.start)} – ${format.exact(slot.end)}`,
    phaseTexts(context, state, step)[0],
    ...firings.map(
      ({ value, timing }) => `${words.marks.result} ${formatValue(value)} (${common.timings[timing]})`,
    ),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Ways to say what state a window is in, longest first. */
export function phaseTexts(
  { trace, format, words }: RunContext,
  { window, phase, firings }: Omit<SlotState, 'slot'>,
  step: number,
): string[] {
  if (phase === 'future') return [];
  const short = words.phases[phase];
  if (!window || phase === 'wiped') return [short];
  const orFired = (text: string): string[] => (firings.length > 0 ? [words.fired(text), text] : [text]);
  if (phase === 'gone') return orFired(short);
  if (phase === 'kept') return [...orFired(words.keptUntil(format.time(window.cleanupAt))), short];
  if (window.end === MAX_TIME) return [];
  const value = runningValueAt(trace, window, step);
  const aggregate = words.aggregates[operatorOf(trace, window.stage).aggregate];
  return value === undefined ? [short] : [`${short} · ${words.soFar(aggregate, formatValue(value))}`, short];
}

/** As much as fits between `left` and `right`: the latest result first, then the bounds, then the rest. */
export function windowLabels(
  context: RunContext,
  state: SlotState,
  step: number,
  {
    left,
    right,
    hasFooter,
    marks,
    lineX,
  }: { left: number; right: number; hasFooter: boolean; marks: Taken[]; lineX: number },
): WindowLabels {
  const { trace, format, words } = context;
  const { slot, window, firings } = state;
  const inset = right - left > 60 ? 5 : 0;
  const lower = labelLine(left + inset, right - inset, 4, marks);
  const upper = hasFooter ? labelLine(left + inset, right - inset, 4) : lower;
  const { labels, results }: WindowLabels = { labels: [], results: [] };
  const addLabel = (
    claim: Claim,
    role: WindowLabel['role'],
    text: string,
    size: number,
    wanted: number,
  ): boolean => {
    const width = textWidth(text, size);
    const x = claim(width + 6, wanted, role === 'aggregate' ? undefined : lineX);
    return x !== undefined && labels.push({ role, text, size, width, x: x + 3 }) > 0;
  };
  const addResult = (firing: Firing): boolean => {
    const text = resultText(firing);
    const size =
      hasFooter && results.length === 0 && pillWidth(text, LARGE) < right - left - 10 ? LARGE : TEXT;
    const x = lower(pillWidth(text, size), right);
    return x !== undefined && results.unshift({ firing, text, size, x }) > 0;
  };

  const [latest, ...earlier] = firings.toReversed();
  const hasResult = latest !== undefined && addResult(latest);
  const bounds = slot.end === MAX_TIME ? words.running : format.span(slot);
  [TEXT, SMALL].some((size) => addLabel(upper, 'bounds', bounds, size, left));
  const hasAllResults = hasResult && earlier.every(addResult);
  const texts =
    right - left > 40 && (marks.length === 0 || state.phase !== 'open')
      ? phaseTexts(context, state, step)
      : [];
  texts.some((text) =>
    [hasFooter ? TEXT : SMALL, SMALL].some((size) => addLabel(lower, 'phase', text, size, left)),
  );
  // The aggregate's name is of use only right beside the results.
  const aggregate =
    hasAllResults && hasFooter ? words.aggregates[operatorOf(trace, window!.stage).aggregate] : '';
  if (
    aggregate &&
    labels.every(
      ({ role, x, width }) =>
        role !== 'phase' || x + width + textWidth(aggregate, SMALL) + 18 < results[0]!.x,
    )
  ) {
    addLabel(lower, 'aggregate', aggregate, SMALL, right);
  }
  return { labels, results };
}
