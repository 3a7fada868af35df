import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bake } from '../../plugins/formats/baking/index.ts';
import { openPage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { makeFolder, makeSite } from '../support/site.js';

const awards = 'badge: first-robot\nissued: 2020-05-04\nawards:\n  - { id: ada, email: ada@example.org }\n';
const issuer = await hostSite((url) => makeSite({ 'content/awards/spring.yaml': awards }, url), {
  path: '/club/',
});
const withoutCors = Object.assign(await startHost({ cors: false }), { folder: issuer.folder });
const blog = await startHost({ cors: false });

const hosted = `${issuer.url}awards/ada/assertion.json`;
const png = issuer.site.bytes('_site/badges/first-robot/badge.png');
const svg = Buffer.from(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
);
const jws = (payload) =>
  `eyJhbGciOiJSUzI1NiJ9.${Buffer.from(JSON.stringify(payload)).toString('base64url')}.c2ln`;
const [badge, club] = [{ name: 'First Robot' }, { name: 'Example Club' }];
const baked = {
  'ada.png': issuer.site.bytes('_site/awards/ada/badge.png'),
  'ada.svg': bake(svg, issuer.site.read('_site/awards/ada/assertion.json')),
  'address.png': bake(png, hosted),
  'ob05.png': bake(png, { recipient: 'a@example.org', badge: { ...badge, issuer: club } }),
  'signed.png': bake(png, jws({ uid: '1', badge: `${issuer.url}badges/first-robot/badge.json` })),
  'ob3.png': bake(png, {
    type: ['VerifiableCredential'],
    issuer: club,
    credentialSubject: { achievement: badge },
  }),
};
const others = { 'plain.png': png, 'cut.png': png.subarray(0, 40), 'other.png': bake(png, { some: 'data' }) };
blog.folder = makeFolder({
  ...baked,
  ...others,
  'blog.css':
    'html { font-size: 10px } body { display: flex; flex-wrap: wrap; gap: 9px } * { letter-spacing: 3px !important }',
}).root;

async function openBlog(scriptFrom = issuer.url, contextOptions) {
  const images = [
    ...Object.keys({ ...baked, ...others }),
    'missing.png',
    `${withoutCors.url}awards/ada/badge.png`,
  ];
  const hosts = `'self' ${issuer.origin} ${withoutCors.origin}`;
  blog.routes['/'] = (_, response) =>
    response.writeHead(200, {
      'Content-Type': 'text/html',
      'Content-Security-Policy': `default-src ${hosts}`,
    })
      .end(`<!doctype html><link rel="stylesheet" href="blog.css"><script src="${scriptFrom}displayer.js"></script>
        ${images.map((src, n) => `<p class="p${n}"><img id="i${n}" src="${src}" width="90" alt=""></p>`).join('')}`);
  return openPage(blog.url, contextOptions);
}
const unbake = (page, selector) =>
  page.evaluate(async (selector) => {
    await Promise.all([window.openbadges.unbake(selector), window.openbadges.unbake(selector)]);
    return window.openbadges.badges.map(
      ({ img, assertion: { badge } }) => `${img.getAttribute('src')}: ${badge.name}, ${badge.issuer.name}`,
    );
  }, selector);
const found = (...names) => names.map((name) => `${name}: First Robot, Example Club`);

test('lists each baked image once, resolved, and leaves the layout alone', async () => {
  const page = await openBlog();
  const layout = () =>
    page.$$eval('html, body, body *', (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
  const before = await layout();
  expect(await unbake(page, '#i1')).toEqual(found('ada.svg'));
  expect(await unbake(page, { className: 'p0' })).toEqual(found('ada.png', 'ada.svg'));
  expect(await unbake(page)).toEqual(found(...Object.keys(baked)));
  expect(await layout()).toEqual(before);
  expect(page.errors).toEqual([]);
});

test('works by keyboard under a strict policy, and loads the verifier only when asked', async () => {
  const page = await openBlog();
  issuer.requests.length = 0;
  await unbake(page);
  await page.keyboard.press('Tab');
  const tip = page.getByRole('tooltip');
  expect(await tip.textContent()).toContain('First RobotBuilt a robot that follows a line.');
  expect(
    await tip.evaluate((node) => [getComputedStyle(node).fontSize, getComputedStyle(node).letterSpacing]),
  ).toEqual(['15px', 'normal']);
  await page.keyboard.press('Escape');
  expect(await tip.isVisible()).toBe(false);
  expect(issuer.requests.filter((path) => path.endsWith('.js'))).toEqual([]);

  await page.keyboard.press('Enter');
  expect(await page.textContent('dialog:modal h2:focus')).toBe('This badge is valid');
  await page.getByLabel('email address').fill('ada@example.org');
  await page.keyboard.press('Enter');
  await page.waitForSelector('[data-recipient=match]');
  await page.keyboard.press('Escape');
  await page.waitForSelector('#i0:focus');
  expect(page.errors).toEqual([]);
});

test('where the script’s host sends no CORS, the dialog says so and links to the verifier page', async () => {
  const page = await openBlog(withoutCors.url);
  await unbake(page, '.p0');
  await page.hover('#i0');
  expect(await page.getByRole('tooltip').textContent()).toContain('First Robot');
  await page.click('#i0');
  expect(await page.textContent('.report')).toMatch(/could not be checked.*CORS/);
  expect(await page.getAttribute('dialog a', 'href')).toBe(
    `${withoutCors.url}verify/?url=${encodeURIComponent(hosted)}`,
  );
});

const hostile = '<img src=x onerror=alert(1)>';

/** Shows reports that would each need an issuer of their own, by standing in for the verifier module. */
async function openReport(source) {
  const page = await openBlog();
  const headers = { 'Access-Control-Allow-Origin': '*' };
  const body = `export const verify = async (input) => (${source})`;
  await page.route('**/verifier.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', headers, body }),
  );
  await unbake(page, '#i0');
  await page.click('#i0');
  await page.waitForSelector('.report');
  return page;
}
const report = (more) =>
  JSON.stringify({ verdict: 'valid', checks: [], warnings: [], badge: {}, issuer: {}, ...more });

test('endorsements and extensions stay text, and unconfirmed praise is withheld', async () => {
  const page = await openReport(
    report({
      badge: {
        extensions: [{ type: 'extensions:ApplyLink', values: { [hostile]: [{ url: 'javascript:x' }, 0] } }],
      },
      endorsements: [
        {
          about: 'badge',
          verdict: 'valid',
          name: hostile,
          vouchedBy: 'https://guild.example/a.json',
          comment: hostile,
        },
        { about: 'issuer', verdict: 'undetermined', name: 'Famous', comment: 'Superb' },
      ],
    }),
  );
  const [confirmed, claimed] = await page.locator('.report-endorsements li').allTextContents();
  expect(confirmed).toBe(
    `${hostile}ConfirmedSite that vouches for it: guild.example/a.json${hostile}Endorses this badge`,
  );
  expect(claimed).toBe('FamousNot confirmedThe badge claims this endorsement. Do not rely on it.');
  expect(await page.textContent('.report-extensions')).toContain(`Apply link${hostile}Urljavascript:x0`);
  expect(await page.locator('.report :is(img, a)').count()).toBe(0);
});

test('several badges are a question, and a button checks the chosen one', async () => {
  const choices = [{ label: hostile, url: 'https://example.org/#b' }, { label: 'No address' }];
  const page = await openReport(`input === '${choices[0].url}' ? ${report()} : ${report({ choices })}`);
  expect(await page.getByRole('button', { name: 'No address' }).isDisabled()).toBe(true);
  await page.getByRole('button', { name: hostile }).click();
  expect(await page.textContent('.report-verdict h2')).toBe('This badge is valid');
});

test('is under 30 kB gzipped', () => {
  expect(gzipSync(issuer.site.bytes('_site/displayer.js')).length).toBeLessThan(30_000);
});

test.each(['light', 'dark'])('the dialog has the colours of the site (%s)', async (colorScheme) => {
  const colours = (node) =>
    ['color', 'backgroundColor'].map((name) => globalThis.getComputedStyle(node)[name]);
  const page = await openBlog(issuer.url, { colorScheme });
  await unbake(page, '#i0');
  await page.click('#i0');
  const home = await openPage(issuer.url, { colorScheme });
  expect(await page.locator('dialog').evaluate(colours)).toEqual(
    await home.locator('body').evaluate(colours),
  );
});
