import { isEntity } from '../../../analysis';
import { operatorOf, type Firing, type Span, type WindowTrace } from '../../../engine/trace';
import { formatValue } from '../../../i18n/time-format';
import { MAX_TIME } from '../../../scenario';
import type { Point, Size } from '../../kit/geometry';
import { labelLine, type Claim } from '../../kit/labels';
import { textWidth } from '../../kit/text-width';
import { lengthOf, type TimeScale } from '../../kit/time-scale';
import { phaseTexts, windowTitle } from '../describe';
import { isPicked, type Scene } from '../scene';
import { pillWidth, SMALL, TEXT } from '../text';
import type { SlotPhase, SlotState } from './slots';
import { topMarks } from './spots';
import type { PlacedRow, PlacedShelf } from './stage-layout';

export interface Rectangle extends Point, Size {
  rx: number;
  style?: { clipPath: string };
}

export interface WindowLabel extends Point {
  role: 'bounds' | 'phase' | 'aggregate';
  text: string;
  size: number;
  width: number;
  /** Where the watermark's line passes through it. */
  crossedAt: number | undefined;
}

export interface ResultPicture extends Pick<Firing, 'value' | 'timing'>, Point {
  text: string;
  size: number;
  /** The step, if the result is this step's. */
  firedNow: number | undefined;
  isRepeat: boolean;
}

/** The part of a window that is in front of the watermark's line. */
export interface WindowPicture {
  span: string;
  /** These two are missing for a window that never opened. */
  id: number | undefined;
  key: string | undefined;
  phase: SlotPhase;
  frame: Rectangle;
  title: string;
  isSelected: boolean;
  labels: WindowLabel[];
  results: ResultPicture[];
}

/** How far the watermark must still go before a fired window is cleaned up. */
export interface LatenessBand {
  cleanupAt: number;
  box: Point & Size;
  /** The path along its foot, and up its end if that is in view. */
  edge: string;
}

/** The part of a window that is behind the watermark's line. */
export interface BackdropPicture {
  span: string;
  id: number | undefined;
  frame: Rectangle;
  /** `fired` is for a window with no room for its result. `outline` is one that no record has opened yet. */
  fill: Exclude<SlotPhase, 'future'> | 'fired' | 'outline' | undefined;
  /** What an outline is, before anything has happened. */
  name: string | undefined;
  band: LatenessBand | undefined;
  isPicked: boolean;
  /** The step, if it is the one that fires the window or cleans it up. */
  changedNow: number | undefined;
}

/** The size of a window's latest result, where it has a line to itself. */
const LARGE = 19;

