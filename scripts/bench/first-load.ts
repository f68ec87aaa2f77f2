import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { LANGUAGES } from '../../src/i18n/messages';
import { launchOptions } from '../browser';
import { BareBrowser } from './bare-browser';
import { row } from './report';
import { median } from './statistics';

const COLD_LOADS = 7;
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

/** Gives the time from the start of navigation to the end of the frame that first draws the diagram. */
const STOPWATCH = `window.firstPicture = new Promise((done) => {
  const observer = new MutationObserver(() => {
    if (!document.querySelector('svg[data-diagram]')) return;
    observer.disconnect();
    requestAnimationFrame(() => scheduler.postTask(() => done(performance.now()), { priority: 'user-blocking' }));
  });
  observer.observe(document, { subtree: true, childList: true });
})`;

export interface FirstLoad {
  gzippedBytes: number;
  addresses: string[];
}

/** Every request that a page makes until the network is quiet, and the gzipped size of the scripts. */
export async function firstLoad(page: Page, address: string): Promise<FirstLoad> {
  const addresses: string[] = [];
  const scripts: Promise<Buffer>[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.body());
  });
  await page.goto(address);
  await page.locator('svg[data-diagram]').waitFor();
  await page.waitForLoadState('networkidle');
  const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length);
  return { gzippedBytes: sizes.reduce((sum, size) => sum + size, 0), addresses };
}

/** A page of its own context has an empty cache. */
async function coldPictureMs(browser: BareBrowser, url: string): Promise<number> {
  const context = await browser.send<object>('Target.createBrowserContext');
  const target = await browser.send<object>('Target.createTarget', { ...context, url: 'about:blank' });
  const { sessionId } = await browser.send<{ sessionId: string }>('Target.attachToTarget', {
    ...target,
    flatten: true,
  });
  const send = <Result>(method: string, params?: object): Promise<Result> =>
    browser.send(method, params, sessionId);
  await send('Emulation.setDeviceMetricsOverride', {
    width: 1366,
    height: 768,
    deviceScaleFactor: 1,
    mobile: false,
  });
  // A new window keeps the browser itself busy for a moment, and a reader's is open already.
  await setTimeout(1500);
  await send('Network.enable');
  await send('Network.emulateNetworkConditions', SLOW_NETWORK);
  await send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await send('Page.enable');
  await send('Page.addScriptToEvaluateOnNewDocument', { source: STOPWATCH });
  await send('Page.navigate', { url });
  const { result } = await send<{ result: { value: number } }>('Runtime.evaluate', {
    expression: 'firstPicture',
    awaitPromise: true,
  });
  await browser.send('Target.disposeBrowserContext', context);
  return result.value;
}

async function addressIn(output: AsyncIterable<Buffer>): Promise<string> {
  for await (const chunk of output) {
    const address = /http:[\d/.:]+\//.exec(chunk.toString());
    if (address) return address[0];
  }
  throw new Error('`watermark-lab serve` ended before it gave an address.');
}

export async function measureFirstLoad(): Promise<void> {
  const scripts = readdirSync('dist/app/assets').filter((file) => file.endsWith('.js'));
  row('Scripts in the build', String(scripts.length), '50');
  const browser = await chromium.launch(launchOptions());
  const bare = new BareBrowser();
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const base = await addressIn(server.stdout);
    for (const language of LANGUAGES) {
      const address = `${base}#/?lang=${language}`;
      const page = await browser.newPage();
      const { gzippedBytes } = await firstLoad(page, address);
      await page.close();
      row(`First lesson’s JavaScript, ${language}`, `${(gzippedBytes / 1000).toFixed(1)} kB gzip`, '200 kB');
      const times: number[] = [];
      while (times.length < COLD_LOADS) times.push(await coldPictureMs(bare, address));
      const [usual, least, most] = [median(times), Math.min(...times), Math.max(...times)].map((ms) =>
        (ms / 1000).toFixed(2),
      );
      row(
        `First picture, cold, on a slow network and processor, ${language}`,
        `${usual} s (${least} to ${most})`,
        '2.5 s',
      );
    }
  } finally {
    server.kill();
    await Promise.all([browser.close(), bare.close()]);
  }
}
