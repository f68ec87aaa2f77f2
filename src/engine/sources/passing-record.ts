import type { Recorder } from '../recorder';
import { latest } from '../trace/series';
import type { JobNode, RecordTrace } from '../trace/trace';

/** An event that is only a marker travels as a record with no place in the trace. */
export const MARKER_ID = -1;

export function isMarker(record: RecordTrace): boolean {
  return record.id === MARKER_ID;
}

export function noteHighest(recorder: Recorder, node: JobNode, record: RecordTrace): void {
  if (!isMarker(record) && record.ts > latest(node.highest)) recorder.note(node.highest, record.ts);
}
