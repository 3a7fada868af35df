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

// Without RenderDocument, a tab keeps its frame from page to page. This list replaces Playwright's, whose others these are.
const unwanted = [
  'RenderDocument',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];
const lighter = ['--disable-gpu', '--disable-software-rasterizer', `--disable-features=${unwanted}`];

export async function launchChromium(args = []) {
  // No name resolves, so a page under test can reach loopback only.
  const loopbackOnly = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
  // Playwright's handler would keep the worker alive after the signal that should end it.
  return chromium.launch({
    executablePath: await findChromium(),
    args: [loopbackOnly, ...lighter, ...args],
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

let tab;

/**
 * As `openPage`, at half the cost: the file's one tab, rid of its errors, request listeners, routes and emulation.
 * It keeps its cache, history, storage, clock, permissions and init scripts, so a test of those opens a page of its own.
 * An option that only a new context can have gets one.
 */
export async function reusePage(
  url,
  { viewport = { width: 1280, height: 720 }, colorScheme = 'light', ...others } = {},
) {
  if (Object.keys(others).length > 0) return openPage(url, { viewport, colorScheme, ...others });
  if (!tab) {
    tab = await openPage(undefined, { viewport });
    afterFile(() => (tab = undefined));
  }
  tab.errors = [];
  tab.removeAllListeners('request');
  await tab.unrouteAll();
  if (!isDeepStrictEqual(tab.viewportSize(), viewport)) await tab.setViewportSize(viewport);
  await tab.emulateMedia({ colorScheme, media: null });
  // Else an address that differs only in its fragment would load nothing.
  if (url?.includes('#')) await tab.goto('about:blank');
  if (url) await tab.goto(url);
  return tab;
}
