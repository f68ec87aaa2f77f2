import { operatorOf, windowOf } from '../../../engine/trace/lookup';
import type { RecordTrace, Span, Trace, WindowTrace } from '../../../engine/trace/trace';

/** The place of a window. After a failure, several windows may take their turns in it. */
export interface Slot extends Span {
  windows: WindowTrace[];
  /** When a partly late record missed it; it may never have been opened. */
  missedStep: number;
  /** Overlapping slots are on different levels. */
  level: number;
}

export interface Slots {
  bySpan: Map<string, Slot>;
  levels: number;
}

export function spanKey({ start, end }: Span): string {
  return `${start},${end}`;
}

/** The session that a window ends up in. `known` spares walking a long chain of merges twice. */
function finalSession(trace: Trace, window: WindowTrace, known: Map<WindowTrace, WindowTrace>): WindowTrace {
  const chain = [];
  let last = window;
  while (!known.has(last) && last.mergedInto !== undefined) {
    chain.push(last);
    last = windowOf(trace, last.mergedInto);
  }
  last = known.get(last) ?? last;
  for (const link of chain) known.set(link, last);
  return last;
}

/** Sessions that will merge share a level from the start, so that merging moves nothing. */
export function slotsOf(trace: Trace, windows: WindowTrace[], records: RecordTrace[]): Slots {
  const bySpan = new Map<string, Slot>();
  const claims = new Map<string, Span & { slots: Slot[] }>();
  const slotAt = (span: Span, claim: Span | undefined): Slot => {
    const key = spanKey(span);
    if (bySpan.has(key)) return bySpan.get(key)!;
    const slot = { start: span.start, end: span.end, windows: [], missedStep: Infinity, level: 0 };
    bySpan.set(key, slot);
    if (claim) {
      if (!claims.has(spanKey(claim)))
        claims.set(spanKey(claim), { start: claim.start, end: claim.end, slots: [] });
      claims.get(spanKey(claim))!.slots.push(slot);
    }
    return slot;
  };
  const known = new Map<WindowTrace, WindowTrace>();
  for (const window of windows) {
    const last = finalSession(trace, window, known);
    const isLostSession = last.closedBy === 'failure' && operatorOf(trace, window.stage).kind === 'session';
    slotAt(window, isLostSession ? undefined : last).windows.push(window);
  }
  for (const record of records) {
    for (const span of record.missed) {
      const slot = slotAt(span, span);
      slot.missedStep = Math.min(slot.missedStep, record.placedStep);
    }
  }

  const ends: number[] = [];
  for (const claim of [...claims.values()].toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const free = ends.findIndex((end) => end <= claim.start);
    const level = free === -1 ? ends.length : free;
    ends[level] = claim.end;
    for (const slot of claim.slots) slot.level = level;
  }
  return { bySpan, levels: Math.max(1, ends.length) };
}
