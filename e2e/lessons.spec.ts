import { findLesson } from '../src/lessons/lessons';
import { expect, openLesson, printed, test } from './support';

// `snapshots/course.test.ts` walks every lesson in both languages, without a browser.

test('a lesson is played from stop to stop, to its results and on to the next', async ({ page }) => {
  const guide = page.getByRole('region', { name: 'Guide' });
  const press = (name: string) => guide.getByRole('button', { name, exact: true }).click();
  await openLesson(page, 'allowed-lateness');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Allowed lateness');
  await expect(guide).toContainText('keeps a window after it fires');
  await page.getByLabel('Speed').selectOption('50');

  await press('Start');
  await expect(guide).toContainText('keeps it until 19999 + 2000 = 21999');
  await press('Continue');
  await press('3');
  await expect(guide.locator('[data-verdict=right]')).toContainText('Right');
  await expect(guide).toContainText('1, then 2, now 3');
  await press('Continue');
  await press('Counted late');
  await expect(guide.locator('[data-verdict=wrong]')).toContainText('It meets watermark 22000');
  await expect(guide).toContainText('is now dropped');
  await press('Continue');
  await guide.locator('[data-onward]', { hasText: 'Next lesson' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The side output');
  await page.goBack();
  await expect(printed(page)).toHaveText(['(a,1)', '(a,2)', '(a,3)']);
});

test('a challenge gives its hint when asked, and is solved with a switch', async ({ page }) => {
  const guide = page.getByRole('region', { name: '讲解' });
  const hint = guide.locator('details');
  await openLesson(page, 'the-straggler', { language: 'zh' });
  await expect(hint).toHaveText('提示', { useInnerText: true });
  await hint.getByText('提示', { exact: true }).click();
  await expect(hint).toContainText(findLesson('the-straggler')!.challenge!.hint.zh.replaceAll(/[{}`]/g, ''), {
    useInnerText: true,
  });
  await guide.getByRole('checkbox').check();
  await expect(guide.locator('[data-met=false]')).toHaveCount(0);
  await expect(guide.locator('[data-onward]')).toBeVisible();
});
