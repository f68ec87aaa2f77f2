import { floorMod } from '../../engine/ticks';
import { countWhile } from '../../engine/trace/series';
import { NEVER, type RecordTrace, type Trace } from '../../engine/trace/trace';
import type { Finding } from './finding';

export type FlinkDefect = 'session-defect' | 'offset-defect' | 'restore-defect';

function offsetBetweenSlices({ job }: Trace): boolean {
  return job.windows.some(
    ({ time, offset, slide, step, size }) =>
      time === 'event' && offset !== 0 && floorMod(offset, slide || step || size) !== 0,
  );
}

/** The row's first window had fired before the checkpoint, and the clock has not risen since the restart. */
function lateRowMeetsRestoredWatermark(
  trace: Trace,
  { stage, windows, missed, placedStep }: RecordTrace,
): boolean {
  const { failures, nodes, job } = trace;
  if (job.windows[stage]!.kind === 'session' || windows.length === 0 || missed.length === 0) return false;
  const restart = failures.findLast(({ restartStep }) => restartStep < placedStep)?.restartStep;
  const { steps } = nodes.find(({ role, group }) => role === 'window' && group === stage)!.watermark;
  return steps[countWhile(steps.length, (index) => steps[index]! <= placedStep) - 1] === restart;
}

function watermarkPassesWallClock(
  { job, steps }: Trace,
  { stage, placedStep, watermark }: RecordTrace,
): boolean {
  const { kind, time, gap } = job.windows[stage]!;
  return (
    kind === 'session' &&
    time === 'processing' &&
    placedStep !== NEVER &&
    steps[placedStep]!.at + gap - 1 <= watermark
  );
}

/**
 * The defect of Flink's window functions that this run may meet, if any. The engine shows what Flink
 * means to do instead of losing rows or crashing. `docs/fidelity.md` has an example of each.
 */
export function flinkDefectIn(trace: Trace): FlinkDefect | undefined {
  const { job, records } = trace;
  if (job.api !== 'sql-tvf') return undefined;
  if (records.some((record) => watermarkPassesWallClock(trace, record))) {
    return 'session-defect';
  }
  if (job.flink !== '1.20') return undefined;
  if (offsetBetweenSlices(trace)) return 'offset-defect';
  if (records.some((record) => lateRowMeetsRestoredWatermark(trace, record))) {
    return 'restore-defect';
  }
  return undefined;
}

/** The engine aggregates in one phase, and Flink's default plan can differ from that in these cases. */
function twoPhasesMayDiffer({ job, records }: Trace): boolean {
  const { kind, time } = job.windows[0];
  if (job.api !== 'sql-tvf' || kind === 'session' || time !== 'event') return false;
  return job.sources[0].channelDelays.length > 1 || records.some(({ ts }) => ts < 0);
}

/** Where real Flink may not do what the screen shows. */
export function fidelityFindings(trace: Trace): Finding[] {
  const kinds = [flinkDefectIn(trace), twoPhasesMayDiffer(trace) ? ('two-phase' as const) : undefined];
  return kinds.flatMap((kind) => (kind ? [{ kind, step: 0, count: 1 }] : []));
}
