import { lastStep } from '../../analysis';
import type { Trace } from '../../engine/trace';
import type { QuestionKind } from '../../scenario';
import { askHolder, askWatermark } from './clock';
import { askFate } from './fate';
import { askFires } from './fires';
import { askPrints } from './prints';
import type { QuestionBuilder, Question } from './question';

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
