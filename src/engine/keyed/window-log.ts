import type { Aggregate } from '../../scenario';
import type { Recorder } from '../recorder';
import {
  EMPTY_CELL,
  merged,
  NEVER,
  purged,
  resultOf,
  withRecord,
  type Firing,
  type JobNode,
  type RecordTrace,
  type Span,
  type WindowTrace,
} from '../trace';

const WINDOW_WORK = 6;
const NO_FIRINGS: readonly never[] = [];

/** Writes into the trace what one subtask holds for a key, and the results that come of it. */
export class WindowLog {
  constructor(
    private readonly recorder: Recorder,
    private readonly node: JobNode,
    private readonly aggregate: Aggregate,
  ) {}

  open(key: string, { start, end }: Span, dueAt: number, cleanupAt: number): WindowTrace {
    const { recorder, node } = this;
    const window: WindowTrace = {
      id: recorder.trace.windows.length,
      stage: node.group,
      node: node.id,
      key,
      start,
      end,
      dueAt,
      cleanupAt,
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
    return window;
  }

  /** A new window that continues one from a checkpoint. */
  reopen(saved: WindowTrace, contents: number): WindowTrace {
    const window = this.open(saved.key, saved, saved.dueAt, saved.cleanupAt);
    return Object.assign(window, { contents, restoredFrom: saved.id });
  }

  add(window: WindowTrace, record: RecordTrace): void {
    const { trace, step } = this.recorder;
    window.contents = withRecord(trace.contents, step, window.contents, record, this.aggregate);
  }

  merge(window: WindowTrace, absorbed: WindowTrace): void {
    const { trace, step } = this.recorder;
    window.contents = merged(trace.contents, step, window.contents, absorbed.contents, this.aggregate);
    absorbed.mergedInto = window.id;
  }

  /** For a window that is not empty. */
  fire(window: WindowTrace, how: Pick<Firing, 'timing' | 'watermark' | 'timer' | 'purged'>): Firing {
    const { trace, step } = this.recorder;
    const firing: Firing = {
      id: trace.firings.length,
      step,
      window: window.id,
      contents: window.contents,
      value: resultOf(trace.contents, window.contents, this.aggregate)!,
      timing: how.timing,
      watermark: how.watermark,
      timer: how.timer,
      purged: how.purged,
      repeats: undefined,
    };
    trace.firings.push(firing);
    this.recorder.spend(1);
    if (window.firings.length === 0) window.firings = [firing.id];
    else (window.firings as number[]).push(firing.id);
    if (how.purged) window.contents = purged(trace.contents, step, window.contents);
    return firing;
  }

  close(window: WindowTrace, cause: WindowTrace['closedBy']): void {
    window.closedStep = this.recorder.step;
    window.closedBy = cause;
  }
}
