import { describe, expect, test } from 'vitest';
import { simulate } from '../engine/simulate';
import { loadMessages, LANGUAGES } from '../i18n/messages';
import { findTerm } from './glossary';
import { guideAt, guideFor, lessonStops, teacherStops } from './guide';
import { findLesson, LESSONS } from './lessons';

test.each(LESSONS.filter(({ challenge }) => !challenge))(
  '$id finds each of its moments, in order, and can ask each of its questions',
  (lesson) => {
    const stops = lessonStops(simulate(lesson.scenario), lesson);
    expect(stops.map(({ question }) => Boolean(question))).toEqual(
      lesson.stops!.map(({ ask }) => Boolean(ask)),
    );
    for (const [index, stop] of stops.slice(1).entries()) {
      expect(stop.step).toBeGreaterThanOrEqual(stops[index]!.revealStep);
      expect(stop.revealStep).toBeGreaterThan(stops[index]!.revealStep);
    }
  },
);

test.each(LANGUAGES)('in %s the glossary has every term that the lessons mark', async (language) => {
  const glossary = await loadMessages('glossary', language);
  const texts = LESSONS.flatMap(({ point, stops = [], challenge }) =>
    challenge ? [point, challenge.hint, challenge.solved] : [point, ...stops],
  );
  const terms = texts.flatMap((text) => text[language].match(/(?<=\{).+?(?=\})/g) ?? []);
  expect(terms).not.toEqual([]);
  expect(terms.filter((term) => !findTerm(term, glossary))).toEqual([]);
});

function guideOf(id: string, edited: boolean, notes?: string) {
  const lesson = findLesson(id)!;
  return guideFor(
    edited ? { ...lesson.scenario, notes } : lesson.scenario,
    simulate(lesson.scenario),
    lesson,
  );
}

test('an edit ends a lesson’s guide, but not a challenge’s or tuning’s, and a teacher’s comes first', () => {
  expect(guideOf('side-output', true)).toBeUndefined();
  expect(guideOf('delay-trade-off', true)).toMatchObject({ kind: 'lesson', stops: [], pauses: [0] });
  expect(guideOf('backlog', true)).toMatchObject({ kind: 'challenge' });
  expect(guideOf('backlog', true, 'Mine')).toMatchObject({ kind: 'teacher' });
});

test('a question hides what follows until the run gives its answer', () => {
  const guide = guideOf('side-output', false)!;
  const { step } = guide.stops[1]!;
  expect(guideAt(guide, step)).toMatchObject({ guessing: true, spotlight: { part: 'placement' } });
  expect(guideAt(guide, step + 1)).toMatchObject({ guessing: false, spotlight: { part: 'record', id: 2 } });
});

describe('a teacher’s stops', () => {
  const { scenario } = findLesson('allowed-lateness')!;
  const trace = simulate(scenario);
  const first = { event: 1, at: 1000 };
  const third = { event: 3, at: 3000 };

  test('come in the order of the run, and an empty one is left out', () => {
    const stops = teacherStops(trace, [
      { position: third, note: 'b' },
      { position: first },
      { position: first, note: 'a' },
    ]);
    expect(stops.map(({ note }) => note)).toEqual(['a', 'b']);
  });

  test('show a written answer one step later', () => {
    const [stop] = teacherStops(trace, [{ position: first, question: 'Why?', answer: 'Because.' }]);
    expect(stop).toMatchObject({ step: 1, revealStep: 2, written: { question: 'Why?', answer: 'Because.' } });
  });

  test('keep their note when the run has nothing to ask about', () => {
    const [stop] = teacherStops(trace, [{ position: first, ask: 'holder', note: 'One input' }]);
    expect(stop).toMatchObject({ revealStep: 1, question: undefined, note: 'One input' });
  });
});
