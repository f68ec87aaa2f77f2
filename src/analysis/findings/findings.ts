import { flinkDefectIn, twoPhasesMayDiffer } from '../../engine/flink-defects';
import type { Trace } from '../../engine/trace';
import { FINDING_KINDS, type Finding } from './finding';
import { lateFindings } from './late-records';
import { recoveryFindings } from './recovery';
import { lastWindowFindings, stallFindings } from './stalls';
import { oneTickFindings, unitFindings } from './timestamps';
import { windowFindings } from './window-settings';

const found = new WeakMap<Trace, Finding[]>();

/** Where real Flink may not do what the screen shows. */
function fidelityFindings(trace: Trace): Finding[] {
  const senders = trace.job.sources[0].channelDelays.length;
  const kinds = [flinkDefectIn(trace), twoPhasesMayDiffer(trace.job, senders) && ('two-phase' as const)];
  return kinds.flatMap((kind) => (kind ? [{ kind, step: 0, count: 1 }] : []));
}

function find(trace: Trace): Finding[] {
  const stalls = [...unitFindings(trace), ...stallFindings(trace)];
  const late = lateFindings(trace);
  // These say better why windows are left open.
  const isExplained = stalls.length > 0 || late.some(({ kind }) => kind === 'future-record');
  return [
    ...fidelityFindings(trace),
    ...stalls,
    ...late,
    ...windowFindings(trace),
    ...recoveryFindings(trace),
    ...oneTickFindings(trace),
    ...(isExplained ? [] : lastWindowFindings(trace)),
  ].toSorted((a, b) => FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind));
}

/** The pitfalls that a run shows, gravest first, each kind at most once. */
export function findingsOf(trace: Trace): Finding[] {
  const findings = found.get(trace) ?? find(trace);
  found.set(trace, findings);
  return findings;
}
