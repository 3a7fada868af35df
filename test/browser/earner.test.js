// What an employer is told of whose badge it is, of when, and of who says so.
import { describe, expect, test } from 'vitest';
import { openPage, reusePage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';
import { hBadge } from '../verify/h-badge-pages.js';
import { documents } from '../verify/issuer.js';

const awards = `badge: first-robot
issued: 2026-05-21
awards:
  - { id: ada, email: ada@example.org, name: Ada Example }
  - { id: unnamed, email: unnamed@example.org }
  - { id: old, email: old@example.org, name: Bo Sample, expires: 2026-05-22 }
  - { id: early, email: early@example.org, issued: 2999-01-01 }
`;
const host = await hostSite(
  async (url) => {
    const site = makeSite({
      'content/site.yaml': siteYaml(url, 'timezone: Europe/Berlin\n'),
      'content/awards/spring.yaml': awards,
    });
    await site.call(['keys', 'new', '--type', 'p256']);
    return site;
  },
  { path: '/club/' },
);
const { site } = host;
const ada = `${host.url}awards/ada/`;
const serve = (path, body, type = 'application/json', on = host) => {
  on.routes[path] = (_, response) =>
    response
      .writeHead(200, { 'Content-Type': type })
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  return on.origin + path;
};

const reader = await openPage(undefined, { timezoneId: 'America/Los_Angeles' });

async function verifyOnPage(url) {
  await reader.goto(`${host.url}verify/?url=${encodeURIComponent(url)}`);
  const verdict = await reader.locator('.report').getAttribute('data-verdict');
  const [text, all] = [await reader.innerText('.report-verdict'), await reader.innerText('.report')];
  const voucher = await reader.locator('.report-voucher .report-address').allTextContents();
  return { verdict, text, all, voucher: voucher[0] };
}

describe.each(['', 'assertion.json', 'badge.png', 'credential.json', 'credential.cwt.txt'])(
  'awards/ada/%s',
  (file) => {
    test('the page gives the name, and the day that the issuer wrote', async () => {
      const { verdict, text, all } = await verifyOnPage(ada + file);
      expect(verdict).toBe('valid');
      expect(text).toContain('Awarded to Ada Example');
      expect(all).toContain('May 21, 2026');
      expect(all).not.toContain('May 20');
    });

    test('so does the command', async () => {
      const { stdout } = await site.call(['verify', ada + file]);
      expect(stdout).toMatch(/^Valid\s+Awarded to Ada Example\n/);
      expect(stdout).toMatch(/Issued +2026-05-21T00:00:00\+02:00/);
    });
  },
);

test('the displayer gives the name', async () => {
  const html = `<!doctype html><html lang="en"><img src="${ada}badge.png" alt="Badge"><script src="${host.url}displayer.js"></script><script>openbadges.unbake()</script>`;
  const page = await reusePage(serve('/blog', html, 'text/html', await startHost()));
  await page.click('img[role=button]');
  expect(await page.innerText('dialog .report-earner')).toContain('Awarded to Ada Example');
});

test('no name is shown where the issuer gives none', async () => {
  expect((await verifyOnPage(`${host.url}awards/unnamed/`)).text).not.toContain('Awarded to');
});

test('a neighbour’s copy of a page with another name is called a copy', async () => {
  const html = site
    .read('_site/awards/ada/index.html')
    .replaceAll('Ada Example', 'Eve Example')
    .replaceAll('"../../', `"${host.url}`);
  for (const path of ['/other/ada/', '/club/..%2fother/ada/']) {
    const copy = serve(path, html, 'text/html');
    const { text } = await verifyOnPage(copy);
    expect(text).toContain('Awarded to Ada Example');
    expect(text).toMatch(/is a copy .* “Eve Example” where the record has “Ada Example”/);

    const page = await reusePage(copy);
    await page.waitForSelector('.award[data-status=elsewhere]');
    expect(await page.textContent('#status')).toContain('This is a copy');
  }
});

test.each([
  ['/other/.well-known/did.json../club/', 'valid', '/other/.well-known/did.json../club/'],
  ['/club/..%2fother%2f', 'undetermined', undefined],
])('a site under %s is %s, and never shown as the club', async (folder, expected, shown) => {
  const base = host.origin + folder;
  for (const [url, document] of Object.entries(documents({}, base))) {
    serve(
      new URL(url).pathname,
      document.name === 'Example Club' ? { ...document, verification: undefined } : document,
    );
  }
  const { verdict, voucher } = await verifyOnPage(`${base}assertion.json`);
  expect([verdict, voucher]).toEqual([expected, shown && new URL(host.url).host + shown]);
});

test('a page that vouches for itself is shown whole', async () => {
  const url = serve('/club/..%2fother%2fada', hBadge(), 'text/html');
  expect((await verifyOnPage(url)).voucher).toBe(url.replace('http://', ''));
});

test('another issuer’s date in UTC is not moved into this site’s zone', async () => {
  const other = await startHost();
  const web = documents({ assertion: { issuedOn: '2026-05-20T23:00:00Z' } }, other.url);
  for (const [url, document] of Object.entries(web)) serve(new URL(url).pathname, document, undefined, other);
  expect((await verifyOnPage(`${other.url}assertion.json`)).all).toContain('May 20, 2026');
});

describe('an award’s live status is the verifier’s verdict', () => {
  const record = (id) => site.json(`_site/awards/${id}/assertion.json`);
  const endorsement = {
    '@context': 'https://w3id.org/openbadges/v2',
    type: 'Endorsement',
    id: `${host.origin}/endorsement.json`,
    claim: { id: 'https://example.org/something-else' },
    issuer: `${host.url}issuer.json`,
    issuedOn: '2026-01-01T00:00:00Z',
    verification: { type: 'HostedBadge' },
  };
  const extension = (context) => ({
    'extensions:applyLink': { '@context': context, type: ['Extension', 'extensions:ApplyLink'], url: 7 },
  });

  test.each([
    ['an expired award', 'old', {}, 'expired'],
    ['an award dated in the future', 'early', {}, 'not-yet-valid'],
    ['an endorsement of something else', 'unnamed', { endorsement: [endorsement.id] }, 'valid'],
    ['an endorsement that is gone', 'unnamed', { endorsement: [`${host.origin}/gone.json`] }, 'valid'],
    [
      'an extension outside its schema',
      'unnamed',
      extension('https://openbadgespec.org/extensions/applyLinkExtension/context.json'),
      'valid',
    ],
    ['an extension whose schema is gone', 'unnamed', extension(`${host.origin}/gone.json`), 'valid'],
    ['a revocation', 'unnamed', { revoked: true }, 'revoked'],
  ])('for %s', async (_, id, changes, expected) => {
    serve('/endorsement.json', endorsement);
    const assertion = serve(`/club/awards/${id}/assertion.json`, { ...record(id), ...changes });
    const page = await reusePage(`${host.url}awards/${id}/`);
    const status = await page.getAttribute('.award[data-status]:not([data-status=checking])', 'data-status');
    const verdicts = [await verifyOnPage(assertion), await verifyOnPage(page.url())];
    expect([status, ...verdicts.map(({ verdict }) => verdict)]).toEqual([expected, expected, expected]);
  });
});
