import type { Trace } from '../../engine/trace';
import type { EventTime } from '../../scenario';
import { missedAWindow, readingsOf, type Entity } from '../index';

export interface Lookup {
  event?: number;
  key?: string;
  time?: EventTime;
}

/**
 * The windows and records that fit every part of a lookup. Those that people ask about come first:
 * records that missed a window, and windows that never fired.
 */
export function lookUp(trace: Trace, { event, key, time }: Lookup): Entity[] {
  const hasKey = (entity: { key: string }): boolean => key === undefined || entity.key === key;
  const records = readingsOf(trace).filter(
    (record) =>
      hasKey(record) && (event ?? record.event) === record.event && (time ?? record.ts) === record.ts,
  );
  const windows = (event === undefined ? trace.windows : []).filter(
    (window) =>
      hasKey(window) &&
      window.closedBy !== 'merge' &&
      (time === undefined || (window.start <= time && time < window.end)),
  );
  const entities = (kind: Entity['kind'], list: { id: number }[]): Entity[] =>
    list.map(({ id }) => ({ kind, id }));
  const unfired = windows.filter(({ firings }) => firings.length === 0);
  const fired = windows.filter(({ firings }) => firings.length > 0);
  const inTime = records.filter((record) => !missedAWindow(record));
  return [
    ...entities('record', records.filter(missedAWindow)),
    ...entities('window', unfired),
    ...entities('record', inTime),
    ...entities('window', fired),
  ];
}
