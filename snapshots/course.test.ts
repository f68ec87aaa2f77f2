import { fireEvent, screen, within } from '@testing-library/dom';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { EXPECTED } from '../conformance/expected';
import { lastStep } from '../src/analysis';
import { simulate } from '../src/engine/simulate';
import { loadMessages, LANGUAGES, type Language } from '../src/i18n/messages';
import type { Lesson } from '../src/lessons/course';
import { lessonStops, type GuideStop } from '../src/lessons/guide';
import type { KnobName } from '../src/lessons/knobs';
import { LESSONS } from '../src/lessons/lessons';
import { wordingFor } from '../src/lessons/test-wording';
import { DESK, open, until, withApp } from './page';

withApp(DESK);
// An answer sets the run playing. The tests take the steps themselves, so the player's timer must not.
vi.stubGlobal('setInterval', () => 0);

const GUIDE = { en: 'Guide', zh: '讲解' };
/** Without the marks for terms and code, and with a no-break space read as a space. */
const plain = (text: string) => text.replaceAll(/[{}`]/g, '').replaceAll(/\s+/g, ' ');
const all = (selector: string) => [...document.querySelectorAll(selector)];
const textOf = (selector: string) => document.querySelector(selector)?.textContent;
const shownStep = () => Number(/\d+/.exec(textOf('[data-testid=step]')!));

function expectText(where: Element | string, text: string) {
  const shown = () => (typeof where === 'string' ? textOf(where) : where.textContent);
  return until(() => expect(shown()?.replaceAll(/\s+/g, ' ')).toContain(plain(text)));
}

/** Returns the lesson's guide, once the lesson is on screen. */
async function expectLesson({ title, point }: Lesson, language: Language) {
  await until(() => expect(textOf('h1')).toBe(title[language]));
  const guide = await until(() => screen.getByRole('region', { name: GUIDE[language], hidden: true }));
  await expectText(guide, point[language]);
  return guide;
}

/** Draws every step on the way. In a comparison some presses move only the other side. */
async function stepTo(target: number) {
  for (let presses = 0; shownStep() !== target; presses++) {
    expect(presses).toBeLessThan(1000);
    fireEvent.keyDown(document.body, { key: shownStep() < target ? 'ArrowRight' : 'ArrowLeft' });
    await setImmediate();
  }
}

async function visit(guide: HTMLElement, stop: GuideStop, lesson: Lesson, language: Language) {
  const question = stop.question?.text(await wordingFor(lesson.scenario, language));
  const words = await loadMessages('course', language);
  await stepTo(stop.step);
  for (const isRight of question ? [false, true] : []) {
    const { prompt, choices, reason } = question!;
    await stepTo(stop.step);
    const group = within(guide).getByRole('group', { name: prompt, hidden: true });
    const { label } = choices.find(({ correct }) => correct === isRight)!;
    fireEvent.click(within(group).getByRole('button', { name: label, hidden: true }));
    await expectText(`[data-verdict=${isRight ? 'right' : 'wrong'}]`, isRight ? words.right : reason);
    await stepTo(stop.revealStep);
  }
  await expectText(guide, (stop.note as Lesson['point'])[language]);
}

/** Compares the last number of each printed result: `(a,2)`, or SQL's `+I[..., 2]`. */
async function expectResults({ id, scenario }: Lesson) {
  const { firings, sideOutput = [] } = EXPECTED[id];
  const values = firings
    .filter(({ window = 0 }) => window === scenario.windows.length - 1)
    .map(({ value }) => value);
  const printed = () =>
    all('[data-line=result]').map(({ textContent }) => Number(/(\d+)\D*$/.exec(textContent)![1]));
  await until(() => expect(printed().toSorted()).toEqual(values.toSorted()));
  expect(all('[data-line=side-output]')).toHaveLength(sideOutput.length);
}

async function solve(
  guide: HTMLElement,
  { goals, hint, solution }: NonNullable<Lesson['challenge']>,
  language: Language,
) {
  const words = await loadMessages('challenge', language);
  expect(all('[data-met=false]')).not.toHaveLength(0);
  await expectText(within(guide).getByText(words.hint).closest('details')!, hint[language]);
  for (const [knob, value] of Object.entries(solution)) {
    const named = { name: words.knobs[knob as KnobName], hidden: true };
    const toggle = within(guide).queryByRole('checkbox', named);
    if (toggle) fireEvent.click(toggle);
    else fireEvent.change(within(guide).getByRole('slider', named), { target: { value } });
    await setImmediate();
  }
  await expectText(within(guide).getByRole('status', { hidden: true }), words.solved);
  expect(all('[data-met=true]')).toHaveLength(goals.length);
}

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(LESSONS.filter(({ challenge }) => !challenge))(
    '$id is walked to its results, with a wrong and a right answer to each question',
    async (lesson) => {
      await open({ page: { kind: 'lesson', id: lesson.id }, language });
      const guide = await expectLesson(lesson, language);
      const trace = simulate(lesson.scenario);
      for (const stop of lessonStops(trace, lesson)) await visit(guide, stop, lesson, language);
      await stepTo(lastStep(trace));
      await expectResults(lesson);
      fireEvent.click(guide.querySelector('[data-onward]')!);
      await expectLesson(LESSONS[LESSONS.indexOf(lesson) + 1]!, language);
    },
  );

  test('every challenge can be solved, and leads to the next', async () => {
    const challenges = LESSONS.filter(({ challenge }) => challenge);
    await open({ page: { kind: 'lesson', id: challenges[0]!.id }, language });
    for (const lesson of challenges) {
      const guide = await expectLesson(lesson, language);
      await solve(guide, lesson.challenge!, language);
      fireEvent.click(guide.querySelector('[data-onward]')!);
    }
    const { chapters } = await loadMessages('course', language);
    const chapter = await until(() =>
      screen.getByRole('button', { name: new RegExp(chapters.challenges), hidden: true }),
    );
    expect(chapter.textContent).toContain('11/11');
  });
});
