import type { JobEvent, JobWatermarks, ProcessingTime } from '../../scenario';
import type { Recorder } from '../recorder';
import { tickAfter } from '../ticks';
import type { JobNode } from '../trace';
import { generatorFactory } from './generators';
import { IdlenessTimer } from './idleness-timer';
import type { WatermarkGenerator, WatermarkOutput } from './watermark-generator';

/** A generator wrapped as by `withIdleness`, which also knows the next tick that it needs. */
export class RunningGenerator {
  due: ProcessingTime;
  isIdle = false;
  quietSince: ProcessingTime;
  private readonly generator: WatermarkGenerator;
  private readonly idleness: IdlenessTimer | undefined;

  constructor(
    private readonly recorder: Recorder,
    private readonly watermarks: JobWatermarks,
    /** Where its countdown shows. A source's main generator has no node unless the subtask is spare. */
    private readonly node: JobNode | undefined,
  ) {
    const { idleTimeout, interval } = watermarks;
    this.generator = generatorFactory(watermarks).create();
    this.idleness = idleTimeout === undefined ? undefined : new IdlenessTimer(idleTimeout, interval);
    this.quietSince = recorder.now;
    this.due = tickAfter(recorder.now, interval);
    this.plan();
  }

  onEvent(event: JobEvent, output: WatermarkOutput): void {
    const { now } = this.recorder;
    this.idleness?.activity();
    this.isIdle = false;
    this.quietSince = now;
    this.due = tickAfter(now, this.watermarks.interval);
    this.plan();
    this.generator.onEvent(event, output, now);
  }

  onPeriodicEmit(output: WatermarkOutput): void {
    const { now } = this.recorder;
    const wasIdle = this.isIdle;
    this.isIdle = this.idleness?.checkIfIdle(now) ?? false;
    if (!this.isIdle) this.generator.onPeriodicEmit(output, now);
    else if (!wasIdle) output.markIdle();
    this.due = Infinity;
    this.plan();
  }

  setPaused(paused: boolean): void {
    if (!this.idleness) return;
    this.idleness.setPaused(paused, this.recorder.now);
    this.plan();
  }

  private plan(): void {
    const { idleness, recorder, node } = this;
    if (!idleness) return;
    const idleAt = this.isIdle ? Infinity : idleness.idleAt(recorder.now);
    this.due = idleness.isCountingDown ? idleAt : tickAfter(recorder.now, this.watermarks.interval);
    if (node) recorder.note(node.idleAt, idleAt);
  }
}
