import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { packScenario } from '../../src/scenario/pack';
import { seededRandom } from '../../src/scenario/random';
import { launchOptions } from '../browser';
import { firstLoad } from './first-load';
import { figure, row } from './report';
import { median, percentile } from './statistics';
import { editable, stream } from './workloads';

declare global {
  interface Window {
    redraws: number[];
  }
}

const SAMPLES = 100;
const WARM_UPS = 10;

/**
 * Notes, for each input that changes the diagram, the time until the page has changed plus the time
 * of the frame that draws it. The idle wait for the display's next refresh is left out.
 * It is text because the compiler would add helpers to a function that the page does not have.
 */
const STOPWATCH = `{
  window.redraws = [];
  let began;
  for (const type of ['input', 'pointermove']) addEventListener(type, () => (began = performance.now()), true);
  new MutationObserver(() => {
    if (began === undefined) return;
    const script = performance.now() - began;
    began = undefined;
    requestAnimationFrame(() => {
      const frameBegan = performance.now();
      scheduler.postTask(() => redraws.push(script + performance.now() - frameBegan), { priority: 'user-blocking' });
    });
  }).observe(document.querySelector('svg[data-diagram]'), { subtree: true, childList: true, attributes: true, characterData: true });
}`;

async function redrawTimes(page: Page, act: (round: number) => Promise<unknown>): Promise<number[]> {
  await page.evaluate(STOPWATCH);
  for (let round = 0; round < WARM_UPS + SAMPLES; round++) {
    await act(round);
    await page.waitForTimeout(60);
  }
  const times = (await page.evaluate(() => window.redraws)).slice(WARM_UPS);
  if (times.length < SAMPLES / 2)
    throw new Error(`Only ${times.length} of ${SAMPLES} inputs changed the diagram.`);
  return times;
}

async function openEditable(page: Page, base: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`${base}#/s/${packScenario(editable())}?event=200`);
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByLabel('Delay', { exact: true }).waitFor();
}

export async function editTimes(page: Page, base: string): Promise<number[]> {
  await openEditable(page, base);
  const delay = (await page.getByLabel('Delay', { exact: true }).elementHandle())!;
  return redrawTimes(page, (round) => delay.fill(`${100 + ((round * 137) % 3000)} ms`));
}

export async function dragTimes(page: Page, base: string): Promise<number[]> {
  await openEditable(page, base);
  const box = (await page.locator('[data-record]').last().boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  // The stopwatch must be listening before the drag is, or it would start after the redraw.
  const times = await redrawTimes(page, (round) =>
    round === 0 ? page.mouse.down() : page.mouse.move(x - 20 - (round % 20) * 15, y),
  );
  await page.mouse.up();
  return times;
}

export async function jumpTimes(page: Page, base: string, views: string[]): Promise<number[][]> {
  await page.goto('about:blank');
  await page.goto(base);
  await page.getByTestId('sentence').waitFor();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'large.json'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    JSON.stringify(stream(100_000)),
  );
  await page.getByRole('button', { name: 'Open scenario' }).click({ timeout: 120_000 });
  await page.waitForURL(/#\/local/, { timeout: 120_000 });
  const scrubber = (await page.getByRole('slider', { name: 'Position in the run' }).elementHandle())!;
  const last = Number(await scrubber.getAttribute('max'));
  const random = seededRandom(1);
  const times: number[][] = [];
  for (const name of views) {
    await page.getByRole('tab', { name }).click();
    await page.waitForTimeout(2000);
    times.push(await redrawTimes(page, () => scrubber.fill(String(Math.floor(random() * last)))));
  }
  return times;
}

const spread = (times: number[]): string =>
  `${figure(percentile(times, 0.95))} ms (median ${figure(median(times))})`;

export async function measureScreen(): Promise<void> {
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions());
  try {
    const base = server.resolvedUrls!.local[0]!;
    for (const language of ['en', 'zh']) {
      const fresh = await browser.newPage();
      const { gzippedBytes } = await firstLoad(fresh, `${base}#/?lang=${language}`);
      row(`First lesson’s JavaScript, ${language}`, `${(gzippedBytes / 1000).toFixed(1)} kB gzip`, '150 kB');
      await fresh.close();
    }
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
    row('Edit to redrawn picture, 200 events', spread(await editTimes(page, base)), '16 ms');
    row('Drag to redrawn picture, 200 events', spread(await dragTimes(page, base)), '16 ms');
    const views = ['Timeline', 'Job graph', 'Two times'];
    const jumps = await jumpTimes(page, base, views);
    views.forEach((view, index) => row(`Jump in 100,000 events, ${view}`, spread(jumps[index]!), '50 ms'));
  } finally {
    await browser.close();
    await server.close();
  }
}
