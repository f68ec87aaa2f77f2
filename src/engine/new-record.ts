import { MIN_TIME, type EventTime, type JobEvent } from '../scenario';
import {
  NEVER,
  type EventRecord,
  type Fate,
  type Firing,
  type MissedWindow,
  type NodeId,
  type RecordId,
  type ResultRecord,
  type WindowId,
  type WindowTrace,
} from './trace';

const NOTHING: readonly never[] = [];

/** A class, because V8 then shares one Infinity among all records where a literal boxes one for each field. */
class NewRecord<Event, Partition, Cause> {
  stage = 0;
  sender: NodeId | undefined = undefined;
  target: NodeId | undefined = undefined;
  placedStep: number;
  lostStep: number;
  watermark: EventTime;
  fate: Fate = 'in-flight';
  windows: readonly WindowId[] = NOTHING;
  missed: readonly MissedWindow[] = NOTHING;
  replayed = false;

  constructor(
    readonly id: RecordId,
    readonly event: Event,
    readonly partition: Partition,
    readonly firing: Cause,
    readonly key: string,
    readonly ts: EventTime,
    readonly value: number,
    readonly readStep: number,
  ) {
    this.placedStep = this.lostStep = NEVER;
    this.watermark = MIN_TIME;
  }
}

export function newEventRecord(id: RecordId, event: JobEvent, partition: NodeId, step: number): EventRecord {
  const { number, key, ts = MIN_TIME, value } = event;
  return new NewRecord(id, number, partition, undefined, key, ts, value, step);
}

/** A result is stamped with its window's last millisecond. */
export function newResultRecord(id: RecordId, firing: Firing, window: WindowTrace): ResultRecord {
  const { key, dueAt, stage } = window;
  const record = new NewRecord(id, undefined, undefined, firing.id, key, dueAt, firing.value, firing.step);
  record.stage = stage + 1;
  return record;
}

/** An event that is only a marker travels as a record with this id, and has no place in the trace. */
export const MARKER_ID = -1;

export function isMarker(record: EventRecord): boolean {
  return record.id === MARKER_ID;
}
