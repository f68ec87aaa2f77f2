import { firingOf, operatorOf } from '../../engine/trace/lookup';
import type { Trace, WindowTrace } from '../../engine/trace/trace';
import { fellBetweenWindows } from '../records';
import { aboutRecords, type Finding } from './finding';

/** The records that a window holds and has never emitted. */
function unemittedCount({ contents, firings }: Trace, cell: number, lastFiring: number | undefined): number {
  const firing = lastFiring === undefined ? undefined : firings[lastFiring]!;
  return contents.count[cell]! - (firing && !firing.purged ? contents.count[firing.contents]! : 0);
}

function countTail(trace: Trace): Finding[] {
  const tails = trace.windows.flatMap((window) => {
    const { trigger } = operatorOf(trace, window.stage);
    if (trigger.kind !== 'count' || window.closedBy !== 'cleanup') return [];
    const held = trace.contents.count[window.contents]!;
    const last = window.firings.at(-1);
    // A merged or restored window goes on counting from firings that were not its own.
    const tail =
      last === undefined && !trigger.purging
        ? held % trigger.count
        : unemittedCount(trace, window.contents, last);
    return tail > 0 ? [{ window, tail }] : [];
  });
  if (tails.length === 0) return [];
  const { id, closedStep } = tails[0]!.window;
  const count = tails.reduce((sum, { tail }) => sum + tail, 0);
  return [{ kind: 'count-tail', step: closedStep, entity: { kind: 'window', id }, count }];
}

/** Sessions that had given their result when a late record merged them into a larger one. */
function mergedSessions(trace: Trace): Finding[] {
  const hasResult = ({ firings }: WindowTrace): boolean =>
    firings.some((id) => firingOf(trace, id).timing !== 'early');
  const merged = trace.windows.filter((window) => window.mergedInto !== undefined && hasResult(window));
  const [first] = merged;
  if (first?.mergedInto === undefined) return [];
  const { mergedInto, closedStep } = first;
  return [
    {
      kind: 'merged-sessions',
      step: closedStep,
      entity: { kind: 'window', id: mergedInto },
      count: merged.length,
    },
  ];
}

export function windowFindings(trace: Trace): Finding[] {
  return [
    ...aboutRecords('between-windows', trace.records.filter(fellBetweenWindows)),
    ...countTail(trace),
    ...mergedSessions(trace),
  ];
}
