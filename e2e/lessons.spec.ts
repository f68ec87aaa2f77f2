import type { Page } from '@playwright/test';
import { simulate } from '../src/engine/simulate';
import { LANGUAGES, type Language } from '../src/i18n/catalogue';
import { challengeCatalogue, courseCatalogue } from '../src/i18n/catalogues';
import { CHALLENGES } from '../src/lessons/challenges/challenges';
import { KNOBS, type KnobName } from '../src/lessons/challenges/knobs';
import { SOLUTIONS } from '../src/lessons/challenges/solutions';
import { chapterGuide } from '../src/lessons/chapters';
import { EXPECTED } from '../src/lessons/expected/expected';
import { CHAPTERS, type Lesson } from '../src/lessons/lesson';
import { lessonsIn, type LessonId } from '../src/lessons/lessons';
import { lessonStops } from '../src/lessons/stops';
import { wordingFor } from '../src/lessons/test-wording';
import { expect, openLesson, printed, test } from './support';

const NAMES = { en: 'Guide', zh: '讲解' };
const guideOf = (page: Page, language: Language) => page.getByRole('region', { name: NAMES[language] });
const unmarked = (text: string) => text.replaceAll(/[{}`]/g, '');

/** The last number of each printed result: `(a,2)`, or SQL's `+I[..., 2]`. */
async function expectResultsOnScreen(page: Page, { id, scenario }: Lesson) {
  const { firings, sideOutput } = EXPECTED[id]!;
  const values = firings
    .filter(({ window = 0 }) => window === scenario.windows.length - 1)
    .map(({ value }) => value);
  await expect(printed(page)).toHaveCount(values.length + sideOutput.length);
  const lines = await page.locator('[data-line=result]').allTextContents();
  expect(lines.map((line) => Number(/(\d+)\D*$/.exec(line)![1])).toSorted()).toEqual(values.toSorted());
}

async function walk(page: Page, lesson: Lesson, language: Language) {
  const { id, scenario } = lesson;
  const { words, scripts } = await chapterGuide(lesson.chapter).load(language);
  const trace = simulate(scenario);
  const guide = guideOf(page, language);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(words[id]!.title);
  await expect(guide).toContainText(unmarked(words[id]!.point));

  const shownStep = async () => Number(/\d+/.exec(await page.getByTestId('step').innerText()));
  // In a comparison some presses move only the other side, so the count is checked.
  async function stepTo(target: number) {
    for (let step = await shownStep(); step < target; step = await shownStep()) {
      for (; step < target; step++) await page.keyboard.press('ArrowRight');
    }
  }
  for (const stop of lessonStops(
    trace,
    scripts[id]!,
    words[id]!.notes,
    await wordingFor(scenario, language),
  )) {
    await stepTo(stop.step);
    if (stop.question) {
      // One language answers rightly and the other wrongly, so that both verdicts are seen for every question.
      const { prompt, choices, reason } = stop.question;
      const choice = choices.find(({ correct }) => correct === (language === 'en'))!;
      await guide
        .getByRole('group', { name: prompt })
        .getByRole('button', { name: choice.label, exact: true })
        .click();
      const verdict = guide.locator(`[data-verdict=${choice.correct ? 'right' : 'wrong'}]`);
      await expect(verdict).toContainText(choice.correct ? 'Right' : reason);
      await stepTo(stop.revealStep);
    }
    await expect(guide).toContainText(unmarked(stop.note!));
  }
  await stepTo(trace.steps.length - 1);
  await expectResultsOnScreen(page, lesson);
  await guide.locator('[data-onward]').click();
}

for (const language of LANGUAGES) {
  for (const chapter of CHAPTERS.filter((name) => name !== 'challenges')) {
    test(`every lesson of ${chapter} can be walked to its results in ${language}`, async ({ page }) => {
      test.slow();
      // An answer sets the run playing. The test takes the steps itself, so the player's timer must not.
      await page.addInitScript(() => {
        const every = setInterval.bind(window);
        Object.assign(window, { setInterval: (run: () => void) => every(run, 1e9) });
      });
      // Tall enough for the console to show a whole run.
      await page.setViewportSize({ width: 1366, height: 1300 });
      await openLesson(page, lessonsIn(chapter)[0]!.id, { language });
      for (const lesson of lessonsIn(chapter)) await test.step(lesson.id, () => walk(page, lesson, language));
    });
  }

  test(`every challenge can be solved in ${language}`, async ({ page }) => {
    const words = await challengeCatalogue.load(language);
    const { words: lessons } = await chapterGuide('challenges').load(language);
    const guide = guideOf(page, language);
    await openLesson(page, lessonsIn('challenges')[0]!.id, { language });
    for (const lesson of lessonsIn('challenges')) {
      const id = lesson.id as LessonId<'challenges'>;
      await expect(guide).toContainText(unmarked(lessons[id]!.point));
      await expect(guide.locator('[data-met=false]')).not.toHaveCount(0);
      await guide.getByText(words.hint, { exact: true }).click();
      await expect(guide.getByText(unmarked(lessons[id]!.notes.hint!))).toBeVisible();

      for (const [name, value] of Object.entries(SOLUTIONS[id]) as [KnobName, number][]) {
        const isSwitch = KNOBS[name].unit === 'switch';
        const control = guide.getByRole(isSwitch ? 'checkbox' : 'slider', { name: words.knobs[name] });
        await (isSwitch ? control.check() : control.fill(String(value)));
      }
      await expect(guide.getByRole('status')).toContainText(words.solved);
      await expect(guide.locator('[data-met=true]')).toHaveCount(CHALLENGES[id].goals.length);
      await guide.locator('[data-onward]').click();
    }
    const { chapters } = await courseCatalogue.load(language);
    await expect(page.getByRole('button', { name: chapters.challenges })).toContainText('11/11');
  });
}
