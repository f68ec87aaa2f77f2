import type { ChapterWords } from '../i18n/lessons';
import { before, record, type Anchor } from './anchors';
import { askFate } from './questions/fate';
import type { QuestionBuilder } from './questions/question';
import type { Spotlight } from './spotlight';

type Area = Exclude<Spotlight, { id: number }>['part'];

/** A telling moment of a lesson. With a question, its note waits until the run has given the answer. */
export interface Cue {
  at: Anchor;
  /** The function itself, so that a chapter loads only the kinds of question that it asks. */
  ask?: QuestionBuilder;
  /** What to light, if not whatever the step is about. */
  light?: Area;
}

/** A cue for every note of a chapter, and no other. */
export type Scripts<Words extends ChapterWords> = {
  [Id in keyof Words]: Record<keyof Words[Id]['notes'], Cue>;
};

export function note(at: Anchor, light?: Area): Cue {
  return { at, light };
}

export function ask(build: QuestionBuilder, at: Anchor): Cue {
  return { at, ask: build };
}

/** Asks what will become of an event, just before it reaches its window. */
export function fate(event: number): Cue {
  return ask(askFate, before(record(event)));
}
