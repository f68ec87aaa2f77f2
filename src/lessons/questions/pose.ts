import { lastStep } from '../../analysis/cursor';
import type { Trace } from '../../engine/trace/trace';
import type { QuestionKind } from '../../scenario/types';
import { askHolder, askWatermark } from './clock';
import { askFate } from './fate';
import { askFires } from './fires';
import { askPrints } from './prints';
import type { QuestionBuilder, Question, QuestionText, QuestionWording } from './question';

const QUESTION_BUILDERS: Record<QuestionKind, QuestionBuilder> = {
  fate: askFate,
  watermark: askWatermark,
  holder: askHolder,
  fires: askFires,
  prints: askPrints,
};

/** The question of this kind about what follows `step`, if there is one. */
export function questionAt(kind: QuestionKind, trace: Trace, step: number): Question | undefined {
  return step < lastStep(trace) ? QUESTION_BUILDERS[kind](trace, step) : undefined;
}

export type WordedQuestion = Omit<Question, 'text'> & QuestionText;

export function worded(question: Question | undefined, wording: QuestionWording): WordedQuestion | undefined {
  return question && { ...question, ...question.text(wording) };
}

export function poseQuestion(
  kind: QuestionKind,
  trace: Trace,
  step: number,
  wording: QuestionWording,
): WordedQuestion | undefined {
  return worded(questionAt(kind, trace, step), wording);
}
