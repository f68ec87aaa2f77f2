import type { QuestionKind } from '../../../scenario';

const en = {
  intro:
    'Step to a moment, then write what to say or ask there. The run stops at each, and they travel in the link.',
  here: (step: number): string => `At step ${step}`,
  note: 'Note',
  ask: 'A question that the run answers',
  noQuestion: 'None',
  kinds: {
    fate: 'Is the next record dropped?',
    watermark: 'What is the watermark next?',
    holder: 'Who holds the clock?',
    fires: 'Which record fires the window?',
    prints: 'What will it print?',
  } satisfies Record<QuestionKind, string>,
  notHere: (kind: string): string => `${kind} (not from this step)`,
  noteWaits: 'Your note appears with the answer.',
  question: 'Your own question',
  answer: 'Its answer',
  answerWaits: 'The answer is shown at the next step.',
  list: 'All stops',
  none: 'There are no stops yet.',
  goTo: (step: number): string => `Step ${step}`,
  remove: (step: number): string => `Remove the stop at step ${step}`,
  full: (most: number): string => `A scenario can have at most ${most} stops. Remove one to add another.`,
};

export type NotesMessages = typeof en;
export default en;
