import { MAX_TIME, type EventTime, type JobWatermarks, type ProcessingTime } from '../../scenario';
import type { Recorder } from '../recorder';
import { tickAfter } from '../ticks';
import { strategyOf } from '../trace';
import { AlignedSubtask } from './aligned-subtask';
import type { SourceChain } from './source-chain';

interface Member {
  source: number;
  alignment: NonNullable<JobWatermarks['alignment']>;
  subtasks: AlignedSubtask[];
  /** After this many more updates with no change, further ones would change nothing. */
  updatesLeft: number;
  lastUpdate: ProcessingTime;
}

/** The alignment part of Flink's `SourceCoordinator`, for all the sources of one group. */
export class AlignmentGroup {
  private readonly members: Member[] = [];
  /** A wall-clock watermark never settles. */
  private followsClock = false;

  constructor(private readonly recorder: Recorder) {}

  join({ index: source, settings, sourceOperators }: SourceChain): void {
    const { alignment } = settings.watermarks;
    if (!alignment) return;
    const { readsClock } = strategyOf(this.recorder.trace, source);
    this.followsClock ||= readsClock;
    const onChange = (): void => {
      if (!readsClock) this.unsettle();
    };
    const subtasks = sourceOperators.map(
      (each) => new AlignedSubtask(this.recorder, each, alignment.bufferSize, onChange),
    );
    this.members.push({ source, alignment, subtasks, updatesLeft: 0, lastUpdate: this.recorder.now });
  }

  get isSettled(): boolean {
    return this.members.every((member) => member.updatesLeft === 0);
  }

  get due(): ProcessingTime {
    let due = Infinity;
    for (const { updatesLeft, alignment } of this.members) {
      if (updatesLeft > 0 || this.followsClock)
        due = Math.min(due, tickAfter(this.recorder.now, alignment.updateInterval));
    }
    return due;
  }

  unsettle(): void {
    // A change passes through the longest buffer and the slowest source's report before it is felt.
    const slowest = Math.max(...this.members.map(({ alignment }) => alignment.updateInterval));
    for (const member of this.members) {
      const { bufferSize, updateInterval } = member.alignment;
      member.updatesLeft = bufferSize + 1 + Math.ceil(slowest / updateInterval);
    }
  }

  updateIfDue(): void {
    const { now } = this.recorder;
    const due = this.members.filter(
      (member) => now > member.lastUpdate && now % member.alignment.updateInterval === 0,
    );
    for (const member of due) {
      member.lastUpdate = now;
      member.updatesLeft = Math.max(0, member.updatesLeft - 1);
      this.recorder.spend(member.subtasks.length);
      for (const subtask of member.subtasks) subtask.sampleAndReport();
    }
    for (const member of due) this.announce(member);
    this.tell();
  }

  tell(): void {
    for (const member of this.members) for (const subtask of member.subtasks) subtask.tell();
  }

  private announce({ source, alignment, subtasks }: Member): void {
    const listeners = subtasks.filter((subtask) => subtask.reported !== undefined);
    if (listeners.length === 0) return;
    const limit = this.lowestReport() + alignment.maxDrift;
    this.recorder.note(this.recorder.trace.alignmentLimits[source]!, limit);
    for (const subtask of listeners) subtask.setLimit(limit);
  }

  private lowestReport(): EventTime {
    const subtasks = this.members.flatMap((member) => member.subtasks);
    return Math.min(
      ...subtasks.map(({ isFinished, reported = MAX_TIME }) => (isFinished ? MAX_TIME : reported)),
    );
  }
}
