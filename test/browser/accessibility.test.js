import { HtmlValidate } from 'html-validate';
import { beforeAll, describe, expect, test } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { copyExample } from '../support/site.js';

const long = 'Donaudampfschifffahrtsgesellschaftskapitänsanwärterprüfung'.repeat(2);
const prose = `Text, \`code\` and [a link](https://example.org/).\n\n## ${long}\n\n> Said.\n\n    ${long}\n\n| A | B |\n|---|--:|\n| ${long} | 2 |\n`;
const files = {
  'content/badges/long.md': `---\nname: ${long}\ndescription: ${long}\ntags: ${long}\n---\n${prose}`,
  'content/badges/long.ar.md': '---\nname: شارة طويلة\ndescription: مثال على شارة.\n---\nاصنع روبوتًا.\n',
  'content/badges/unearned.md': '---\nname: Unearned\ndescription: Nobody has it.\n---\nAsk.\n',
  'content/badges/summit.md': `---\nname: Summit\ndescription: Every rule.\nrequire: [ridge, long, workshop-safety-2025]\nrubric: ${long}\nrequirements: {item: ${long}, type: letter, gte: B+}\n---\nClimb.\n`,
  'content/badges/summit.ar.md': '---\nname: القمة\ndescription: كل القواعد.\n---\nتسلّق.\n',
  'content/badges/ridge.md':
    '---\nname: Ridge\ndescription: Halfway.\nrequire: {any: [master-builder, long]}\n---\nClimb.\n',
  'content/pages/long.md': `---\ntitle: ${long}\n---\n${prose}`,
  'content/awards/long.yaml': `
- { id: long, badge: long, issued: 2026-05-04, email: a@example.org, name: ${long}, listed: true, handle: long }
- { id: arabic, badge: long, issued: 2026-05-04, email: b@example.org, name: ليلى مثال, language: ar }
- { id: expired, badge: long, issued: 2020-05-04, expires: 2021-05-04, email: c@example.org }
- { id: suspended, badge: long, issued: 2026-05-04, email: d@example.org, suspended: true }
- { id: erased, erased: true }
`,
};

const report = '#verify-result h2';
/** Each kind of page, and what shows that its script has finished. */
const kinds = [
  ['the catalog', '', '#finder'],
  ['a search without a match', '?q=zzz', '#finder-nothing'],
  ['the catalog in Arabic', 'ar/', '#finder'],
  ['a badge', 'badges/first-robot/'],
  ['a later page of a roll', 'badges/first-robot/earners/2/'],
  ['an archived badge', 'badges/workshop-safety-2025/'],
  ['a badge without earners', 'badges/unearned/'],
  ['a badge with a long name', 'badges/long/'],
  ['a badge with a rubric', 'badges/mentor/'],
  ['a badge with a grade rule', 'badges/workshop-safety/'],
  ['a badge with a nested pathway', 'badges/summit/'],
  ['a badge with a nested pathway in Arabic', 'badges/summit/ar/'],
  ['the claim page', 'claim/'],
  ['an award', 'awards/ada-first-robot/'],
  ['an award with long names', 'awards/long/'],
  ['an award in Arabic', 'awards/arabic/'],
  ['an expired award', 'awards/expired/'],
  ['a revoked award', 'awards/issued-in-error/'],
  ['a suspended award', 'awards/suspended/'],
  ['an erased award', 'awards/erased/'],
  ['an earner', 'earners/long/'],
  ['a Markdown page', 'long/'],
  ['the verifier', 'verify/'],
  ['the verifier with a report', 'verify/?url={site}awards/ada-first-robot/assertion.json', report],
  ['the verifier with a refusal', 'verify/?url={site}awards/issued-in-error/assertion.json', report],
  ['the 404 page', '404.html'],
];

const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] });

let host;
let page;
let strayRequests;
beforeAll(async () => {
  host = await hostSite((url) => copyExample(url).write(files), { path: '/club/' });
  page = await openPage(undefined, { reducedMotion: 'reduce' });
  const isOwn = (url) => url.startsWith(host.url) || /^(data|blob):/.test(url);
  page.on('request', (request) => isOwn(request.url()) || strayRequests.push(request.url()));
  page.on('response', (answer) => answer.ok() || strayRequests.push(answer.url()));
});

const wcag = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], preload: false };

/** Lists the controls, and strikes out each that takes the focus with a ring on itself or on its card or label. */
function watchFocus() {
  const controls = document.querySelectorAll('a[href], button, input, select, textarea, summary');
  const missed = new Set([...controls].filter((control) => control.checkVisibility() && !control.disabled));
  const hasRing = (node) => {
    const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(node);
    return outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2 && outlineColor !== 'rgba(0, 0, 0, 0)';
  };
  document.addEventListener('keyup', () => {
    const control = document.activeElement;
    if (![control, control.closest('.card, label') ?? control].some(hasRing)) return;
    // Radio buttons of one name are one stop for Tab; the arrow keys move among them.
    const reached = control.type === 'radio' ? document.getElementsByName(control.name) : [control];
    for (const each of reached) missed.delete(each);
  });
  // A report takes the focus, and Tab past the page's end is the browser's to handle, so start from the top.
  document.body.tabIndex = -1;
  document.body.focus();
  return missed;
}

describe.each(kinds)('%s', (_, path, ready = 'h1') => {
  let served;
  beforeAll(async () => {
    strayRequests = [];
    page.errors.length = 0;
    const address = host.url + path.replace('{site}', host.url);
    served = await (await page.goto(address, { waitUntil: 'networkidle' })).text();
    await page.locator(ready).first().waitFor();
    await page.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
  });

  test.each([
    ['light', 1280],
    ['dark', 320],
  ])('meets WCAG 2.2 AA and fits, in the %s theme at %i px', async (colorScheme, width) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    expect.soft(await violationsOn(page, wcag)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test('lets Tab reach every control, and shows the focus', async () => {
    const missed = await page.evaluateHandle(watchFocus);
    const remaining = () => missed.evaluate((all) => [...all].map((control) => control.outerHTML));
    // The spare presses are for stops that are not controls, such as a box that scrolls.
    const presses = (await remaining()).length + 4;
    for (let press = 0; press < presses; press++) await page.keyboard.press('Tab');
    expect(await remaining()).toEqual([]);
  });

  test('loads only what its own site serves, without errors', () => {
    expect([...strayRequests, ...page.errors]).toEqual([]);
  });

  test('is valid HTML', async () => {
    const { results } = await validator.validateString(served);
    const faults = results.flatMap(({ messages }) => messages);
    expect(faults.map(({ selector, message }) => `${selector}: ${message}`)).toEqual([]);
  });
});
