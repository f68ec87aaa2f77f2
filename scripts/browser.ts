import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

/** The setting that names the browser for the tests and the benchmark. */
export const BROWSER_SETTING = 'WATERMARK_LAB_BROWSER';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

export function installedBrowser(): string | undefined {
  return findOnPath(COMMANDS) ?? APPLICATIONS.find(existsSync);
}

/** Chromium without its own user interface opens a page at a third of the cost, so the tests prefer it. */
export function installedTestBrowser(): string | undefined {
  return findOnPath(['chromium-headless-shell']) ?? installedBrowser();
}

/**
 * A full Chromium loads its address bar's pop-ups for every window, which costs more than our page does.
 * This list replaces Playwright's own, so it repeats those of its entries that matter here.
 */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'AimEnabled',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** With no path, Playwright uses its own download. The flags keep the browser from calling home. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: process.env[BROWSER_SETTING] || installedBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  };
}

/** The tests open hundreds of pages, so theirs is a browser with no more parts than a page needs. */
export function testLaunchOptions(): LaunchOptions {
  const { args = [] } = launchOptions();
  return {
    executablePath: process.env[BROWSER_SETTING] || installedTestBrowser(),
    args: [...args, '--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
  };
}
