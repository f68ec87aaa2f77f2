import { windowOf, type Firing, type Trace } from '../trace';

/** Tells which results had already been emitted before a failure. */
export class RepeatFinder {
  private readonly earlier = new Map<string, Firing>();

  constructor(private readonly trace: Trace) {}

  /** The same window firing for the nth time twice can only be a second life of that window. */
  mark(firing: Firing, occasion: number): void {
    const { failures } = this.trace;
    const window = windowOf(this.trace, firing.window);
    const name = `${window.stage} ${window.start} ${window.end} ${occasion} ${window.key}`;
    const earlier = this.earlier.get(name);
    if (earlier && earlier.step < (failures.at(-1)?.step ?? 0)) firing.repeats = earlier.id;
    this.earlier.set(name, firing);
  }
}
