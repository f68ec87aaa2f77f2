import { sourceOf, stepAt } from '../../engine/trace/lookup';
import { valueAt } from '../../engine/trace/series';
import type { JobNode } from '../../engine/trace/trace';
import { humanDuration } from '../../i18n/time-format';
import type { Moment } from './moment';
import type { Wording } from './wording';

/** What a card says of its state. `brief` is for a card with no line to spare. */
export interface Note {
  text: string;
  brief: string;
  isAlert: boolean;
  /** The share of its idle timeout that is left. */
  countdown?: number;
}

function remaining(milliseconds: number): string {
  const unit = milliseconds > 99_900 ? 60_000 : 100;
  return unit === 100
    ? `${Math.ceil(milliseconds / unit) / 10} s`
    : humanDuration(Math.ceil(milliseconds / unit) * unit);
}

export function noteOf(moment: Moment, node: JobNode, { words, format }: Wording): Note | undefined {
  const { trace, step, structure, isDown } = moment;
  const waiting = moment.waiting.get(node.id);
  if (!isDown && valueAt(node.paused, step)) {
    return { text: waiting ? words.pausedWith(waiting) : words.paused, brief: words.paused, isAlert: true };
  }
  if (waiting) return { text: words.waiting(waiting), brief: '', isAlert: true };
  if (isDown) return undefined;
  if (valueAt(node.status, step) === 'idle') return { text: words.idle, brief: words.idle, isAlert: false };
  if (!node.generates) return undefined;

  const left = valueAt(node.idleAt, step) - stepAt(trace, step).at;
  if (Number.isFinite(left)) {
    const brief = remaining(Math.max(0, left));
    const timeout = sourceOf(trace, node.group).watermarks.idleTimeout ?? left;
    const countdown = Math.max(0, Math.min(1, left / timeout || 0));
    return { text: words.idleIn(brief), brief, isAlert: false, countdown };
  }
  if (node.role === 'source' && structure.inputs[node.id]!.length === 0) {
    return { text: words.noPartition, brief: '', isAlert: true };
  }
  const highest = valueAt(node.highest, step);
  return Number.isFinite(highest)
    ? { text: words.highest(format.time(highest)), brief: '', isAlert: false }
    : undefined;
}
