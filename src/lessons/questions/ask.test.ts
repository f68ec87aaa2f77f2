import { expect, test } from 'vitest';
import { simulate } from '../../engine/simulate';
import { QUESTION_KINDS, type QuestionKind, type Scenario } from '../../scenario';
import { KNOBS } from '../knobs';
import { findLesson, LESSONS } from '../lessons';
import { stepOf, type Moment } from '../moments';
import { wordingFor } from '../test-wording';
import { questionAt } from './ask';

const lesson = (id: string) => findLesson(id)!.scenario;

async function ask(scenario: Scenario, kind: QuestionKind, at: Moment) {
  const trace = simulate(scenario);
  const question = questionAt(kind, trace, stepOf(trace, at)!)!.text(await wordingFor(scenario));
  return {
    ...question,
    answers: question.choices.filter(({ correct }) => correct).map(({ label }) => label),
  };
}

test.each<[string, QuestionKind, Moment, string, string]>([
  [
    'allowed-lateness',
    'fate',
    { beforeRecord: 3 },
    'Counted late',
    'watermark 21000: [10000, 20000) is over, but kept until 21999',
  ],
  [
    'allowed-lateness',
    'fate',
    { beforeRecord: 6 },
    'Dropped',
    'watermark 22000, and [10000, 20000) takes nothing from 21999 on',
  ],
  ['side-output', 'fate', { beforeRecord: 3 }, 'Side output', '21999'],
  [
    'behind-is-not-late',
    'fate',
    { beforeRecord: 2 },
    'Counted',
    'watermark 7999, and [0, 10000) is open until 9999',
  ],
  ['forgotten-watermark', 'fate', { step: 'restart' }, 'Counted', 'no watermark yet'],
  ['out-of-orderness', 'watermark', { record: 3 }, '2999', '5000 − 2001 = 2999'],
  ['out-of-orderness', 'watermark', { watermarkAfter: 4 }, '3999', 'no change: 3999'],
  ['task-clock', 'watermark', { watermarkAfter: 5 }, '3 s', 'partition 1: 7 s; partition 2: 3 s'],
  ['channel-delay', 'watermark', { record: 3 }, 'none yet', 'in flight'],
  ['two-subtasks', 'holder', { record: 3 }, 'map 1', 'map 0: 4999; map 1: -1'],
  [
    'no-delay',
    'fires',
    { watermarkAfter: 11 },
    '29999 a',
    'needs 29999, and this record takes the watermark to 29999',
  ],
  ['count-trigger', 'fires', 'start', '3000', 'as this record arrives'],
  ['pasted-input', 'fires', 'start', '12000', 'watermark to 11999'],
  ['idleness', 'fires', 'start', 'No record does', 'with no new record'],
  ['bounded-input', 'fires', 'start', 'No record does', 'end of input'],
  ['last-window', 'fires', 'start', 'No record does', 'needs 9999, and at the end the watermark is 8999'],
  ['sql-delay', 'prints', 'start', '80', 'records 1, 2, 5'],
  ['at-least-once', 'prints', { step: 'restart' }, '4', 'records 1, 2, 3, 3'],
])(
  '%s: the %s question is answered and explained from the run (%#)',
  async (id, kind, at, answer, reason) => {
    expect(await ask(lesson(id), kind, at)).toMatchObject({
      answers: [answer],
      reason: expect.stringContaining(reason),
    });
  },
);

test('the answer follows the settings', async () => {
  const patient = KNOBS.allowedLateness.write(lesson('allowed-lateness'), 2002);
  expect((await ask(patient, 'fate', { beforeRecord: 6 })).answers).toEqual(['Counted late']);
});

test('a record that falls short is told how far it got', async () => {
  const { choices } = await ask(lesson('periodic-generator'), 'fires', { record: 8 });
  expect(choices.find(({ label }) => label === '20000')!.flaw).toBe('After that one the watermark is 17000.');
});

test.each(LESSONS)(
  '$id: whatever a teacher asks at any step has an answer and an alternative',
  async ({ scenario }) => {
    const trace = simulate(scenario);
    const wording = await wordingFor(scenario);
    const asked = [...trace.steps.keys()].flatMap((at) =>
      QUESTION_KINDS.flatMap((kind) => {
        const question = questionAt(kind, trace, at);
        return question ? [{ at, kind, ...question, ...question.text(wording) }] : [];
      }),
    );
    expect(asked.length).toBeGreaterThan(0);
    for (const { at, kind, prompt, choices, reason, revealStep } of asked) {
      const labels = choices.map(({ label }) => label);
      const correct = choices.filter((choice) => choice.correct).length;
      expect(kind === 'holder' ? Math.min(correct, 1) : correct, prompt).toBe(1);
      expect(new Set(labels).size, `${prompt} ${labels}`).toBe(labels.length);
      expect(labels.length, prompt).toBeGreaterThan(1);
      expect(revealStep).toBeGreaterThan(at);
      expect([prompt, reason, ...labels].join()).not.toMatch(/NaN|undefined|Infinity/);
    }
  },
);
