import { stepAtPosition } from '../analysis/cursor';
import type { Trace } from '../engine/trace/trace';
import type { Stop } from '../scenario/types';
import { poseQuestion } from './questions/pose';
import type { QuestionWording } from './questions/question';
import { stopAt, type GuideStop } from './stops';

export function teacherStops(trace: Trace, stops: readonly Stop[], wording: QuestionWording): GuideStop[] {
  return stops
    .map(({ position, note, question, answer, ask }): GuideStop => {
      const step = stepAtPosition(trace, position);
      const stop = { ...stopAt(trace, step, ask && poseQuestion(ask, trace, step, wording)), note };
      if (!question && !answer) return stop;
      // A written answer comes with the next step, so that a clicker can show it.
      const next = Math.min(step + 1, trace.steps.length - 1);
      return {
        ...stop,
        revealStep: Math.max(stop.revealStep, next),
        written: { question: question ?? '', answer },
      };
    })
    .filter((stop) => stop.note || stop.question || stop.written)
    .toSorted((a, b) => a.step - b.step);
}
