import { eventOf, stepAt, type RecordTrace, type Trace } from '../../engine/trace';
import type { EventTime, ProcessingTime } from '../../scenario';
import { lookAt, type RecordLook } from '../kit/describe';

/** A record where it arrived. A replay is a second arrival; an event that was never read has no record. */
export interface Arrival {
  event: number;
  ts: EventTime;
  at: ProcessingTime;
  step: number;
  record: RecordTrace | undefined;
}

/** In the order of their steps. */
export function arrivalsOf(trace: Trace): Arrival[] {
  const { records, arrivals } = trace;
  const first: (RecordTrace | undefined)[] = Array.from({ length: arrivals.length });
  const replays: Arrival[] = [];
  for (const record of records) {
    const { replayed, event, ts, readStep } = record;
    if (event === undefined) continue;
    if (replayed) replays.push({ event, ts, at: stepAt(trace, readStep).at, step: readStep, record });
    else first[event - 1] = record;
  }
  const all: Arrival[] = [];
  arrivals.forEach((step, index) => {
    const { number, ts, at } = eventOf(trace, index + 1);
    if (ts !== undefined) all.push({ event: number, ts, at, step, record: first[index] });
  });
  return replays.length === 0 ? all : all.concat(replays).toSorted((a, b) => a.step - b.step);
}

export function lookOf(trace: Trace, { event, record }: Arrival, step: number): RecordLook {
  return lookAt(trace, event, record, step);
}

/** The line on which event time is processing time plus `offset`. */
export interface Diagonal {
  offset: number;
  /** The clocks have no common origin, so the line is drawn through the least delayed record. */
  isShifted: boolean;
}

/** The clocks share an origin if most records arrive after they happened, and within the length of the run. */
export function diagonalOf(arrivals: Arrival[]): Diagonal {
  const firsts = arrivals.filter(({ record }) => !record?.replayed);
  const length = (firsts.at(-1)?.at ?? 0) - (firsts[0]?.at ?? 0);
  const plausible = firsts.filter(({ ts, at }) => at >= ts && at - ts <= Math.max(2 * length, 10_000));
  if (plausible.length >= 0.75 * firsts.length) return { offset: 0, isShifted: false };
  return { offset: firsts.reduce((most, { ts, at }) => Math.max(most, ts - at), -Infinity), isShifted: true };
}
