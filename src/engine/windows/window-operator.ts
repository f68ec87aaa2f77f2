import { MIN_TIME, type EventTime, type JobWindow, type Timing } from '../../scenario';
import type { KeyedOperator, OperatorContext } from '../keyed/keyed-operator';
import { WindowLog } from '../keyed/window-log';
import type { Recorder } from '../recorder';
import {
  countIn,
  recordOf,
  recordsIn,
  type CheckpointTrace,
  type Fate,
  type JobNode,
  type MissedWindow,
  type RecordId,
  type RecordTrace,
  type Span,
  type TimerId,
  type WindowTrace,
} from '../trace';
import { maxTimestamp, windowStart, type WindowAssigner } from './assigners';
import type { Pane, Timer } from './pane';
import { createTrigger, type Trigger } from './triggers';
import { WindowState, type SavedState } from './window-state';

/**
 * One subtask of Flink's `WindowOperator`. SQL's operators give the same results with no lateness,
 * though they keep slices where this keeps windows.
 */
export class WindowOperator implements KeyedOperator<SavedState> {
  readonly node: JobNode;
  watermark: EventTime = MIN_TIME;
  private readonly recorder: Recorder;
  private readonly log: WindowLog;
  private readonly state: WindowState;
  private readonly trigger: Trigger;
  private readonly isEventTime: boolean;

  constructor(
    private readonly context: OperatorContext,
    private readonly settings: JobWindow,
    private readonly assigner: WindowAssigner,
  ) {
    this.node = context.node;
    this.recorder = context.recorder;
    this.log = new WindowLog(this.recorder, this.node, settings.aggregate);
    this.state = new WindowState(this.recorder, settings, this.log, assigner.shape.merges);
    this.trigger = createTrigger(settings.trigger, this.state.timers);
    this.isEventTime = settings.time === 'event';
  }

  get nextTimer(): number {
    return this.state.timers.first?.time ?? Infinity;
  }

  /** The watermark as far as windows care: those in processing time are never late. */
  private get progress(): EventTime {
    return this.isEventTime ? this.watermark : MIN_TIME;
  }

  processElement(record: RecordTrace): void {
    const { recorder, state, progress } = this;
    const spans = this.assigner.assignWindows(this.isEventTime ? record.ts : recorder.now);
    recorder.spend(spans.length);
    let taken = record.windows;
    let missed: MissedWindow[] | undefined;
    let isPastAnEnd = false;
    for (const span of spans) {
      const pane = this.paneFor(record, span);
      if (!pane) {
        (missed ??= []).push({ ...span, dueAt: maxTimestamp(span), cleanupAt: state.cleanupTime(span) });
        continue;
      }
      const { window } = pane;
      const isPastEnd = window.dueAt <= progress;
      isPastAnEnd ||= isPastEnd;
      if (taken.length === 0) taken = pane.alone;
      else if (taken.length === 1) taken = taken.concat(window.id);
      else (taken as number[]).push(window.id);
      this.log.add(window, record);
      if (this.trigger.onElement(pane, record.ts, progress)) this.fire(pane, isPastEnd ? 'late' : 'early');
      state.timers.register(pane, window.cleanupAt);
    }
    // A copy has no spare capacity, and there is one for every record.
    record.windows = taken.length > 2 ? taken.slice() : taken;
    if (missed) record.missed = missed;
    if (taken.length === 0) record.fate = this.fateOfSkipped(record);
    else record.fate = isPastAnEnd ? 'late' : record.ts <= progress ? 'behind' : 'on-time';
  }

  runTimerDueBy(time: number): boolean {
    const timer = this.state.timers.first;
    if (!timer || timer.time > time) return false;
    this.state.timers.remove(timer);
    this.onTimer(timer);
    return true;
  }

  snapshotState(checkpoint: CheckpointTrace): SavedState {
    return this.state.save(checkpoint);
  }

  restoreState(saved: SavedState): void {
    this.state.restore(saved);
  }

  discardState(): WindowTrace[] {
    const panes = this.state.panes();
    for (const pane of panes) this.state.retire(pane, 'failure');
    return panes.map(({ window }) => window);
  }

