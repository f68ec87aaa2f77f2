import { windowOf } from '../../engine/trace/lookup';
import type { Fate, RecordTrace, Trace } from '../../engine/trace/trace';
import { MIN_TIME } from '../../scenario/time';
import { type QuestionBuilder, type QuestionWording } from './question';

type Outcome = keyof QuestionWording['words']['outcomes'];

const OUTCOMES: Partial<Record<Fate, Outcome>> = {
  'on-time': 'counted',
  behind: 'counted',
  late: 'late',
  'side-output': 'aside',
  dropped: 'dropped',
};

function nextRecord({ steps, records }: Trace, step: number): RecordTrace | undefined {
  for (let index = step + 1; index < steps.length; index++) {
    const next = steps[index]!;
    const record = next.kind === 'record' ? records[next.record]! : undefined;
    if (record?.stage === 0 && OUTCOMES[record.fate]) return record;
  }
  return undefined;
}

function reasonFor(trace: Trace, record: RecordTrace, { words, format }: QuestionWording): string {
  if (record.watermark === MIN_TIME) return words.nothingIsLate;
  const watermark = format.time(record.watermark);
  const windows = record.windows.map((id) => windowOf(trace, id)).toSorted((a, b) => a.end - b.end);
  const kept = windows.find((window) => window.end - 1 <= record.watermark);
  if (kept) return words.stillKept(watermark, format.span(kept), format.time(kept.cleanupAt));
  if (windows[0]) return words.stillOpen(watermark, format.span(windows[0]), format.time(windows[0].end - 1));
  const [missed] = record.missed;
  if (!missed) return words.betweenWindows(watermark);
  const cleanup = missed.end - 1 + trace.job.windows[0].allowedLateness;
  return words.alreadyGone(watermark, format.span(missed), format.time(cleanup));
}

/** "Is this one dropped?" Only outcomes that the job's settings allow are offered. */
export const askFate: QuestionBuilder = (trace, step, wording) => {
  const { time, kind, allowedLateness, sideOutput } = trace.job.windows[0];
  const record = time === 'event' && kind !== 'none' ? nextRecord(trace, step) : undefined;
  if (record?.event === undefined) return undefined;
  const answer = OUTCOMES[record.fate];
  const possible = { counted: true, late: allowedLateness > 0, aside: sideOutput, dropped: true };
  return {
    prompt: wording.words.fate(record.event, wording.format.time(record.ts)),
    choices: (Object.keys(possible) as Outcome[])
      .filter((outcome) => possible[outcome] || outcome === answer)
      .map((outcome) => ({
        label:
          outcome === 'counted' && possible.late ? wording.words.onTime : wording.words.outcomes[outcome],
        correct: outcome === answer,
        ...(outcome === 'dropped' && sideOutput && { flaw: wording.words.hasSideOutput }),
      })),
    reason: reasonFor(trace, record, wording),
    revealStep: record.placedStep,
    light: { part: 'placement' },
  };
};
