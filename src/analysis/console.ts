import { countUpTo, eventOf, firingOf, recordOf, windowOf, type Trace } from '../engine/trace';
import { lineWriter, type ConsoleLine } from './console-text';
import type { Entity } from './entity';

/** Every line of a run, in order. The text is made apart, since only a screenful is ever read. */
export function consoleLines(trace: Trace): ConsoleLine[] {
  const lastStage = trace.job.windows.length - 1;
  const lines: ConsoleLine[] = trace.arrivals.map((step, index) => ({ step, kind: 'input', id: index + 1 }));
  for (const { step, id, window } of trace.firings) {
    if (windowOf(trace, window).stage === lastStage) lines.push({ step, kind: 'result', id });
  }
  for (const { fate, placedStep, id } of trace.records) {
    if (fate === 'side-output') lines.push({ step: placedStep, kind: 'side-output', id });
  }
  for (const { step, restartStep, id } of trace.failures) {
    lines.push({ step, kind: 'failure', id });
    if (restartStep < trace.steps.length) lines.push({ step: restartStep, kind: 'restart', id });
  }
  return lines.toSorted((a, b) => a.step - b.step);
}

export function lineCountAt(lines: readonly ConsoleLine[], step: number): number {
  return countUpTo(lines, step, (line) => line.step);
}

/** What the job writes to its standard output. */
export function printedLines(trace: Trace, zone = 'UTC'): string[] {
  const write = lineWriter(trace, zone);
  return consoleLines(trace)
    .filter(({ kind }) => kind === 'result' || kind === 'side-output')
    .map(write);
}

/** What to light when a line is pointed at. */
export function entityOfLine(trace: Trace, { kind, id, step }: ConsoleLine): Entity | undefined {
  if (kind === 'result') return { kind: 'window', id: firingOf(trace, id).window };
  if (kind === 'side-output') return { kind: 'record', id };
  if (kind !== 'input') return undefined;
  const { records } = trace;
  const from = countUpTo(records, step - 1, ({ readStep }) => readStep);
  // It is read in the step of its arrival unless it had to wait.
  let record = eventOf(trace, id).ts === undefined ? records.length : from;
  while (record < records.length && recordOf(trace, record).event !== id) record++;
  return record < records.length ? { kind: 'record', id: record } : undefined;
}
