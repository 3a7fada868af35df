import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createWording } from '../../plugins/browser/wording.ts';
import { findingOf } from '../../plugins/verify/finding.ts';
import { openPage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';

// The content has no letters, so every word in a report is the interface's.
const issuer = await hostSite((url) =>
  makeSite({
    'content/site.yaml': siteYaml(url, 'language: ar\ntimezone: Asia/Tokyo\n').replace('Example Club', '№ 1'),
    'content/badges/first-robot.md': '---\nname: № 2\ndescription: № 3\n---\n№ 4\n',
    'content/awards/spring.yaml':
      'badge: first-robot\nissued: 2020-05-04\nawards:\n  - { id: ada, email: ada@example.org }\n',
    'templates/strings/fr.yaml':
      'verify:\n  verdicts:\n    valid:\n      title: Badge authentique\nchecks:\n  dates.never-expires: Valable à vie.\n',
  }),
);
const blog = await startHost();
const assertion = `${issuer.url}awards/ada/assertion.json`;

async function openDialog(language, prepare) {
  blog.routes['/'] = (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html' })
      .end(
        `<!doctype html><html lang="${language}"><img src="${issuer.url}awards/ada/badge.png" width="90" alt=""><script src="${issuer.url}displayer.js"></script>`,
      );
  const page = await openPage(blog.url);
  await prepare?.(page);
  await page.evaluate(() => window.openbadges.unbake());
  await page.getByRole('button').click();
  await page.locator('.report').waitFor();
  return page.getByRole('dialog');
}

const latinWords = (text) => text.replace(/http:[!-~]+|Open Badges/g, '').match(/[a-z]+/gi) ?? [];

test('an Arabic site’s verifier leaves no English, isolates addresses and stays light', async () => {
  const page = await openPage(undefined, { viewport: { width: 320, height: 700 } });
  const bodies = [];
  page.on(
    'response',
    (response) => /(verify\/(\?.*)?|\.css|\.js)$/.test(response.url()) && bodies.push(response.body()),
  );
  await page.goto(`${issuer.url}verify/`, { waitUntil: 'networkidle' });
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.length).toBeGreaterThan(3);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(60_000);

  await page.locator('#verify-text').fill(assertion);
  await page.keyboard.press('Enter');
  const text = await page.locator('.report').innerText();
  expect(text).toContain('هذه الشارة صالحة');
  expect(text).toMatch(/[4٤] مايو/);
  expect(text).toContain(`\u2068${assertion}\u2069`);
  expect(latinWords(text)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(page.errors).toEqual([]);
});

test('the displayer speaks French on a Canadian page, with the issuer’s overrides and time zone', async () => {
  const text = await (await openDialog('fr-CA')).innerText();
  for (const said of ['Badge authentique', 'Valable à vie.', 'Il a été émis le 4 mai 2020.', 'Fermer']) {
    expect(text).toContain(said);
  }
  expect(latinWords(text).join(' ')).not.toMatch(/\b(the|it|is|was|this|of|not|passed|issuer|verify)\b/i);
});

test('the displayer runs right to left on an Arabic page', async () => {
  const dialog = await openDialog('ar');
  expect(latinWords(await dialog.innerText())).toEqual([]);
  expect(await dialog.evaluate((node) => getComputedStyle(node).direction)).toBe('rtl');
});

test.each([
  ['the site lacks the language', 'ja', undefined],
  ['its strings cannot be read', 'fr', (page) => page.route('**/strings/*', (route) => route.abort())],
])('the displayer speaks English where %s', async (_, language, prepare) => {
  const dialog = await openDialog(language, prepare);
  expect(await dialog.innerText()).toContain('This badge is valid');
  expect(await dialog.evaluate((node) => node.closest('[lang]').lang)).toBe('en');
});

test('a message inside a message is translated by its own code', () => {
  const words = createWording(issuer.site.json('_site/strings/de.json'), 'de');
  const expired = findingOf('proof.expired', { date: '2020-05-04T00:00:00Z' });
  expect(words.finding(findingOf('endorsement.unconfirmed', { reason: expired }))).toBe(
    'Eine Empfehlung ließ sich nicht bestätigen und zählt nicht. Die Signatur ist am 4. Mai 2020 abgelaufen.',
  );
});

test.each(['{__proto__}', '{constructor}'])('a stranger’s %s in a key is no placeholder', (type) => {
  expect(createWording({}, 'en').text(`verify.kinds.${type}`)).toBe(`verify.kinds.${type}`);
});
