import {
  MAX_TIME,
  type Duration,
  type EventTime,
  type JobWatermarks,
  type ProcessingTime,
} from '../../scenario';
import { RunningGenerator } from '../generators/running-generator';
import type { WatermarkOutput } from '../generators/watermark-generator';
import type { Output } from '../network/output';
import { isMarker } from '../new-record';
import type { Recorder } from '../recorder';
import type { Ticker } from '../ticks';
import { eventOf, strategyOf, type EventRecord, type JobNode } from '../trace';
import { WatermarkEmitter } from './watermark-emitter';
import { WatermarkReport } from './watermark-report';

/** `assignTimestampsAndWatermarks`: one generator for all that a subtask sees. */
export class TimestampsAndWatermarksOperator implements Output<EventRecord>, Ticker {
  readonly interval: Duration;
  private readonly generator: RunningGenerator;
  private readonly emitter: WatermarkEmitter;
  private readonly report: WatermarkReport;
  private readonly offers: WatermarkOutput;
  private readonly readsClock: boolean;
  private isFinished = false;

  constructor(
    private readonly recorder: Recorder,
    watermarks: JobWatermarks,
    private readonly node: JobNode,
    private readonly output: Output,
  ) {
    this.interval = watermarks.interval;
    this.readsClock = strategyOf(recorder.trace, node.group).readsClock;
    this.generator = new RunningGenerator(recorder, watermarks, node);
    this.emitter = new WatermarkEmitter(output);
    this.report = new WatermarkReport(recorder, node);
    this.offers = {
      emitWatermark: (value, basis) => {
        this.report.offer(node, value, basis, value > this.emitter.emitted);
        this.emitter.emitWatermark(value);
      },
      markIdle: () => {
        this.report.wentIdle(node, this.generator.quietSince);
        this.emitter.setIdle(true);
      },
    };
  }

  get due(): ProcessingTime {
    return this.isFinished ? Infinity : this.generator.due;
  }

  get followsClock(): boolean {
    return this.readsClock && !this.isFinished && !this.generator.isIdle;
  }

  /** The record goes first, so it never meets the watermark that it causes. */
  record(record: EventRecord): void {
    const event = eventOf(this.recorder.trace, record.event);
    this.recorder.noteHighest(this.node, record);
    if (!isMarker(record)) this.output.record(record);
    this.report.expectAfter(event);
    this.generator.onEvent(event, this.offers);
    this.recorder.settle();
  }

  tick(): void {
    this.report.expectTick(this.readsClock);
    this.generator.onPeriodicEmit(this.offers);
    this.recorder.settle();
  }

  /** Only the end of input passes. The last tick of Flink's `finish()` follows it. */
  watermark(value: EventTime): void {
    if (value !== MAX_TIME) return;
    this.emitter.emitWatermark(value);
    this.tick();
    this.isFinished = true;
    this.recorder.note(this.node.idleAt, Infinity);
  }

  status(): void {}

  barrier(checkpoint: number): void {
    this.output.barrier(checkpoint);
  }
}
