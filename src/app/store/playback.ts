import { lastStep, nextEventStep, nextFiringStep, previousEventStep } from '../../analysis/cursor';
import type { Trace } from '../../engine/trace/trace';
import { getLab, moveCursor, pause } from './lab';

/** Moves the cursor, and stops playing. */
export function seek(step: number): void {
  moveCursor(step);
}

export function stepBy(steps: number): void {
  seek(getLab().step + steps);
}

/** The next step at which the guide has something to say. */
function nextPause(): number {
  const { run, step } = getLab();
  return run?.guide?.pauses.find((at) => at > step) ?? Infinity;
}

/** Goes where `find` says, but not forward past one of the guide's stops. */
function skip(find: (trace: Trace, step: number) => number): void {
  const { run, step } = getLab();
  if (run) seek(Math.min(find(run.trace, step), nextPause()));
}

export const toNextStop = (): void => seek(nextPause());
export const toNextEvent = (): void => skip(nextEventStep);
export const toPreviousEvent = (): void => skip(previousEventStep);
export const toNextFiring = (): void => skip((trace, step) => nextFiringStep(trace, step) ?? lastStep(trace));

/** One step of playing. */
export function advance(): void {
  const { run, step } = getLab();
  if (!run) return;
  const next = Math.min(step + 1, lastStep(run.trace));
  moveCursor(next, next < lastStep(run.trace) && next !== nextPause());
}

/** At the end of the run it starts over. */
export function play(): void {
  const { run, step } = getLab();
  if (run && step === lastStep(run.trace)) seek(0);
  advance();
}

export function togglePlay(): void {
  if (getLab().playing) pause();
  else play();
}
