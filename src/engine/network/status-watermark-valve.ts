import { MIN_TIME, type EventTime } from '../../scenario';
import type { Recorder } from '../recorder';
import type { ChannelState } from '../topology';
import type { ChannelStatus } from '../trace';
import type { Output } from './output';

interface ValveChannel {
  watermark: EventTime;
  /** Flink's "aligned" is `active` here, and active but unaligned is `lagging`. */
  status: ChannelStatus;
  traced: ChannelState;
}

/** Takes the minimum over the channels of one input. */
export class StatusWatermarkValve {
  private readonly channels: ValveChannel[] = [];
  private emitted: EventTime = MIN_TIME;
  private isIdle = false;

  constructor(
    private readonly recorder: Recorder,
    private readonly output: Pick<Output, 'watermark' | 'status'>,
  ) {}

  addChannel(traced: ChannelState): ValveChannel {
    const channel: ValveChannel = { watermark: MIN_TIME, status: 'active', traced };
    this.channels.push(channel);
    return channel;
  }

  inputWatermark(channel: ValveChannel, value: EventTime): void {
    if (channel.status === 'idle' || value <= channel.watermark) return;
    channel.watermark = value;
    this.recorder.set(channel.traced.watermark, value);
    if (value >= this.emitted) this.setStatus(channel, 'active');
    this.emitMinimum();
  }

  inputStatus(channel: ValveChannel, idle: boolean): void {
    if (idle === (channel.status === 'idle')) return;
    if (idle) this.goIdle(channel);
    else this.goActive(channel);
  }

  private goIdle(channel: ValveChannel): void {
    this.setStatus(channel, 'idle');
    const heldTheClock = channel.watermark === this.emitted;
    if (this.channels.some((other) => other.status !== 'idle')) {
      if (heldTheClock) this.emitMinimum();
      return;
    }
    if (heldTheClock) this.emit(Math.max(...this.channels.map((each) => each.watermark)));
    this.isIdle = true;
    this.output.status(true);
  }

  private goActive(channel: ValveChannel): void {
    this.setStatus(channel, channel.watermark >= this.emitted ? 'active' : 'lagging');
    if (!this.isIdle) return;
    this.isIdle = false;
    this.output.status(false);
  }

  private emitMinimum(): void {
    let minimum: EventTime | undefined;
    for (const { status, watermark } of this.channels) {
      if (status === 'active' && (minimum === undefined || watermark < minimum)) minimum = watermark;
    }
    if (minimum !== undefined) this.emit(minimum);
  }

  private emit(value: EventTime): void {
    if (value <= this.emitted) return;
    this.emitted = value;
    this.output.watermark(value);
  }

  private setStatus(channel: ValveChannel, status: ChannelStatus): void {
    channel.status = status;
    this.recorder.set(channel.traced.status, status);
  }
}
