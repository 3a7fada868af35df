import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const usualPlaces = [
  chromium.executablePath(),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  return (
    process.env.BADGEWRIGHT_CHROMIUM ??
    [...onPath, ...usualPlaces].find((file) => existsSync(file)) ??
    (await import('@sparticuz/chromium')).default.executablePath()
  );
}

export async function launchChromium(args = []) {
  // No name resolves, so a page under test can reach loopback only.
  const loopbackOnly = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
  return chromium.launch({ executablePath: await findChromium(), args: [loopbackOnly, ...args] });
}

let browser;
afterAll(async () => (await browser)?.close());

/** A page in a context of its own. `page.errors` collects uncaught errors and CSP violations. */
export async function openPage(url, contextOptions) {
  browser ??= launchChromium();
  const page = await (await (await browser).newContext(contextOptions)).newPage();
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (line) => /Content.Security.Policy/.test(line.text()) && page.errors.push(line.text()));
  if (url) await page.goto(url);
  return page;
}
