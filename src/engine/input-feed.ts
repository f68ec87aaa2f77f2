import type { ProcessingTime } from '../scenario/time';
import type { JobMaster } from './job-master';
import { MARKER_ID, newEventRecord } from './new-record';
import type { Recorder, SimulateOptions } from './recorder';
import type { Reading } from './sources/partition-logs';

const EVENTS_PER_PROGRESS_REPORT = 4096;

/** Lets the scenario's events arrive, and has the sources read what they can. */
export class InputFeed {
  constructor(
    private readonly recorder: Recorder,
    private readonly master: JobMaster,
    private readonly onProgress: SimulateOptions['onProgress'],
  ) {}

  get nextArrival(): ProcessingTime {
    return this.recorder.trace.job.events[this.recorder.arrived]?.at ?? Infinity;
  }

  feed(): void {
    const { recorder, master } = this;
    const { job, arrivals, steps } = recorder.trace;
    this.readAvailable();
    while (this.nextArrival <= recorder.now && !master.gaveUp) {
      const event = job.events[recorder.arrived++]!;
      const step = steps.length;
      arrivals.push(step);
      master.logs.append(event);
      this.readAvailable();
      if (steps.length === step) {
        recorder.begin({ kind: 'wait', event: event.number, reason: master.execution ? 'paused' : 'down' });
      }
      if (event.number % EVENTS_PER_PROGRESS_REPORT === 0)
        this.onProgress?.(event.number / job.events.length);
    }
  }

  private readAvailable(): void {
    const { master } = this;
    while (master.execution) {
      this.endExhaustedSources();
      const reading = master.logs.read();
      if (!reading) return;
      this.read(reading);
    }
  }

  private endExhaustedSources(): void {
    const { logs, execution } = this.master;
    const { sources } = this.recorder.trace.job;
    for (let source = 0; source < sources.length; source++) {
      if (sources[source]!.bounded && !execution!.hasEnded[source] && logs.isExhausted(source))
        execution!.endInput(source);
    }
  }

  private read({ event, partition, reader, replayed }: Reading): void {
    const { recorder, master } = this;
    const { records } = recorder.trace;
    const id = event.ts === undefined ? MARKER_ID : records.length;
    const record = newEventRecord(id, event, partition.id, recorder.writeAhead());
    record.replayed = replayed;
    if (id !== MARKER_ID) records.push(record);
    if (event.poison) {
      record.fate = 'poison';
      return master.recovery!.fail(record);
    }
    recorder.noteHighest(partition, record);
    const { chains, alignment } = master.execution!;
    chains[event.source]!.subtasks[reader.index]!.record(record);
    alignment?.tell();
  }
}
