import type { Firing, Trace } from '../trace/trace';
import type { Pane } from '../windows/pane';

/** Tells which results had already been emitted before a failure. */
export class RepeatFinder {
  private readonly earlier = new Map<string, Firing>();

  constructor(private readonly trace: Trace) {}

  /** The same window firing for the nth time twice can only be a second life of that window. */
  mark(firing: Firing, { window, timesFired }: Pane): void {
    const { contents, records, failures, job } = this.trace;
    // A running aggregate emits once for each record, so the record names the result.
    const isRunning = job.windows[window.stage]!.kind === 'none';
    const record = isRunning ? records[contents.added[firing.contents]!]! : undefined;
    const occasion = record && record.event !== undefined ? record.event : timesFired;
    const name = `${window.stage} ${window.start} ${window.end} ${occasion} ${window.key}`;
    const earlier = this.earlier.get(name);
    if (earlier && earlier.step < (failures.at(-1)?.step ?? 0)) firing.repeats = earlier.id;
    this.earlier.set(name, firing);
  }
}
