import type { EventTime, JobEvent, ProcessingTime } from '../../scenario';
import type { Recorder } from '../recorder';
import { latest, strategyOf, type JobNode, type Offer, type WentIdle } from '../trace';

/** Gathers what one subtask's generators do in a tick, or after a record, into one step. */
export class WatermarkReport {
  private offers: Offer[] = [];
  private idled: WentIdle[] = [];
  private isMarker = false;
  private readonly offersOnEvents: boolean;

  constructor(
    private readonly recorder: Recorder,
    private readonly subtask: JobNode,
  ) {
    this.offersOnEvents = strategyOf(recorder.trace, subtask.group).offersOnEvents;
  }

  expectTick(followsClock: boolean): void {
    this.expect(undefined, followsClock);
    this.isMarker = false;
  }

  expectAfter(event: JobEvent): void {
    if (!this.offersOnEvents) return;
    this.expect(event.number, false);
    this.isMarker = event.watermark !== undefined;
  }

  /** Call before the node takes the offer. A marker always shows, since the user wrote it. */
  offer(node: JobNode, value: EventTime, basis: number, wakes: boolean): void {
    const previous = latest(node.watermark);
    const woke = wakes && latest(node.status) === 'idle';
    if (value <= previous && !woke && !this.isMarker) return;
    this.offers.push({ node: node.id, value, previous, basis, woke });
    if (woke || this.isMarker) this.recorder.closeFold();
  }

  wentIdle(node: JobNode, quietSince: ProcessingTime): void {
    if (latest(node.status) === 'idle') return;
    this.idled.push({ node: node.id, quietSince });
    this.recorder.closeFold();
  }

  private expect(event: number | undefined, followsClock: boolean): void {
    this.offers = [];
    this.idled = [];
    const { offers, idled } = this;
    this.recorder.expect({ kind: 'watermark', node: this.subtask.id, offers, idled, event }, followsClock);
  }
}
