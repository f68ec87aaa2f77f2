import { countUpTo, stepAt, type Step, type Trace } from '../../engine/trace';
import { lastStep } from '../index';

/** One cursor over two runs of the same events: at position `i`, each run stands at its list's step. */
export interface SharedCursor {
  left: number[];
  right: number[];
}

/** The index just past the steps that share this one's event count and time. The last step stands alone. */
function endOfMoment(trace: Trace, from: number): number {
  const { arrived, at } = stepAt(trace, from);
  const isSameMoment = (step: Step): boolean => step.arrived === arrived && step.at === at;
  let to = from + 1;
  while (to < lastStep(trace) && isSameMoment(stepAt(trace, to))) to++;
  return to;
}

/** Every step of both runs, in order of event and processing time. Like steps of one moment go together. */
export function shareCursor(a: Trace, b: Trace): SharedCursor {
  const cursor: SharedCursor = { left: [0], right: [0] };
  const [lastA, lastB] = [a.steps.length - 1, b.steps.length - 1];
  let [i, j, momentEndA, momentEndB] = [1, 1, 0, 0];
  while (i < lastA || j < lastB) {
    const [x, y] = [stepAt(a, i), stepAt(b, j)];
    let order = i === lastA ? 1 : j === lastB ? -1 : x.at - y.at || x.arrived - y.arrived;
    if (order === 0 && x.kind !== y.kind) {
      if (momentEndA <= i) momentEndA = endOfMoment(a, i);
      if (momentEndB <= j) momentEndB = endOfMoment(b, j);
      // The side with more left to do in this moment goes alone.
      order = momentEndB - j - (momentEndA - i) || -1;
    }
    if (order <= 0) i++;
    if (order >= 0) j++;
    cursor.left.push(i - 1);
    cursor.right.push(j - 1);
  }
  cursor.left.push(lastA);
  cursor.right.push(lastB);
  return cursor;
}

/** The position at which one side takes a step. */
export function positionOfStep(steps: readonly number[], step: number): number {
  return countUpTo(steps, step - 1, Number);
}

export function actsAt(steps: readonly number[], position: number): boolean {
  return position === 0 || steps[position] !== steps[position - 1];
}
