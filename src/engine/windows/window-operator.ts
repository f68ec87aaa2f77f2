import type { JobWindow } from '../../scenario/job';
import type { Timing } from '../../scenario/result';
import { MIN_TIME, type EventTime } from '../../scenario/time';
import type { Recorder } from '../recorder';
import { floorMod } from '../ticks';
import { merged, purged, resultOf, withRecord } from '../trace/contents';
import type { TimerId } from '../trace/ids';
import type { Fate, Firing, JobNode, MissedWindow, RecordTrace, Span } from '../trace/trace';
import { assignWindows } from './assigners';
import { inheritRows } from './inherit-rows';
import type { Pane, Timer } from './pane';
import { createTrigger, maxTimestamp, type Trigger } from './triggers';
import { WindowState } from './window-state';

/**
 * One subtask of Flink's `WindowOperator`. SQL's operators give the same results with no lateness,
 * though they keep slices where this keeps windows.
 */
export class WindowOperator {
  readonly state: WindowState;
  watermark: EventTime = MIN_TIME;
  private readonly trigger: Trigger;
  private readonly isEventTime: boolean;
  private readonly sharesRows: boolean;

  constructor(
    private readonly recorder: Recorder,
    private readonly settings: JobWindow,
    readonly node: JobNode,
    private readonly onFiring: (firing: Firing, pane: Pane) => void,
  ) {
    this.state = new WindowState(recorder, settings, node);
    this.trigger = createTrigger(settings, this.state.timers);
    this.isEventTime = settings.time === 'event' && settings.kind !== 'none';
    this.sharesRows =
      this.isEventTime && settings.kind === 'sliding' && recorder.trace.job.api === 'sql-group-window';
  }

  /** The watermark as far as windows care: those in processing time are never late. */
  private get progress(): EventTime {
    return this.isEventTime ? this.watermark : MIN_TIME;
  }

  processElement(record: RecordTrace): void {
    const { recorder, settings, state, progress } = this;
    record.placedStep = recorder.beginRecord(record.id);
    record.target = this.node.id;
    record.watermark = this.watermark;

    const spans = assignWindows(settings, this.isEventTime ? record.ts : recorder.now);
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
      const isPastEnd = maxTimestamp(window) <= progress;
      isPastAnEnd ||= isPastEnd;
      if (taken.length === 0) taken = pane.alone;
      else if (taken.length === 1) taken = [taken[0]!, window.id];
      else (taken as number[]).push(window.id);
      window.contents = withRecord(
        recorder.trace.contents,
        record.placedStep,
        window.contents,
        record,
        settings.aggregate,
      );
      if (this.trigger.onElement(pane, record.ts, progress)) {
        this.fire(pane, settings.kind === 'none' ? 'on-time' : isPastEnd ? 'late' : 'early');
      }
      if (settings.kind !== 'none') state.timers.register(pane, window.cleanupAt);
    }
    // A copy has no spare capacity, and there is one for every record.
    record.windows = taken.length > 2 ? taken.slice() : taken;
    if (missed) record.missed = missed;
    if (taken.length === 0) record.fate = this.fateOfSkipped(record);
    else record.fate = isPastAnEnd ? 'late' : record.ts <= progress ? 'behind' : 'on-time';
  }

  /** Runs the earliest timer if its time has come, and says whether there was one. */
  runTimerDueBy(time: number): boolean {
    const timer = this.state.timers.first;
    if (!timer || timer.time > time) return false;
    this.state.timers.remove(timer);
    this.onTimer(timer);
    return true;
  }

  private onTimer({ pane, time, traced }: Timer): void {
    const { recorder } = this;
    const { window } = pane;
    const hasContents = recorder.trace.contents.count[window.contents]! > 0;
    const isCleanup = time === window.cleanupAt;
    recorder.expect({ kind: 'fire', firing: recorder.trace.firings.length });
    if (!hasContents) recorder.settle();
    const fires = this.trigger.onTimer(pane, time) && hasContents;
    if (fires) this.fire(pane, time < maxTimestamp(window) ? 'early' : 'on-time', traced.id);
    else if (isCleanup) recorder.begin({ kind: 'cleanup', window: window.id });
    recorder.settle();
    recorder.spend(1);
    traced.endStep = recorder.step;
    if (isCleanup) this.state.close(pane, 'cleanup');
  }

  /** The window that takes a record, or none if that window is late. Sessions merge before the test. */
  private paneFor(record: RecordTrace, span: Span): Pane | undefined {
    const { key } = record;
    const found = this.state.panesOf(key).find(span);
    const first = found.length > 0 ? found[0] : undefined;
    if (this.settings.kind !== 'session')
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
    if (this.sharesRows && span.start < this.state.latestRestoredStart)
      inheritRows(this.recorder, this.settings, this.state, pane, id);
    return pane;
  }

  private merge(key: string, span: Span, absorbed: readonly Pane[]): Pane {
    const { state, recorder } = this;
    for (const each of absorbed) state.panesOf(key).remove(each);
    const pane = state.open(key, span);
    const { window } = pane;
    this.trigger.onMerge(pane, absorbed, this.progress);
    for (const each of absorbed) {
      const { contents } = each.window;
      window.contents = merged(
        recorder.trace.contents,
        recorder.step,
        window.contents,
        contents,
        this.settings.aggregate,
      );
      each.window.mergedInto = window.id;
      state.retire(each, 'merge');
    }
    return pane;
  }

  private fire(pane: Pane, timing: Timing, timer?: TimerId): void {
    const { trace, step } = this.recorder;
    const { window } = pane;
    const purges = this.settings.trigger.purging ?? false;
    const firing: Firing = {
      id: trace.firings.length,
      step,
      window: window.id,
      contents: window.contents,
      value: resultOf(trace.contents, window.contents, this.settings.aggregate)!,
      timing,
      watermark: this.watermark,
      timer,
      purged: purges,
      repeats: undefined,
    };
    trace.firings.push(firing);
    this.recorder.spend(1);
    if (window.firings.length === 0) window.firings = [firing.id];
    else (window.firings as number[]).push(firing.id);
    if (purges) window.contents = purged(trace.contents, step, window.contents);
    pane.timesFired++;
    this.onFiring(firing, pane);
  }

  /**
   * DataStream reports a record that no window took only if the record itself is late.
   * SQL asks that of the last window that starts at or before the row, even if the row is past its end.
   */
  private fateOfSkipped({ ts, missed }: RecordTrace): Fate {
    if (this.recorder.trace.job.api !== 'datastream') {
      const { slide, size } = this.settings;
      return missed.length > 0 || ts - floorMod(ts, slide) + size - 1 <= this.progress
        ? 'dropped'
        : 'no-window';
    }
    if (ts + this.settings.allowedLateness > this.progress) return 'no-window';
    return this.settings.sideOutput ? 'side-output' : 'dropped';
  }
}
