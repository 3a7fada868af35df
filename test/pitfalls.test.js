// What has gone wrong for people who issue badges with other tools, each as one test of the real product.
import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { bake, unbake } from '../plugins/formats/baking/index.ts';
import { verify } from '../plugins/verify/index.ts';
import { openPage } from './support/browser.js';
import { badgeCredential, newSigner, sign } from './support/credentials.js';
import { htmlElements } from './support/markup.js';
import { startHost } from './support/server.js';
import { installed, makeFolder, makeSite, siteYaml } from './support/site.js';
import { documents, fetchFrom } from './verify/issuer.js';

const url = 'https://badges.example.org/club/';
const files = {
  'content/site.yaml': siteYaml(url, 'timezone: Pacific/Auckland\n'),
  'content/badges/art.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
  'content/badges/robot.md':
    '---\nname: Робот 机器人\ndescription: Сделано.\nimage: art.svg\n---\nBuild it.\n',
  'content/awards/more.yaml': `badge: robot
issued: 2026-05-04
awards:
  - {id: li, email: Li@Example.ORG, name: 李示例, narrative: 做得好, listed: true}
  - {id: gone, email: gone@example.org, listed: true, revoked: Issued in error}
  - quiet@example.org
`,
};
const site = await makeSite(files).build({ env: { TZ: 'America/Los_Angeles' } });
const web = Object.fromEntries(
  site.files('_site').map((file) => [url + file.replace(/index\.html$/, ''), site.bytes(`_site/${file}`)]),
);
const assertionUrl = `${url}awards/li/assertion.json`;
const assertion = site.json('_site/awards/li/assertion.json');
const check = (input, { changes, ...options } = {}) =>
  verify(input, { fetch: fetchFrom({ ...web, ...changes }), ...options });

/** The built site with its ledger, to change. */
const published = (changes) =>
  makeSite({ ...files, 'content/ledger.lock': site.read('content/ledger.lock'), ...changes });

test('an award to a capitalised address belongs to the lower-case account', async () => {
  expect((await check(assertionUrl, { email: 'li@example.org' })).recipient).toBe('match');
});

test('hex is written in lower case and read in either', async () => {
  const [, hex] = /^sha256\$([0-9a-f]{64})$/.exec(assertion.recipient.identity);
  const recipient = { ...assertion.recipient, identity: `sha256$${hex.toUpperCase()}` };
  const changes = { [assertionUrl]: { ...assertion, recipient } };
  expect((await check(assertionUrl, { email: 'li@example.org', changes })).recipient).toBe('match');
});

test.each(['badge.svg', 'badge.png', 'assertion.json', 'index.html'])(
  '%s does not pass with any address',
  async (file) => {
    const recipient = async (email) =>
      (await check(site.bytes(`_site/awards/li/${file}`), { email })).recipient;
    expect(await Promise.all(['li@example.org', 'eve@example.org', undefined].map(recipient))).toEqual([
      'match',
      'mismatch',
      'not-checked',
    ]);
  },
);

test('a revoked badge is revoked in the verdict, and gone from its page, feeds and indexes', async () => {
  expect((await check(`${url}awards/gone/`)).verdict).toBe('revoked');
  expect(site.read('_site/awards/gone/index.html')).not.toContain('h-badge');
  expect(site.read('_site/awards/feed.atom') + site.read('_site/badges/robot/index.html')).not.toContain(
    'awards/gone',
  );
  expect(site.json('_site/badges/index.json').badges.find(({ id }) => id.includes('/robot/')).awards).toBe(2);
});

