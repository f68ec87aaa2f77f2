import { MIN_TIME, type EventTime, type ProcessingTime } from '../../scenario/time';
import type { Recorder } from '../recorder';
import type { Sender } from '../topology';
import { recordOf } from '../trace/lookup';
import { latest } from '../trace/series';
import type { Element } from '../trace/steps';
import { NEVER, type Flight, type RecordTrace } from '../trace/trace';
import type { Output } from './output';
import { StatusWatermarkValve } from './status-watermark-valve';

export interface GateInput {
  senders: Sender[];
  /** The receiving operator. All its subtasks hear the same watermarks, so one valve serves them. */
  operator: Output;
  /** The senders' watermarks follow the wall clock, so there are always some in flight. */
  followsClock?: boolean;
}

interface Link {
  sender: Sender;
  index: number;
  input: GateInput;
  valve: StatusWatermarkValve;
  /** Indices into the trace's flights, from `head` on. */
  queue: number[];
  head: number;
  hasBarrier: boolean;
  isBlocked: boolean;
  /** When the end of input arrives. It travels even where an idle sender sends no last watermark. */
  endsAt: ProcessingTime;
  barrierFollowsEnd: boolean;
  sentWatermark: EventTime;
}

/** The channels into a task: their delay, the valve of each input, and the alignment of barriers. */
export class InputGate {
  /** For each input, an output for each of its senders. */
  readonly outputs: Output[][];
  private readonly links: Link[] = [];
  private readonly hasDelay: boolean;
  /** Elements in flight, but for barriers and wall-clock watermarks, of which there are always more. */
  private underway = 0;

  constructor(
    private readonly recorder: Recorder,
    private readonly inputs: GateInput[],
  ) {
    this.hasDelay = inputs.some(({ senders }) => senders.some((sender) => sender.delay > 0));
    this.outputs = inputs.map((input) => {
      const valve = new StatusWatermarkValve(recorder, input.senders, input.operator);
      return input.senders.map((sender, index) => {
        const link = {
          sender,
          index,
          input,
          valve,
          queue: [],
          head: 0,
          hasBarrier: false,
          isBlocked: false,
          endsAt: Infinity,
          barrierFollowsEnd: false,
          sentWatermark: MIN_TIME,
        };
        this.links.push(link);
        return this.recordWriter(link);
      });
    });
  }

  get isBusy(): boolean {
    return this.underway > 0;
  }

  /** A barrier alone does not keep a finished job running. */
  get hasEnded(): boolean {
    return this.links.every(
      ({ endsAt, isBlocked, barrierFollowsEnd }) =>
        endsAt <= this.recorder.now && (!isBlocked || barrierFollowsEnd),
    );
  }

  /** Whether some channel has in flight its first watermark of `target` or more. */
  carries(target: EventTime): boolean {
    return this.links.some(
      ({ sender, sentWatermark }) => latest(sender.watermark) < target && sentWatermark >= target,
    );
  }

  /** The watermarks of the other input, at which one that follows the wall clock may come to rest. */
  get ceilings(): EventTime[] {
    if (this.inputs.length === 1 || !this.inputs.some((input) => input.followsClock)) return [];
    return this.links
      .filter(({ input }) => !input.followsClock)
      .map(({ sender }) => latest(sender.watermark));
  }

  get nextEnd(): ProcessingTime {
    let next = Infinity;
    for (const { endsAt } of this.links) if (endsAt > this.recorder.now && endsAt < next) next = endsAt;
    return next;
  }

  endInput(input: number): void {
    for (const link of this.links) {
      if (link.input === this.inputs[input]) link.endsAt = this.recorder.now + link.sender.delay;
    }
  }

  get nextDelivery(): ProcessingTime {
    if (!this.hasDelay) return Infinity;
    return Math.min(...this.links.map((link) => this.firstFlight(link)?.dueAt ?? Infinity));
  }

  deliverDue(): void {
    if (!this.hasDelay) return;
    for (let link = this.nextDueLink(); link; link = this.nextDueLink()) {
      const flight = this.firstFlight(link)!;
      const { element } = flight;
      link.head++;
      this.underway -= this.weightOf(link, element);
      if (element.kind === 'record' || element.kind === 'barrier') {
        flight.endStep = this.recorder.writeAhead();
      } else {
        this.recorder.expect(
          { kind: 'deliver', node: flight.from, element },
          this.isClockWatermark(link, element),
        );
        flight.endStep = this.recorder.step;
      }
      this.deliver(link, element);
    }
  }

