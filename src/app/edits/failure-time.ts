import { finalStep, stepAt, type StepKind, type Trace } from '../../engine/trace';
import type { ProcessingTime } from '../../scenario';

/** At one instant a failure comes before these, so it would take back any that had been shown. */
const READING: ReadonlySet<StepKind> = new Set([
  'wait',
  'send',
  'record',
  'end-of-input',
  'failure',
  'restart',
]);

/** The earliest time at which a failure leaves everything up to `step` as it was, or why there is none. */
export function failureAfter(trace: Trace, step: number): ProcessingTime | 'down' | 'finished' {
  const { steps, failures, job } = trace;
  const now = stepAt(trace, step);
  let hasRead = job.events[now.arrived - 1]?.at === now.at;
  for (let index = step; steps[index]?.at === now.at; index--)
    hasRead ||= READING.has(stepAt(trace, index).kind);
  const at = now.at + (hasRead ? 1 : 0);

  const isDown = failures.some(
    (failure) => stepAt(trace, failure.step).at < at && (failure.restartAt ?? Infinity) > at,
  );
  if (isDown) return 'down';
  const end = finalStep(trace);
  const isOver = end.kind === 'end' && end.reason === 'finished' && end.at <= at;
  return isOver && (end.at < at || job.events.at(-1)?.at !== at) ? 'finished' : at;
}
