import { describe, expect, test } from 'vitest';
import { simulate } from '../engine/simulate';
import { LANGUAGES } from '../i18n/catalogue';
import { glossaryCatalogue } from '../i18n/catalogues';
import { chapterGuide } from './chapters';
import { findTerm } from './glossary';
import { CHAPTERS } from './lesson';
import { findLesson, LESSONS, lessonsIn } from './lessons';
import { lessonStops } from './stops';
import { teacherStops } from './teacher-stops';
import { wordingFor } from './test-wording';

test.each(LESSONS.filter(({ chapter }) => chapter !== 'challenges'))(
  '$id finds each of its moments, in order, and can ask each of its questions',
  async ({ id, chapter, scenario }) => {
    const { words, scripts } = await chapterGuide(chapter).load('en');
    const stops = lessonStops(simulate(scenario), scripts[id]!, words[id]!.notes, await wordingFor(scenario));
    expect(stops.map(({ question }) => Boolean(question))).toEqual(
      Object.values(scripts[id]!).map(({ ask }) => Boolean(ask)),
    );
    for (const [index, stop] of stops.slice(1).entries()) {
      expect(stop.step).toBeGreaterThanOrEqual(stops[index]!.revealStep);
      expect(stop.revealStep).toBeGreaterThan(stops[index]!.revealStep);
    }
  },
);

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(CHAPTERS)(
    '%s has words for its lessons, and the glossary has every term that they mark',
    async (chapter) => {
      const { words } = await chapterGuide(chapter).load(language);
      const glossary = await glossaryCatalogue.load(language);
      expect(Object.keys(words)).toEqual(lessonsIn(chapter).map(({ id }) => id));
      const text = Object.values(words)
        .flatMap(({ point, notes }) => [point, ...Object.values(notes)])
        .join();
      const terms = [...text.matchAll(/\{(.+?)\}/g)].map((match) => match[1]!);
      expect(terms.filter((term) => !findTerm(term, glossary))).toEqual([]);
    },
  );
});

describe('a teacher’s stops', async () => {
  const { scenario } = findLesson('allowed-lateness')!;
  const trace = simulate(scenario);
  const wording = await wordingFor(scenario);
  const first = { event: 1, at: 1000 };
  const third = { event: 3, at: 3000 };

  test('come in the order of the run, and an empty one is left out', () => {
    const stops = teacherStops(
      trace,
      [{ position: third, note: 'b' }, { position: first }, { position: first, note: 'a' }],
      wording,
    );
    expect(stops.map(({ note }) => note)).toEqual(['a', 'b']);
  });

  test('show a written answer one step later', () => {
    const [stop] = teacherStops(trace, [{ position: first, question: 'Why?', answer: 'Because.' }], wording);
    expect(stop).toMatchObject({ step: 1, revealStep: 2, written: { question: 'Why?', answer: 'Because.' } });
  });

  test('keep their note when the run has nothing to ask about', () => {
    const [stop] = teacherStops(trace, [{ position: first, ask: 'holder', note: 'One input' }], wording);
    expect(stop).toMatchObject({ revealStep: 1, question: undefined, note: 'One input' });
  });
});
