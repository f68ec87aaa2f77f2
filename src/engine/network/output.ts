import type { EventTime } from '../../scenario/time';
import type { RecordTrace } from '../trace/trace';

/** Where an operator sends what it emits. */
export interface Output<Carried extends RecordTrace = RecordTrace> {
  record(record: Carried): void;
  watermark(value: EventTime): void;
  status(idle: boolean): void;
  barrier(checkpoint: number): void;
}
