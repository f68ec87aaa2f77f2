import { leastTimestampFor } from '../../engine/generators/thresholds';
import {
  eventOf,
  isEventRecord,
  nodeOf,
  sourceOf,
  valueAt,
  type EventRecord,
  type Trace,
} from '../../engine/trace';
import { delayOf, isNonEmpty } from '../../scenario';
import {
  firstMissedCleanup,
  generatorOf,
  isPartlyLate,
  missedAWindow,
  readingsOf,
  windowLength,
} from '../index';
import { aboutRecords, type Finding } from './finding';

/** A cause of lateness: the records that it accounts for, out of those that have no cause yet. */
type Cause = (trace: Trace, late: EventRecord[]) => { records: EventRecord[]; finding: Finding[] };

const NO_CAUSE = { records: [], finding: [] };
/** How many records after a leap show whether the stream went with it. */
const LOOK_AHEAD = 20;

const futureRecord: Cause = (trace, late) => {
  const readings = readingsOf(trace);
  const leap = 5 * windowLength(trace) + delayOf(trace.job.sources[0].watermarks);
  const unexplained = new Set(late);
  const [culprits, records]: [EventRecord[], EventRecord[]] = [[], []];
  let sane = -Infinity;
  readings.forEach((record, index) => {
    const next = record.ts - sane >= leap ? readings.slice(index + 1, index + 1 + LOOK_AHEAD) : [];
    const leftBehind = next.filter(({ ts }) => record.ts - ts >= leap / 2).length;
    if (leftBehind > 0 && leftBehind >= 0.75 * next.length) culprits.push(record);
    else sane = Math.max(sane, record.ts);
    if (culprits.length > 0 && unexplained.has(record) && record.watermark > sane) records.push(record);
  });
  if (!isNonEmpty(records) || !isNonEmpty(culprits)) return NO_CAUSE;
  // One leap and one straggler is how every tutorial shows a dropped record.
  const isPlain = records.length === 1 && culprits[0].ts - records[0].ts < 20 * leap;
  if (isPlain) return NO_CAUSE;
  const blamed = culprits.filter(({ ts }) => ts > records[0].ts);
  if (blamed.length === 0) return NO_CAUSE;
  return {
    records,
    finding: aboutRecords('future-record', records, { culprits: blamed.map(({ id }) => id) }),
  };
};

/** Its own generator had not reached the window's end, so only idleness can have let the clock past. */
const idleReturn: Cause = (trace, late) => {
  const records = late.filter((record) => {
    const { status, watermark } = generatorOf(trace, record);
    const hasBeenIdle = (status.steps[0] ?? Infinity) < record.placedStep;
    return hasBeenIdle && valueAt(watermark, record.readStep - 1) < firstMissedCleanup(record);
  });
  const nodes = [...new Set(records.map((record) => generatorOf(trace, record).id))];
  return { records, finding: aboutRecords('idle-returns-late', records, { nodes }) };
};

/** Whether a generator that had seen nothing above `highest` would have left the record's windows open. */
function isInTimeAfter(trace: Trace, record: EventRecord, highest: number): boolean {
  const { source } = eventOf(trace, record.event);
  return highest < (leastTimestampFor(trace, source, firstMissedCleanup(record)) ?? -Infinity);
}

const mixedPartitions: Cause = (trace, late) => {
  const records = late.filter((record) => {
    const partition = nodeOf(trace, record.partition);
    const mixes = !partition.generates && sourceOf(trace, partition.group).partitions > 1;
    return mixes && isInTimeAfter(trace, record, valueAt(partition.highest, record.readStep - 1));
  });
  const nodes = records.slice(0, 1).map(({ partition }) => partition);
  return { records, finding: aboutRecords('mixed-partitions', records, { nodes }) };
};

/** Keys that are in order by themselves, yet mostly behind the watermark. A few such are chance. */
const fastKey: Cause = (trace, late) => {
  const unexplained = new Set(late);
  const keys = new Map<
    string,
    { highest: number; all: number; behind: number; late: EventRecord[]; orderly: boolean }
  >();
  for (const record of readingsOf(trace)) {
    const key = keys.get(record.key) ?? { highest: -Infinity, all: 0, behind: 0, late: [], orderly: true };
    keys.set(record.key, key);
    if (unexplained.has(record)) {
      key.late.push(record);
      key.orderly &&= isInTimeAfter(trace, record, key.highest);
    }
    key.highest = Math.max(key.highest, record.ts);
    key.all++;
    if (record.ts <= record.watermark) key.behind++;
  }
  const slow = [...keys.values()].filter(
    ({ orderly, all, behind }) => orderly && all > 1 && behind >= all / 2,
  );
  const records = slow.flatMap((key) => key.late).toSorted((a, b) => a.id - b.id);
  const [first] = records;
  if (!first || records.length < late.length / 2) return NO_CAUSE;
  const leader = trace.records
    .slice(0, first.id)
    .filter(isEventRecord)
    .reduce((a, b) => (b.ts > a.ts ? b : a), first);
  if (leader.key === first.key) return NO_CAUSE;
  return { records, finding: aboutRecords('fast-key', records, { culprits: [leader.id] }) };
};

/** Each record that missed a window is put down to one cause, the most telling that fits. */
export function lateFindings(trace: Trace): Finding[] {
  const missed = trace.records.filter(missedAWindow);
  let late = missed.filter(isEventRecord);
  const findings: Finding[] = [];
  for (const cause of [futureRecord, idleReturn, mixedPartitions, fastKey]) {
    const { records, finding } = late.length > 0 ? cause(trace, late) : NO_CAUSE;
    const explained = new Set(records);
    late = late.filter((record) => !explained.has(record));
    findings.push(...finding);
  }
  const dropped = late.filter(({ fate }) => fate === 'dropped');
  const results = missed.filter(({ stage, fate }) => stage > 0 && fate !== 'side-output');
  return [
    ...findings,
    ...aboutRecords('dropped', dropped),
    ...aboutRecords('partly-late', late.filter(isPartlyLate)),
    ...aboutRecords('late-result', results),
  ];
}
