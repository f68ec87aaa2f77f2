import { MAX_TIME, MIN_TIME, type EventTime } from '../../scenario';
import { LINE_BEHAVIOUR } from '../flink-lines';
import type { RunningGenerator } from '../generators/running-generator';
import type { Recorder } from '../recorder';
import { nodeOf, type Happening, type JobNode } from '../trace';
import type { SourceOperator, Split, WatermarkUpdateListener } from './source-operator';

/** A split or a whole subtask, with the samples of Flink's `WatermarkSampler`. */
interface Pausable {
  node: JobNode;
  generator: RunningGenerator;
  samples: EventTime[];
  isPaused: boolean;
}

/** The part of Flink's `SourceOperator` that pauses whatever runs ahead of the group's limit. */
export class AlignedSubtask implements WatermarkUpdateListener {
  /** Undefined until it first reports. */
  reported: EventTime | undefined;
  private limit: EventTime = MAX_TIME;
  private readonly whole: Pausable;
  private readonly splits: Map<Split, Pausable>;
  private readonly skipsIdleSplits: boolean;
  private untold: (Happening & { kind: 'pause' | 'resume' })[] = [];

  constructor(
    private readonly recorder: Recorder,
    private readonly operator: SourceOperator,
    bufferSize: number,
    private readonly onChange: () => void,
  ) {
    const pausable = (node: JobNode, generator: RunningGenerator): Pausable => ({
      node,
      generator,
      samples: Array.from({ length: bufferSize }, () => MIN_TIME),
      isPaused: false,
    });
    this.whole = pausable(operator.node, operator.main);
    this.splits = new Map(operator.splits.map((split) => [split, pausable(split.node, split.generator)]));
    this.skipsIdleSplits = LINE_BEHAVIOUR[recorder.trace.job.flink].alignmentSkipsIdleSplits;
    operator.listener = this;
  }

  splitChanged(split: Split): void {
    this.onChange();
    this.checkSplit(split);
  }

  subtaskChanged(): void {
    this.onChange();
    this.check(this.whole, this.operator.emitter.emitted);
  }

  sampleAndReport(): void {
    const { emitter, isFinished } = this.operator;
    if (isFinished) return;
    for (const [split, { samples }] of this.splits) sample(samples, split.watermark);
    sample(this.whole.samples, emitter.emitted);
    this.setLimit(this.limit);
    if (emitter.emitted !== MIN_TIME) this.reported = emitter.isIdle ? MAX_TIME : emitter.emitted;
  }

  setLimit(limit: EventTime): void {
    if (this.operator.isFinished) return;
    this.limit = limit;
    this.check(this.whole, this.operator.emitter.emitted);
    for (const split of this.splits.keys()) this.checkSplit(split);
  }

  get isFinished(): boolean {
    return this.operator.isFinished;
  }

  /** Pauses take hold in the middle of a tick, but get their steps after it. */
  tell(): void {
    const { recorder, untold } = this;
    if (untold.length === 0) return;
    this.untold = [];
    for (const happening of untold) {
      recorder.begin(happening);
      recorder.set(nodeOf(recorder.trace, happening.node).paused, happening.kind === 'pause');
    }
  }

  private checkSplit(split: Split): void {
    if (!(split.idle && this.skipsIdleSplits)) this.check(this.splits.get(split)!, split.watermark);
  }

  private check(pausable: Pausable, latest: EventTime): void {
    const watermark = pausable.samples[0] ?? latest;
    const isAhead = watermark > this.limit;
    if (isAhead === pausable.isPaused) return;
    pausable.isPaused = isAhead;
    pausable.generator.setPaused(isAhead);
    this.operator.plan();
    this.untold.push({
      kind: isAhead ? 'pause' : 'resume',
      node: pausable.node.id,
      watermark,
      limit: this.limit,
    });
  }
}

function sample(samples: EventTime[], latest: EventTime): void {
  samples.push(latest);
  samples.shift();
}
