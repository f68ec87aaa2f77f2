import { useEffect, useState } from 'react';
import { lastStep } from '../../analysis/cursor';
import type { Trace } from '../../engine/trace/trace';
import { uneditedLesson, useLab } from '../store/lab';

/** Long enough not to get between an edit and its picture. */
const SETTLE_MS = 200;

async function countFindings(trace: Trace): Promise<number> {
  const { findingsOf } = await import('../../analysis/findings/findings');
  return findingsOf(trace).length;
}

/** How many findings the run has. In a lesson they would give the ending away, so they wait for it. */
export function useFindingCount(): number {
  const trace = useLab(({ run, step }) =>
    run && uneditedLesson(run) && step < lastStep(run.trace) ? undefined : run?.trace,
  );
  const [counted, setCounted] = useState<{ trace: Trace; count: number }>();
  useEffect(() => {
    if (!trace) return undefined;
    const timer = setTimeout(
      () => void countFindings(trace).then((count) => setCounted({ trace, count })),
      SETTLE_MS,
    );
    return () => clearTimeout(timer);
  }, [trace]);
  return trace && counted?.trace === trace ? counted.count : 0;
}