  private onTimer({ pane, time, traced }: Timer): void {
    const { recorder } = this;
    const { window } = pane;
    const hasContents = countIn(recorder.trace.contents, window.contents) > 0;
    const isCleanup = time === window.cleanupAt;
    recorder.expect({ kind: 'fire', firing: recorder.trace.firings.length });
    if (!hasContents) recorder.settle();
    const fires = this.trigger.onTimer(pane, time) && hasContents;
    if (fires) this.fire(pane, time < window.dueAt ? 'early' : 'on-time', traced.id);
    else if (isCleanup) recorder.begin({ kind: 'cleanup', window: window.id });
    recorder.settle();
    recorder.spend(1);
    traced.endStep = recorder.step;
    if (isCleanup) this.state.cleanUp(pane);
  }

  /** The window that takes a record, or none if that window is late. Sessions merge before the test. */
  private paneFor(record: RecordTrace, span: Span): Pane | undefined {
    const { key } = record;
    const found = this.state.panesOf(key).find(span);
    const first = found.length > 0 ? found[0] : undefined;
    if (!this.assigner.shape.merges)
      return this.state.cleanupTime(span) <= this.progress ? undefined : (first ?? this.open(record, span));
    const start = Math.min(span.start, first?.window.start ?? Infinity);
    const end = Math.max(span.end, found.at(-1)?.window.end ?? -Infinity);
    const whole = first ? { start, end } : span;
    if (this.state.cleanupTime(whole) <= this.progress) return undefined;
    if (!first) return this.open(record, span);
    return first.window.start === start && first.window.end === end ? first : this.merge(key, whole, found);
  }

  private open({ key, id }: RecordTrace, span: Span): Pane {
    const pane = this.state.open(key, span);
    if (span.start < this.state.latestRestoredStart) this.inheritRows(pane.window, id);
    return pane;
  }

  /**
   * SQL's group HOP keeps each row once, until the last window that holds it has fired. So a window
   * that opens again after a restore has the rows from before that later windows still need.
   */
  private inheritRows(window: WindowTrace, arriving: RecordId): void {
    const { recorder, settings } = this;
    const { trace } = recorder;
    if (!this.isEventTime || settings.kind !== 'sliding' || trace.job.api !== 'sql-group-window') return;
    const { size, slide } = settings;
    for (let start = window.start + slide; start < window.end; start += slide) {
      const [later] = this.state.panesOf(window.key).find({ start, end: start + size });
      const rows = later ? recordsIn(trace.contents, later.window.contents) : [];
      recorder.spend(1 + rows.length);
      for (const row of rows.map((id) => recordOf(trace, id))) {
        if (row.id !== arriving && row.ts < Math.min(start + slide, window.end)) this.log.add(window, row);
      }
    }
  }

  private merge(key: string, span: Span, absorbed: readonly Pane[]): Pane {
    const { state } = this;
    for (const each of absorbed) state.panesOf(key).remove(each);
    const pane = state.open(key, span);
    this.trigger.onMerge(pane, absorbed, this.progress);
    for (const each of absorbed) {
      this.log.merge(pane.window, each.window);
      state.retire(each, 'merge');
    }
    return pane;
  }

  private fire(pane: Pane, timing: Timing, timer?: TimerId): void {
    const purged = this.settings.trigger.purging ?? false;
    const firing = this.log.fire(pane.window, { timing, watermark: this.watermark, timer, purged });
    this.context.emit(firing, ++pane.timesFired);
  }

  /**
   * DataStream reports a record that no window took only if the record itself is late.
   * SQL asks that of the last window that starts at or before the row, even if the row is past its end.
   */
  private fateOfSkipped({ ts, missed }: RecordTrace): Fate {
    if (this.recorder.trace.job.api !== 'datastream') {
      const { length, grid } = this.assigner.shape;
      const last = grid && { end: windowStart(ts, 0, grid.size) + length };
      return missed.length > 0 || (last && maxTimestamp(last) <= this.progress) ? 'dropped' : 'no-window';
    }
    if (ts + this.settings.allowedLateness > this.progress) return 'no-window';
    return this.settings.sideOutput ? 'side-output' : 'dropped';
  }
}
