import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { BROWSER_SETTING, installedBrowser } from './browser';
import { succeeds } from './shell';

type Finder = () => string | undefined;

function fromSetting(): string | undefined {
  const path = process.env[BROWSER_SETTING];
  if (!path || existsSync(path)) return path || undefined;
  console.error(`${BROWSER_SETTING} names ${path}, which does not exist.`);
  process.exit(1);
}

function fromPlaywright(): string | undefined {
  const path = chromium.executablePath();
  if (!existsSync(path)) succeeds('playwright install --no-shell chromium');
  return existsSync(path) ? path : undefined;
}

function fromDebian(installed: Finder): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  succeeds(
    'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium chromium-headless-shell fonts-noto-cjk',
  );
  return installed();
}

/** Finds or installs a Chromium, says which, and names it to the commands that follow. */
export function provideBrowser(installed: Finder = installedBrowser): void {
  const ways: [string, Finder][] = [
    [`set by ${BROWSER_SETTING}`, fromSetting],
    ['already installed', installed],
    ["Playwright's download", fromPlaywright],
    ["Debian's package", () => fromDebian(installed)],
  ];
  for (const [way, find] of ways) {
    const path = find();
    if (!path) continue;
    process.env[BROWSER_SETTING] = path;
    return console.log(`Browser: ${path} (${way})`);
  }
  console.error(
    `No browser could be found or installed. Install Chromium or Chrome, or set ${BROWSER_SETTING}.`,
  );
  process.exit(1);
}
