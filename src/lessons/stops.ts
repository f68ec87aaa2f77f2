import { firingOf, stepAt } from '../engine/trace/lookup';
import type { Trace } from '../engine/trace/trace';
import type { Cue } from './cues';
import { worded, type WordedQuestion as Question } from './questions/pose';
import type { QuestionWording } from './questions/question';
import type { Spotlight } from './spotlight';

/** A stop placed in one run. It is on screen from `step` to `revealStep`. */
export interface GuideStop {
  step: number;
  /** Where the run gives the answer and the note appears. Without a question, the same as `step`. */
  revealStep: number;
  question?: Question;
  /** A teacher's question and answer, in their own words. */
  written?: { question: string; answer: string | undefined };
  note?: string;
  light?: Spotlight;
}

function subjectOf(trace: Trace, index: number): Spotlight | undefined {
  const step = stepAt(trace, index);
  if (step.kind === 'record' || step.kind === 'send') return { part: 'record', id: step.record };
  if (step.kind === 'fire') return { part: 'window', id: firingOf(trace, step.firing).window };
  if (step.kind === 'cleanup') return { part: 'window', id: step.window };
  if (step.kind === 'pause' || step.kind === 'resume') return { part: 'node', id: step.node };
  if (step.kind !== 'watermark') return undefined;
  return step.idled[0] ? { part: 'node', id: step.idled[0].node } : { part: 'watermark' };
}

export function stopAt(trace: Trace, step: number, question: Question | undefined): GuideStop {
  const revealStep = question?.revealStep ?? step;
  return { step, revealStep, question, light: question?.answerLight ?? subjectOf(trace, revealStep) };
}

export function lessonStops(
  trace: Trace,
  cues: Record<string, Cue>,
  notes: Record<string, string>,
  wording: QuestionWording,
): GuideStop[] {
  return Object.entries(cues).flatMap(([name, { at, ask, light }]) => {
    const step = at(trace);
    if (step === undefined) return [];
    return [
      {
        ...stopAt(trace, step, worded(ask?.(trace, step), wording)),
        note: notes[name],
        ...(light && { light: { part: light } }),
      },
    ];
  });
}