  /** Empties the channels in a failure, and gives the ids of the records that were in them. */
  discard(): number[] {
    const flights = this.links.flatMap((link) => link.queue.slice(link.head).map((id) => this.flight(id)));
    for (const flight of flights) flight.endStep = this.recorder.step;
    return flights.flatMap(({ element }) => (element.kind === 'record' ? [element.record] : []));
  }

  /** Flink's `RecordWriterOutput`, which sends no watermark while it has announced that it is idle. */
  private recordWriter(link: Link): Output {
    const { sender, valve, index, input } = link;
    const isDirect = (): boolean => sender.delay === 0 && !link.isBlocked && link.head === link.queue.length;
    let announcedIdle = false;
    return {
      record: (record: RecordTrace) => {
        if (sender.node.role !== 'two-input') record.sender = sender.node.id;
        if (isDirect()) return input.operator.record(record);
        this.recorder.begin({ kind: 'send', record: record.id });
        this.send(link, { kind: 'record', record: record.id });
      },
      watermark: (value) => {
        if (announcedIdle) return;
        link.sentWatermark = value;
        if (isDirect()) valve.inputWatermark(index, value);
        else this.send(link, { kind: 'watermark', value });
      },
      status: (idle) => {
        if (idle === announcedIdle) return;
        announcedIdle = idle;
        if (isDirect()) valve.inputStatus(index, idle);
        else this.send(link, { kind: 'status', idle });
      },
      barrier: (checkpoint) => {
        link.barrierFollowsEnd = link.endsAt < Infinity;
        if (isDirect()) this.receiveBarrier(link, checkpoint);
        else this.send(link, { kind: 'barrier', checkpoint });
      },
    };
  }

  private send(link: Link, element: Element): void {
    const { now, step, trace } = this.recorder;
    const { node, delay } = link.sender;
    const flight = {
      from: node.id,
      element,
      sentStep: step,
      sentAt: now,
      dueAt: now + delay,
      endStep: NEVER,
    };
    link.queue.push(trace.flights.push(flight) - 1);
    this.underway += this.weightOf(link, element);
    this.recorder.spend(2);
  }

  private deliver(link: Link, element: Element): void {
    switch (element.kind) {
      case 'record':
        return link.input.operator.record(recordOf(this.recorder.trace, element.record));
      case 'watermark':
        return link.valve.inputWatermark(link.index, element.value);
      case 'status':
        return link.valve.inputStatus(link.index, element.idle);
      case 'barrier':
        return this.receiveBarrier(link, element.checkpoint);
    }
  }

  private receiveBarrier(link: Link, checkpoint: number): void {
    const { recorder, links } = this;
    link.hasBarrier = true;
    const waitingFor = links.filter((other) => !other.hasBarrier).map((other) => other.sender.node.id);
    if (waitingFor.length === 0) {
      recorder.writeAhead();
      for (const each of links) {
        each.hasBarrier = each.isBlocked = false;
        recorder.set(each.sender.blocked, false);
      }
      return link.input.operator.barrier(checkpoint);
    }
    // With no delay anywhere, the other barriers come in this same instant.
    if (!this.hasDelay) return;
    link.isBlocked = recorder.trace.job.checkpoints?.mode === 'exactly-once';
    recorder.begin({
      kind: 'barrier',
      checkpoint,
      node: link.sender.node.id,
      waitingFor,
      blocked: link.isBlocked,
    });
    recorder.set(link.sender.blocked, link.isBlocked);
  }

  private nextDueLink(): Link | undefined {
    let first: Link | undefined;
    for (const link of this.links) {
      const isDue = (this.firstFlight(link)?.dueAt ?? Infinity) <= this.recorder.now;
      if (isDue && (!first || link.queue[link.head]! < first.queue[first.head]!)) first = link;
    }
    return first;
  }

  private firstFlight(link: Link): Flight | undefined {
    return link.isBlocked || link.head === link.queue.length
      ? undefined
      : this.flight(link.queue[link.head]!);
  }

  private flight(id: number): Flight {
    return this.recorder.trace.flights[id]!;
  }

  private weightOf(link: Link, element: Element): number {
    return element.kind === 'barrier' || this.isClockWatermark(link, element) ? 0 : 1;
  }

  private isClockWatermark(link: Link, element: Element): boolean {
    return element.kind === 'watermark' && link.input.followsClock === true;
  }
}
