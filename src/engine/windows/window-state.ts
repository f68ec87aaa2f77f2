import type { JobWindow } from '../../scenario/job';
import type { Recorder } from '../recorder';
import { EMPTY_CELL } from '../trace/contents';
import { NEVER, type JobNode, type Span, type WindowTrace } from '../trace/trace';
import type { Pane } from './pane';
import { FixedWindows, Sessions, type PaneIndex } from './pane-index';
import { TimerQueue } from './timer-queue';
import { maxTimestamp } from './triggers';

/** A copy of a window's state in a checkpoint. */
export interface SavedPane extends Omit<Pane, 'timers' | 'alone'> {
  contents: number;
}

export interface SavedState {
  panes: SavedPane[];
  timers: { id: number; pane: SavedPane; time: number }[];
}

const WINDOW_WORK = 6;
const NO_FIRINGS: readonly number[] = [];

/** The keyed state of one window subtask: its windows and their timers. */
export class WindowState {
  readonly timers: TimerQueue;
  /** No window that came from a checkpoint starts after this. */
  latestRestoredStart = -Infinity;
  private readonly byKey = new Map<string, PaneIndex>();

  constructor(
    private readonly recorder: Recorder,
    private readonly settings: JobWindow,
    private readonly node: JobNode,
  ) {
    this.timers = new TimerQueue(recorder);
  }

  cleanupTime(span: Span): number {
    return maxTimestamp(span) + (this.settings.time === 'event' ? this.settings.allowedLateness : 0);
  }

  panesOf(key: string): PaneIndex {
    let panes = this.byKey.get(key);
    if (!panes) {
      panes = this.settings.kind === 'session' ? new Sessions() : new FixedWindows();
      this.byKey.set(key, panes);
    }
    return panes;
  }

  open(key: string, span: Span): Pane {
    const { recorder, node } = this;
    const window: WindowTrace = {
      id: recorder.trace.windows.length,
      stage: node.group,
      node: node.id,
      key,
      start: span.start,
      end: span.end,
      dueAt: maxTimestamp(span),
      cleanupAt: this.cleanupTime(span),
      openedStep: recorder.step,
      closedStep: NEVER,
      closedBy: undefined,
      mergedInto: undefined,
      restoredFrom: undefined,
      contents: EMPTY_CELL,
      firings: NO_FIRINGS,
    };
    recorder.trace.windows.push(window);
    recorder.spend(WINDOW_WORK);
    const pane: Pane = {
      window,
      alone: [window.id],
      timers: [],
      count: 0,
      nextFiring: undefined,
      timesFired: 0,
    };
    this.panesOf(key).add(pane);
    return pane;
  }

  close(pane: Pane, cause: WindowTrace['closedBy']): void {
    this.panesOf(pane.window.key).remove(pane);
    this.retire(pane, cause);
  }

  /** Closes a window that is already out of its key's index. */
  retire(pane: Pane, cause: WindowTrace['closedBy']): void {
    const { window } = pane;
    this.timers.removeAllOf(pane);
    window.closedStep = this.recorder.step;
    window.closedBy = cause;
  }

  panes(): Pane[] {
    return [...this.byKey.values()].flatMap((panes) => panes.all());
  }

  save(): SavedState {
    const saved = new Map<Pane, SavedPane>();
    for (const pane of this.panes()) {
      const { window, count, nextFiring, timesFired } = pane;
      saved.set(pane, { window, count, nextFiring, timesFired, contents: window.contents });
    }
    this.recorder.spend(this.byKey.size + 2 * saved.size);
    const timers = this.timers
      .all()
      .map(({ traced, pane, time }) => ({ id: traced.id, pane: saved.get(pane)!, time }));
    return { panes: [...saved.values()], timers };
  }

  restore({ panes, timers }: SavedState): void {
    const restored = new Map<SavedPane, Pane>();
    for (const saved of panes) {
      const { window, contents, ...kept } = saved;
      const pane = Object.assign(this.open(window.key, window), kept);
      Object.assign(pane.window, { contents, restoredFrom: window.id });
      restored.set(saved, pane);
      this.latestRestoredStart = Math.max(this.latestRestoredStart, window.start);
    }
    for (const { pane, time } of timers) this.timers.register(restored.get(pane)!, time);
  }
}
