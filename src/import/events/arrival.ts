import type { Remarks } from '../report';
import { ENVELOPE } from '../rows/row';
import { shareOf } from '../statistics';
import { partitionColumnOf, type Entry } from './read-table';

/** Whether each partition's records come in one block, as a consumer prints them when it catches up. */
function comesInChunks(entries: Entry[]): boolean {
  const partitions = new Set(entries.map((entry) => entry.partition)).size;
  const changes = entries.filter(
    (entry, index) => index > 0 && entry.partition !== entries[index - 1]?.partition,
  ).length;
  return (
    partitions > 1 &&
    entries.length >= 2 * partitions &&
    (changes < partitions || changes < entries.length / 100)
  );
}

/**
 * Puts the entries in the order in which they arrived, and gives each an arrival that never falls.
 * A Kafka partition keeps its own order whatever its timestamps say, since that is how it is read.
 */
export function orderByArrival(entries: Entry[], remarks: Remarks): Entry[] {
  const column = partitionColumnOf(entries);
  const first = entries.find((entry) => entry.arrival !== undefined)?.arrival;
  if (first === undefined || shareOf(entries, (entry) => entry.arrival !== undefined) < 0.5) {
    for (const entry of entries) entry.arrival &&= undefined;
    if (column !== ENVELOPE.subtask && comesInChunks(entries)) remarks.notes.push({ code: 'chunks-kept' });
    return entries;
  }
  // Sorting by a copy of the event time would hide all disorder.
  const isEventTime = entries.every((entry) => entry.arrival === entry.ts);
  const keepsLanes = isEventTime || column === ENVELOPE.partition;
  const latest = new Map<string | undefined, number>();
  let previous = first;
  const timed = entries.map((entry) => {
    const own = entry.arrival ?? previous;
    previous = keepsLanes ? Math.max(own, latest.get(entry.partition) ?? 0) : own;
    latest.set(entry.partition, previous);
    return Object.assign(entry, { arrival: previous });
  });
  const ordered = timed.sort((a, b) => a.arrival - b.arrival);
  entries.forEach((entry, index) => {
    if (entry !== ordered[index]) remarks.noteLine('reordered', entry.row.line);
  });
  return ordered;
}
