import type { Locator, Page } from '@playwright/test';
import { positionOf } from '../src/analysis';
import { simulate } from '../src/engine/simulate';
import { sketch } from '../src/engine/testing';
import type { Address } from '../src/scenario/address';
import type { Scenario } from '../src/scenario';
import { expect, openScenario } from './support';

export const MARKUP = '<img src=x onerror=alert(1)>&"';

export const diagram = (page: Page) => page.locator('svg[data-diagram]');

export const SCREENS = [
  { viewport: { width: 1366, height: 768 }, language: 'en', isInSample: true },
  { viewport: { width: 1366, height: 768 }, language: 'zh' },
  { viewport: { width: 390, height: 844 }, language: 'en', isInSample: true },
  { viewport: { width: 1920, height: 1080 }, language: 'zh' },
];

/** Opens a scenario at its `nth` step of a kind; a negative `nth` counts from the last. */
export async function openAt(page: Page, scenario: Scenario, rest: Partial<Address>, kind: string, nth = 0) {
  const trace = simulate(scenario);
  const steps = trace.steps.flatMap((step, index) => (step.kind === kind ? [index] : []));
  await openScenario(page, scenario, { ...rest, position: positionOf(trace, steps.at(nth)) });
  await expect(diagram(page)).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
}

/** 80 records out of order, over a slow channel, with idleness, checkpoints and a failure. */
export function busyJob(partitions: number, parallelism: number): Scenario {
  return sketch({
    source: { kind: 'kafka', partitions, parallelism, channelDelay: 300 },
    watermarks: { generator: 'bounded', delay: 1000, idleTimeout: 2500 },
    window: { size: 5000, parallelism, allowedLateness: 1000 },
    checkpoints: { interval: 6000 },
    failures: [{ at: 20_100 }],
    events: Array.from({ length: 80 }, (_, index) => ({
      key: ['sensor-1', 'sensor-2', '传感器三号', 'a', 'b'][index % 5],
      ts: 9000 + index * 400 - ((index * index) % 11) * 700,
      at: 1000 + index * 400,
      partition: (index * 3) % partitions,
    })),
  });
}

/** Runs checks on the diagram at steps spread over the whole run, and lists what they find. */
export async function faultsThroughout(page: Page, checks: ((svg: Element) => string[])[]) {
  const slider = page.getByRole('slider').first();
  const last = Number(await slider.getAttribute('max'));
  const faults: string[] = [];
  for (let part = 0; part <= 12; part++) {
    const step = Math.round((last * part) / 12);
    await slider.fill(String(step));
    for (const check of checks)
      faults.push(...(await diagram(page).evaluate(check)).map((fault) => `step ${step}: ${fault}`));
  }
  return faults;
}

export async function centreOf(locator: Locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
