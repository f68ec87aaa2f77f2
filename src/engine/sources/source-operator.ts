import {
  MAX_TIME,
  MIN_TIME,
  takesMarkers,
  type Duration,
  type EventTime,
  type JobWatermarks,
  type ProcessingTime,
} from '../../scenario';
import { LINE_BEHAVIOUR } from '../flink-lines';
import { RunningGenerator } from '../generators/running-generator';
import type { WatermarkOutput } from '../generators/watermark-generator';
import { CombinedWatermarkStatus, type PartialWatermark } from '../network/combined-watermark-status';
import type { Output } from '../network/output';
import { isMarker } from '../new-record';
import type { Recorder } from '../recorder';
import type { Ticker } from '../ticks';
import { eventOf, strategyOf, type EventRecord, type JobNode } from '../trace';
import { WatermarkEmitter } from './watermark-emitter';
import { WatermarkReport } from './watermark-report';

export interface Split extends PartialWatermark {
  node: JobNode;
  generator: RunningGenerator;
  /** Offers after a record are combined at once; those of a tick, when all splits have offered. */
  immediate: WatermarkOutput;
  deferred: WatermarkOutput;
}

/** Hears of each change that watermark alignment acts on. */
export interface WatermarkUpdateListener {
  splitChanged(split: Split): void;
  subtaskChanged(): void;
}

/** A source subtask with a generator for each split, and a main generator that never sees a record. */
export class SourceOperator implements Output<EventRecord>, Ticker {
  readonly interval: Duration;
  readonly splits: Split[];
  readonly main: RunningGenerator;
  readonly emitter: WatermarkEmitter;
  listener: WatermarkUpdateListener | undefined;
  isFinished = false;
  due: ProcessingTime = Infinity;
  private readonly splitOfPartition: Map<number, Split>;
  private readonly combined: CombinedWatermarkStatus;
  private readonly mainOutput: WatermarkOutput;
  private readonly report: WatermarkReport;
  private readonly readsClock: boolean;
  /** Flink's `IdlenessManager`: the subtask is idle once both sides are, and both start so. */
  private readonly idleSides = { splits: true, main: true };

  constructor(
    private readonly recorder: Recorder,
    watermarks: JobWatermarks,
    readonly node: JobNode,
    partitions: JobNode[],
    private readonly output: Output,
  ) {
    this.interval = watermarks.interval;
    this.readsClock = strategyOf(recorder.trace, node.group).readsClock;
    this.emitter = new WatermarkEmitter(output);
    this.report = new WatermarkReport(recorder, node);
    this.splits = partitions.map((partition) => this.createSplit(watermarks, partition));
    this.splitOfPartition = new Map(this.splits.map((split) => [split.node.id, split]));
    const { flushesWhenAllIdle } = LINE_BEHAVIOUR[recorder.trace.job.flink];
    this.combined = new CombinedWatermarkStatus(this.splits, flushesWhenAllIdle);
    this.main = new RunningGenerator(recorder, watermarks, node.generates ? node : undefined);
    this.mainOutput = {
      emitWatermark: (value, basis) => {
        if (node.generates) this.report.offer(node, value, basis, value > this.emitter.emitted);
        this.emitFrom('main', value);
      },
      markIdle: () => {
        if (node.generates) this.report.wentIdle(node, this.main.quietSince);
        this.markSideIdle('main');
      },
    };
    this.plan();
  }

  get followsClock(): boolean {
    if (!this.readsClock || this.isFinished) return false;
    return !this.main.isIdle || this.splits.some((split) => !split.generator.isIdle);
  }

  record(record: EventRecord): void {
    const event = eventOf(this.recorder.trace, record.event);
    const split = this.splitOfPartition.get(record.partition)!;
    if (!isMarker(record)) this.output.record(record);
    this.report.expectAfter(event);
    split.generator.onEvent(event, split.immediate);
    this.recorder.settle();
    this.due = Math.min(this.due, split.generator.due);
  }

  tick(): void {
    this.report.expectTick(this.readsClock);
    for (const split of this.splits) split.generator.onPeriodicEmit(split.deferred);
    this.combine();
    this.main.onPeriodicEmit(this.mainOutput);
    this.recorder.settle();
    this.plan();
  }

  /** The end of input comes from the task and goes round the emitter, so it does not end idleness. */
  watermark(value: EventTime): void {
    this.isFinished = value === MAX_TIME;
    for (const { node } of this.splits) {
      this.recorder.set(node.watermark, value);
      this.recorder.set(node.idleAt, Infinity);
    }
    this.recorder.set(this.node.idleAt, Infinity);
    this.plan();
    this.output.watermark(value);
  }

  status(): void {}

  barrier(checkpoint: number): void {
    this.output.barrier(checkpoint);
  }

  /** Works out the next tick again, as after a pause. */
  plan(): void {
    this.due = this.main.due;
    for (const { generator } of this.splits) if (generator.due < this.due) this.due = generator.due;
    if (this.isFinished) this.due = Infinity;
  }

  private createSplit(watermarks: JobWatermarks, node: JobNode): Split {
    const deferred: WatermarkOutput = {
      emitWatermark: (value, basis) => {
        if (value <= split.watermark && !split.idle && !takesMarkers(watermarks)) return;
        this.report.offer(node, value, basis, true);
        this.updateSplit(split, Math.max(split.watermark, value), false);
      },
      markIdle: () => {
        this.report.wentIdle(node, split.generator.quietSince);
        this.updateSplit(split, split.watermark, true);
      },
    };
    const immediate: WatermarkOutput = {
      ...deferred,
      emitWatermark: (value, basis) => {
        const rises = value > split.watermark;
        deferred.emitWatermark(value, basis);
        if (rises && value > this.combined.watermark) this.combine();
      },
    };
    const generator = new RunningGenerator(this.recorder, watermarks, node);
    const split: Split = { node, watermark: MIN_TIME, idle: false, generator, immediate, deferred };
    return split;
  }

  private updateSplit(split: Split, watermark: EventTime, idle: boolean): void {
    split.watermark = watermark;
    split.idle = idle;
    this.recorder.set(split.node.watermark, watermark);
    this.recorder.set(split.node.status, idle ? 'idle' : 'active');
    this.listener?.splitChanged(split);
  }

  private combine(): void {
    if (this.combined.update()) this.emitFrom('splits', this.combined.watermark);
    if (this.combined.idle) this.markSideIdle('splits');
  }

  private emitFrom(side: 'splits' | 'main', value: EventTime): void {
    const rises = value > this.emitter.emitted;
    this.emitter.emitWatermark(value);
    this.idleSides[side] = false;
    if (rises) this.listener?.subtaskChanged();
  }

  private markSideIdle(side: 'splits' | 'main'): void {
    this.idleSides[side] = true;
    if (!this.idleSides.splits || !this.idleSides.main || this.emitter.isIdle) return;
    this.emitter.setIdle(true);
    this.listener?.subtaskChanged();
  }
}
