import {
  MAX_TIME,
  type Duration,
  type EventTime,
  type JobWatermarks,
  type ProcessingTime,
} from '../../scenario';
import type { Output } from '../network/output';
import type { Recorder } from '../recorder';
import { tickAfter, type Ticker } from '../ticks';
import { eventOf, type EventRecord, type JobNode } from '../trace';
import { WatermarkReport } from './watermark-report';

/** One timer serves both the periodic watermark and the idle timeout. */
function timerPeriod({ interval, idleTimeout = 0 }: JobWatermarks): Duration {
  if (interval === 0 || idleTimeout === 0) return Math.max(interval, idleTimeout);
  const shorter = Math.min(interval, idleTimeout);
  return shorter * 5 < Math.max(interval, idleTimeout) ? shorter : Math.max(Math.floor(shorter / 5), 1);
}

/** SQL's `WATERMARK FOR` where it is not pushed into the source. */
export class WatermarkAssignerOperator implements Output<EventRecord>, Ticker {
  readonly interval: Duration;
  readonly followsClock = false;
  due: ProcessingTime = Infinity;
  /** Both start at 0, so no watermark of 0 or less is ever emitted. */
  private current: EventTime = 0;
  private emitted: EventTime = 0;
  private isIdle = false;
  private sawRecord = true;
  private countdownStart: ProcessingTime;
  private quietSince: ProcessingTime;
  private readonly firstEmitAt: ProcessingTime;
  private readonly report: WatermarkReport;

  constructor(
    private readonly recorder: Recorder,
    private readonly watermarks: JobWatermarks<'sql'>,
    private readonly node: JobNode,
    private readonly output: Output,
  ) {
    this.interval = timerPeriod(watermarks);
    this.countdownStart = this.quietSince = recorder.now;
    this.firstEmitAt = tickAfter(recorder.now + watermarks.interval - 1, this.interval);
    this.report = new WatermarkReport(recorder, node);
    this.plan();
  }

  record(record: EventRecord): void {
    const { recorder, watermarks } = this;
    this.sawRecord = true;
    this.quietSince = recorder.now;
    this.setIdle(false);
    recorder.noteHighest(this.node, record);
    this.current = Math.max(this.current, record.ts - watermarks.delay);
    this.output.record(record);
    // Flink compares a distance in event time with the interval in processing time.
    if (this.current - this.emitted > watermarks.interval) {
      this.report.expectAfter(eventOf(recorder.trace, record.event));
      this.advance();
    }
    this.plan();
  }

  tick(): void {
    const { now } = this.recorder;
    this.report.expectTick(false);
    if (this.emitAfter(now - 1) === now) this.advance();
    if (this.sawRecord) this.countdownStart = now;
    this.sawRecord = false;
    if (!this.isIdle && this.countdownStart + (this.watermarks.idleTimeout ?? Infinity) <= now) {
      this.report.expectTick(false);
      this.report.wentIdle(this.node, this.quietSince);
      this.setIdle(true);
    }
    this.recorder.settle();
    this.plan();
  }

  watermark(value: EventTime): void {
    if (value !== MAX_TIME) return;
    this.setIdle(false);
    this.current = this.emitted = value;
    this.output.watermark(value);
    this.plan();
  }

  status(idle: boolean): void {
    this.setIdle(idle);
  }

  barrier(checkpoint: number): void {
    this.output.barrier(checkpoint);
  }

  private advance(): void {
    if (this.current <= this.emitted) return;
    this.emitted = this.current;
    this.report.offer(this.node, this.current, this.current + this.watermarks.delay, false);
    this.output.watermark(this.current);
  }

  private setIdle(idle: boolean): void {
    if (idle !== this.isIdle) this.output.status(idle);
    this.isIdle = idle;
  }

  /** The periodic emit runs on the first timer that is a whole watermark interval after the last. */
  private emitAfter(time: ProcessingTime): ProcessingTime {
    const { interval } = this.watermarks;
    if (interval === 0) return Infinity;
    if (time < this.firstEmitAt) return this.firstEmitAt;
    return this.firstEmitAt + tickAfter(time - this.firstEmitAt, tickAfter(interval - 1, this.interval));
  }

  private plan(): void {
    const { now } = this.recorder;
    const nextTick = tickAfter(now, this.interval);
    const timeout =
      this.isIdle || this.current === MAX_TIME ? Infinity : (this.watermarks.idleTimeout ?? Infinity);
    const idleAt = tickAfter((this.sawRecord ? nextTick : this.countdownStart) + timeout - 1, this.interval);
    const idleCheck = this.sawRecord && timeout < Infinity ? nextTick : idleAt;
    this.due = Math.min(idleCheck, this.current > this.emitted ? this.emitAfter(now) : Infinity);
    this.recorder.note(this.node.idleAt, idleAt);
  }
}
