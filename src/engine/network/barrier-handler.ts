import type { Recorder } from '../recorder';
import type { CheckpointId } from '../trace';
import type { InputChannel } from './input-channel';

/** Flink's `CheckpointBarrierHandler`: a task takes its snapshot once every channel has brought the barrier. */
export class BarrierHandler {
  private readonly arrived = new Set<InputChannel>();

  constructor(
    private readonly recorder: Recorder,
    private readonly channels: readonly InputChannel[],
  ) {}

  /** True if that was the last barrier. Under exactly-once, a channel is blocked until then. */
  processBarrier(channel: InputChannel, checkpoint: CheckpointId): boolean {
    const { recorder, channels, arrived } = this;
    arrived.add(channel);
    const waitingFor = channels.filter((other) => !arrived.has(other)).map(({ sender }) => sender.node.id);
    if (waitingFor.length === 0) {
      arrived.clear();
      recorder.writeAhead();
      for (const each of channels) this.setBlocked(each, false);
      return true;
    }
    // With no delay anywhere, the other barriers come in this same instant.
    if (channels.every(({ sender }) => sender.delay === 0)) return false;
    const blocked = recorder.trace.job.checkpoints?.mode === 'exactly-once';
    recorder.begin({ kind: 'barrier', checkpoint, node: channel.sender.node.id, waitingFor, blocked });
    this.setBlocked(channel, blocked);
    return false;
  }

  private setBlocked(channel: InputChannel, blocked: boolean): void {
    channel.isBlocked = blocked;
    this.recorder.set(channel.sender.blocked, blocked);
  }
}
