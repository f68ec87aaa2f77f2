import type { Page } from '@playwright/test';
import { simulate } from '../src/engine/simulate';
import { LANGUAGES, type Language } from '../src/i18n/catalogue';
import { challengeCatalogue, courseCatalogue } from '../src/i18n/catalogues';
import { CHAPTERS, type Chapter, type Lesson } from '../src/lessons/course';
import { lessonStops } from '../src/lessons/guide';
import { KNOBS, type KnobName } from '../src/lessons/knobs';
import { LESSONS } from '../src/lessons/lessons';
import { wordingFor } from '../src/lessons/test-wording';
import { expect, openLesson, printed, test } from './support';

const lessonsIn = (chapter: Chapter) => LESSONS.filter((lesson) => lesson.chapter === chapter);
const NAMES = { en: 'Guide', zh: '讲解' };
const guideOf = (page: Page, language: Language) => page.getByRole('region', { name: NAMES[language] });
const unmarked = (text: string) => text.replaceAll(/[{}`]/g, '');

/** The last number of each printed result: `(a,2)`, or SQL's `+I[..., 2]`. */
async function expectResultsOnScreen(page: Page, { expected, scenario }: Lesson) {
  const { firings, sideOutput = [] } = expected;
  const values = firings
    .filter(({ window = 0 }) => window === scenario.windows.length - 1)
    .map(({ value }) => value);
  await expect(printed(page)).toHaveCount(values.length + sideOutput.length);
  const lines = await page.locator('[data-line=result]').allTextContents();
  expect(lines.map((line) => Number(/(\d+)\D*$/.exec(line)![1])).toSorted()).toEqual(values.toSorted());
}

async function walk(page: Page, lesson: Lesson, language: Language) {
  const { title, point, scenario } = lesson;
  const trace = simulate(scenario);
  const guide = guideOf(page, language);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title[language]);
  await expect(guide).toContainText(unmarked(point[language]));

  const shownStep = async () => Number(/\d+/.exec(await page.getByTestId('step').innerText()));
  // In a comparison some presses move only the other side, so the count is checked.
  async function stepTo(target: number) {
    for (let step = await shownStep(); step < target; step = await shownStep()) {
      for (; step < target; step++) await page.keyboard.press('ArrowRight');
    }
  }
  for (const stop of lessonStops(trace, lesson)) {
    await stepTo(stop.step);
    if (stop.question) {
      // One language answers rightly and the other wrongly, so that both verdicts are seen for every question.
      const { prompt, choices, reason } = stop.question.text(await wordingFor(scenario, language));
      const choice = choices.find(({ correct }) => correct === (language === 'en'))!;
      await guide
        .getByRole('group', { name: prompt })
        .getByRole('button', { name: choice.label, exact: true })
        .click();
      const verdict = guide.locator(`[data-verdict=${choice.correct ? 'right' : 'wrong'}]`);
      await expect(verdict).toContainText(choice.correct ? 'Right' : reason);
      await stepTo(stop.revealStep);
    }
    await expect(guide).toContainText(unmarked(stop.note![language]));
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
    const guide = guideOf(page, language);
    await openLesson(page, lessonsIn('challenges')[0]!.id, { language });
    for (const lesson of lessonsIn('challenges')) {
      const { goals, hint, solution } = lesson.challenge!;
      await expect(guide).toContainText(unmarked(lesson.point[language]));
      await expect(guide.locator('[data-met=false]')).not.toHaveCount(0);
      await guide.getByText(words.hint, { exact: true }).click();
      await expect(guide.getByText(unmarked(hint[language]))).toBeVisible();

      for (const [name, value] of Object.entries(solution) as [KnobName, number][]) {
        const isSwitch = KNOBS[name].unit === 'switch';
        const control = guide.getByRole(isSwitch ? 'checkbox' : 'slider', { name: words.knobs[name] });
        await (isSwitch ? control.check() : control.fill(String(value)));
      }
      await expect(guide.getByRole('status')).toContainText(words.solved);
      await expect(guide.locator('[data-met=true]')).toHaveCount(goals.length);
      await guide.locator('[data-onward]').click();
    }
    const { chapters } = await courseCatalogue.load(language);
    await expect(page.getByRole('button', { name: chapters.challenges })).toContainText('11/11');
  });
}