export function resultText({ value }: Firing): string {
  return formatValue(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

/** A window's box. It stops just short of its edges, so that neighbours stand apart. */
export function windowFrame(span: Span, scale: TimeScale, { top: y, height }: PlacedShelf): Rectangle {
  const [left, right] = [scale.x(span.start), scale.x(span.end)];
  const inset = Math.min(1.5, (right - left) / 8);
  const width = Math.max(2, right - left - 2 * inset);
  const rx = Math.min(9, height / 2, width / 4);
  // Where the view cuts a window off, it is left open, so that it does not seem to end there.
  const crop = (isCut: boolean): string => (isCut && span.end !== MAX_TIME ? `${rx}px` : '0');
  const style =
    left <= scale.from || right >= scale.to
      ? { clipPath: `inset(0 ${crop(right >= scale.to)} 0 ${crop(left <= scale.from)})` }
      : undefined;
  return { x: left + inset, y, width, height, rx, style };
}

export function isLine(frame: Rectangle): boolean {
  return frame.height < 20;
}

/** As much as fits in a window: the latest result first, then the bounds, then the rest. */
export function windowPicture(
  scene: Scene,
  state: SlotState,
  { shelf }: PlacedShelf,
  frame: Rectangle,
  lineX: number,
): WindowPicture {
  const { trace, step, format, words } = scene;
  const { slot, window, phase, firings } = state;
  const [left, right] = [frame.x, frame.x + (isLine(frame) ? 0 : frame.width)];
  const hasFooter = shelf.footer > 0;
  const marks = shelf.header === 0 ? topMarks(shelf.stack) : [];
  const inset = right - left > 60 ? 5 : 0;
  const besideMarks = shelf.header === 0 ? (frame.height - shelf.height) / 2 + 1 : 0;
  const upperY = frame.y + (shelf.stack.tiers > 0 ? 15 + besideMarks : frame.height / 2 + 0.5);
  const lowerY = hasFooter ? frame.y + frame.height - 18 : upperY;
  const lower = labelLine(left + inset, right - inset, 4, marks);
  const upper = hasFooter ? labelLine(left + inset, right - inset, 4) : lower;

  const labels: WindowLabel[] = [];
  const results: ResultPicture[] = [];
  const addLabel = (claim: Claim, role: WindowLabel['role'], text: string, size: number): boolean => {
    const width = textWidth(text, size);
    const edge = role === 'aggregate' ? claim(width + 6, right) : claim(width + 6, left, lineX);
    if (edge === undefined) return false;
    const x = edge + 3;
    const crossedAt = lineX > x && lineX < x + width ? lineX : undefined;
    labels.push({ role, text, size, x, y: role === 'bounds' ? upperY : lowerY, width, crossedAt });
    return true;
  };
  const addResult = (firing: Firing): boolean => {
    const text = resultText(firing);
    const isLarge = hasFooter && results.length === 0 && pillWidth(text, LARGE) < right - left - 10;
    const size = isLarge ? LARGE : TEXT;
    const x = lower(pillWidth(text, size), right);
    if (x === undefined) return false;
    const { value, timing, repeats } = firing;
    const firedNow = firing.step === step ? step : undefined;
    results.unshift({ value, timing, text, size, x, y: lowerY, firedNow, isRepeat: repeats !== undefined });
    return true;
  };

  const [latest, ...earlier] = firings.toReversed();
  const hasResult = latest !== undefined && addResult(latest);
  const bounds = slot.end === MAX_TIME ? words.running : format.span(slot);
  [TEXT, SMALL].some((size) => addLabel(upper, 'bounds', bounds, size));
  const hasAllResults = hasResult && earlier.every(addResult);
  const texts = phaseTexts(scene, state, step);
  if (right - left > 40 && (marks.length === 0 || phase !== 'open'))
    texts.some((text) =>
      (hasFooter ? [TEXT, SMALL] : [SMALL]).some((size) => addLabel(lower, 'phase', text, size)),
    );
  const [oldest] = results;
  if (window && oldest && hasAllResults && hasFooter) {
    // The aggregate's name is of use only right beside the results.
    const name = words.aggregates[operatorOf(trace, window.stage).aggregate];
    const said = labels.find(({ role }) => role === 'phase');
    if (!said || said.x + said.width + textWidth(name, SMALL) + 18 < oldest.x)
      addLabel(lower, 'aggregate', name, SMALL);
  }
  return {
    span: slot.key,
    id: window?.id,
    key: window?.key,
    phase,
    frame,
    title: windowTitle(scene, state, texts[0]),
    isSelected: window !== undefined && isEntity(scene.selection, 'window', window.id),
    labels,
    results,
  };
}

function latenessBand(window: WindowTrace, scale: TimeScale, { y, height }: Rectangle): LatenessBand {
  const { start, end, cleanupAt } = window;
  const [left, right] = [Math.max(scale.x(start), scale.x(end) - 10), scale.x(cleanupAt)];
  // A long band would cover the windows that follow, so it runs along their foot.
  const thickness = cleanupAt - end < lengthOf(window) / 2 ? height : Math.min(height, 9);
  const top = y + height - thickness;
  const edge = `M${left} ${y + height}H${right}${right < scale.to ? `V${top}` : ''}`;
  return { cleanupAt, box: { x: left, y: top, width: right - left, height: thickness }, edge };
}

function fillOf({ phase, firings }: SlotState, isTiny: boolean, step: number): BackdropPicture['fill'] {
  if (phase === 'future') return isTiny ? undefined : 'outline';
  if (isTiny && firings.length > 0) return 'fired';
  return phase === 'gone' && firings.at(-1)?.step === step ? 'kept' : phase;
}

function outlineName({ format, words }: Scene, span: Span, frame: Rectangle): string | undefined {
  const names =
    span.end === MAX_TIME ? [words.running] : [`${words.window} ${format.span(span)}`, words.window];
  return names.find((text) => textWidth(text, TEXT) < frame.width - 16);
}

export function backdropPicture(
  scene: Scene,
  state: SlotState,
  placed: PlacedRow,
  frame: Rectangle,
): BackdropPicture {
  const { step, isEditing, currentWindows } = scene;
  const { slot, window, phase } = state;
  const fill = fillOf(state, placed.windows === 'lines' || frame.width < 28, step);
  return {
    span: slot.key,
    id: window?.id,
    frame,
    fill,
    name: fill === 'outline' && step === 0 && !isEditing ? outlineName(scene, slot, frame) : undefined,
    band: window && phase === 'kept' ? latenessBand(window, placed.view.scale, frame) : undefined,
    isPicked: window !== undefined && isPicked(scene, 'window', window.id),
    changedNow: window && currentWindows.includes(window.id) ? step : undefined,
  };
}
