import type { Duration, ProcessingTime } from '../../scenario';
import { tickAfter } from '../ticks';

/** The timer of Flink's `WatermarksWithIdleness`, on a clock that stands still while alignment pauses it. */
export class IdlenessTimer {
  private sawRecord = false;
  private countdownStart: number | undefined;
  private pausedSince: ProcessingTime | undefined;
  private pausedFor: Duration = 0;

  constructor(
    private readonly timeout: Duration,
    private readonly interval: Duration,
  ) {}

  activity(): void {
    this.sawRecord = true;
  }

  checkIfIdle(now: ProcessingTime): boolean {
    if (this.sawRecord) {
      this.sawRecord = false;
      this.countdownStart = undefined;
      return false;
    }
    this.countdownStart ??= this.unpausedTime(now);
    return this.unpausedTime(now) - this.countdownStart > this.timeout;
  }

  setPaused(paused: boolean, now: ProcessingTime): void {
    this.pausedFor = now - this.unpausedTime(now);
    this.pausedSince = paused ? now : undefined;
  }

  /** Until it does, every tick changes the timer's state. */
  get isCountingDown(): boolean {
    return !this.sawRecord && this.countdownStart !== undefined;
  }

  /** The tick that will find it idle, if no record comes and no pause begins or ends. */
  idleAt(now: ProcessingTime): ProcessingTime {
    const { interval, timeout } = this;
    const nextTick = tickAfter(now, interval);
    const left = this.isCountingDown
      ? this.countdownStart! + timeout - this.unpausedTime(now)
      : nextTick + (this.sawRecord ? interval : 0) + timeout - now;
    if (left < 0) return nextTick;
    return this.pausedSince === undefined ? tickAfter(now + left, interval) : Infinity;
  }

  private unpausedTime(now: ProcessingTime): number {
    return (this.pausedSince ?? now) - this.pausedFor;
  }
}