test('a vanished badge is not called revoked, and a build lets none vanish', async () => {
  expect((await check(assertionUrl, { changes: { [assertionUrl]: undefined } })).verdict).toBe(
    'undetermined',
  );
  expect(await published({ 'content/awards/more.yaml': null }).call(['build'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('forget'),
  });
});

test('the url cannot slip from https to http', async () => {
  const slipped = published({ 'content/site.yaml': files['content/site.yaml'].replace('https', 'http') });
  expect(await slipped.call(['build'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('badgewright move'),
  });
});

test('a loopback url is called a preview, and a private one draws a warning', async () => {
  expect((await makeSite({}, 'http://localhost:8080/').call(['build'])).output).toContain('preview');
  expect((await makeSite({}, 'https://192.168.1.5/').call(['check'])).stderr).toMatch(/Warning.*private/);
});

test('verifying asks for no context, nor anything else outside the site', async () => {
  const asked = [];
  const { verdict } = await verify(assertionUrl, {
    fetch: (address) => (asked.push(address), fetchFrom(web)(address)),
  });
  expect([verdict, asked.filter((address) => !address.startsWith(url))]).toEqual(['valid', []]);
});

test("the page links the site's own verifier, and shows the baked image", () => {
  const elements = htmlElements(site.read('_site/awards/li/index.html'));
  const address = (link) => new URL(link, `${url}awards/li/`).href;
  const verifiers = elements
    .map(({ attributes }) => attributes.href ?? '')
    .filter((href) => href.includes('?url='));
  expect(new Set(verifiers.map((href) => address(href).split('?')[0]))).toEqual(new Set([`${url}verify/`]));
  const { src } = elements.find(({ attributes }) => attributes.class?.includes('u-image')).attributes;
  expect(JSON.parse(unbake(web[address(src)]).text)).toEqual(assertion);
});

test.each(['png', 'svg'])('baking a baked %s again replaces its badge', (type) => {
  expect(
    unbake(bake(site.bytes(`_site/awards/li/badge.${type}`), { id: 'https://example.org/new' })).text,
  ).toContain('/new');
});

test.each(['text/plain', 'image/svg+xml; charset=utf-8'])(
  'a content type of %s misleads no one',
  async (type) => {
    const served = (address) => () => new Response(web[address], { headers: { 'content-type': type } });
    const image = `${url}awards/li/badge.svg`;
    expect(
      (await check(image, { changes: { [image]: served(image), [assertionUrl]: served(assertionUrl) } }))
        .verdict,
    ).toBe('valid');
    expect(assertion.recipient.hashed).toBe(true);
  },
);

test('a host without CORS is explained, not called invalid', async () => {
  const [home, closed] = [await startHost(), await startHost({ cors: false })];
  home.folder = closed.folder = site.path('_site');
  const page = await openPage(`${home.url}verify/?url=${closed.url}awards/li/assertion.json`);
  expect(await page.locator('.report').getAttribute('data-verdict')).toBe('undetermined');
  expect(await page.textContent('.report')).toContain('CORS');
  expect(site.read('_site/_headers')).toContain('Access-Control-Allow-Origin: *');
});

test('paths are ASCII, and any script survives in pages, feeds and baked images', () => {
  expect(site.files('_site').filter((file) => !/^[\w./-]+$/.test(file))).toEqual([]);
  for (const file of ['awards/li/index.html', 'feed.atom', 'feed.rss', 'badges/robot/badge.json'])
    expect(site.read(`_site/${file}`)).toContain('Робот 机器人');
  expect(JSON.parse(unbake(site.bytes('_site/awards/li/badge.png')).text).narrative).toBe('做得好');
});

test.each(['https://stranger.example/', 'https://badges.example.org/neighbour/'])(
  '%s cannot award our badge',
  async (base) => {
    const changes = documents({ assertion: { badge: assertion.badge } }, base);
    expect((await check(`${base}assertion.json`, { changes })).verdict).toBe('invalid');
  },
);

test('an award that asks for nothing is unlisted, nameless and salted on its own', () => {
  const [id] = site
    .files('_site/awards')
    .map((file) => /^\w{16}(?=\/)/.exec(file)?.[0])
    .filter(Boolean);
  expect(site.json(`_site/awards/${id}/assertion.json`).recipient.salt).not.toBe(assertion.recipient.salt);
  expect(site.read('_site/sitemap.xml') + site.read('_site/badges/robot/index.html')).not.toContain(id);
  expect(site.read(`_site/awards/${id}/index.html`)).not.toContain('quiet');
});

test("an earner's new address keeps the award's id, once confirmed", async () => {
  const moved = published({
    'content/awards/more.yaml': files['content/awards/more.yaml'].replace(
      'Li@Example.ORG',
      'new@example.org',
    ),
  });
  expect((await moved.call(['build'])).status).toBe(1);
  expect((await moved.call(['build', '--correct-recipient', 'li'])).status).toBe(0);
  expect(moved.json('_site/awards/li/assertion.json').recipient.identity).toBe(
    `sha256$${hash('sha256', `new@example.org${assertion.recipient.salt}`)}`,
  );
});

test('a CSV with a BOM, semicolons and padded headers imports, once', async () => {
  const importing = published({
    'roster.csv': '\uFEFF Full name ; E-mail Address \r\nBo Example;bo@example.org\r\n',
  });
  for (let run = 0; run < 2; run++)
    expect((await importing.call(['award', 'robot', '--from', 'roster.csv'])).status).toBe(0);
  expect(
    JSON.parse((await importing.call(['list', '--json'])).stdout).filter(({ name }) => name === 'Bo Example'),
  ).toHaveLength(1);
});

test('.well-known survives the upload to GitHub Pages', async () => {
  const started = makeFolder(installed);
  await started.call(['init', '--host', 'github', '--url', url]);
  const [workflow] = started.files('.github/workflows');
  expect(started.read(`.github/workflows/${workflow}`)).toContain('include-hidden-files: true');
  expect(site.files('_site')).toEqual(expect.arrayContaining(['.nojekyll', '.well-known/badges.json']));
});

test('LinkedIn is given the organization by its id, or else by its name', async () => {
  const linkIn = (built) =>
    new URL(
      htmlElements(built.read('_site/awards/ada/index.html')).find(({ attributes }) =>
        attributes.href?.includes('linkedin.com'),
      ).attributes.href,
    ).searchParams;
  const withId = await makeSite({ 'content/site.yaml': siteYaml(url, '  linkedin: 12345\n') }).build();
  expect([linkIn(site).get('organizationName'), linkIn(withId).get('organizationId')]).toEqual([
    'Example Club',
    '12345',
  ]);
});

test('a shared link has an absolute PNG, also for SVG art', () => {
  const { content } = htmlElements(site.read('_site/awards/li/index.html')).find(
    ({ attributes }) => attributes.property === 'og:image',
  ).attributes;
  expect(PNG.sync.read(web[content])).toMatchObject({ width: 1200, height: 630 });
});

test('a did:web that cannot be resolved is named, and not called forged', async () => {
  const signer = await newSigner();
  const issuer = { id: 'did:web:silent.example:club' };
  const credential = await sign(badgeCredential(issuer), signer);
  credential.proof.verificationMethod = `${issuer.id}#key`;
  const { verdict, checks } = await check(credential);
  expect([verdict, JSON.stringify(checks)]).toEqual([
    'undetermined',
    expect.stringContaining('https://silent.example/club/did.json'),
  ]);
});

test("the site's path stands once in every address", () => {
  expect(
    site
      .files('_site')
      .filter((file) => /club\/club|badges\.example\.org\/(?!club\/)/.test(site.read(`_site/${file}`))),
  ).toEqual([]);
});

test("a date is the site's day, whatever the machine's zone", () => {
  expect(assertion.issuedOn).toBe('2026-05-04T00:00:00+12:00');
  expect(site.read('_site/awards/li/index.html')).toContain('May 4, 2026');
});

test('erasure removes the page and images from the output', async () => {
  const erasing = await published().build();
  expect((await erasing.call(['erase', 'li@example.org'])).status).toBe(0);
  expect(existsSync(erasing.path('_site/awards/li/badge.png'))).toBe(false);
  const traces = new RegExp(`李示例|做得好|${assertion.recipient.identity.slice(7)}`);
  expect(erasing.files().filter((file) => traces.test(erasing.read(file)))).toEqual([]);
});

test('a build warns before the site passes its host’s limit', async () => {
  const large = makeSite({
    'content/site.yaml': siteYaml(url, 'host: cloudflare\n'),
    'public/film.mp4': Buffer.alloc(21 * 2 ** 20),
  });
  expect((await large.call(['build'])).stderr).toContain('near the limit of 25 MiB on Cloudflare Pages');
});
