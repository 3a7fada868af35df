import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { chromium } from 'playwright-core';
import { afterFile } from './after-file.js';

// The headless shell opens a page for a third of the work, as it has no window to build.
const names = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const usualPlaces = [
  chromium.executablePath(),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findChromium() {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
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
  // Playwright's handler would keep the worker alive after the signal that should end it.
  return chromium.launch({
    executablePath: await findChromium(),
    args: [loopbackOnly, ...args],
    handleSIGTERM: false,
  });
}

// One for all files of a worker. It ends with the worker, when its pipe closes.
let browser;

/** A page in a context of its own. `page.errors` collects uncaught errors and CSP violations. */
export async function openPage(url, contextOptions) {
  browser ??= launchChromium();
  const context = await (await browser).newContext(contextOptions);
  afterFile(() => context.close());
  const page = await context.newPage();
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (line) => /Content.Security.Policy/.test(line.text()) && page.errors.push(line.text()));
  if (url) await page.goto(url);
  return page;
}

const viewport = { width: 1280, height: 720 };
let tab;

/**
 * As `openPage`, at half the cost: the file's one tab, rid of its errors, request listeners, routes and size. It
 * keeps its history, storage, permissions and init scripts, so a test of those opens a page of its own.
 */
export async function reusePage(url) {
  if (!tab) {
    tab = await openPage(undefined, { viewport });
    afterFile(() => (tab = undefined));
  }
  tab.errors = [];
  tab.removeAllListeners('request');
  await tab.unrouteAll();
  if (!isDeepStrictEqual(tab.viewportSize(), viewport)) await tab.setViewportSize(viewport);
  if (url) await tab.goto(url);
  return tab;
}
