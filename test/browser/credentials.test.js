// Credentials and presentations, through the real core, under the page's Content-Security-Policy.
import { expect, test } from 'vitest';
import { openPage, reusePage } from '../support/browser.js';
import { newJwtSigner, newSigner, presentation, sign, signJwt, VC1, VC2 } from '../support/credentials.js';
import { startHost } from '../support/server.js';
import { makeSite } from '../support/site.js';

const [ada, stranger] = await Promise.all([newSigner(), newSigner()]);
const awards = (more) => ({
  'content/awards/spring.yaml': `badge: first-robot
issued: 2020-05-04
awards:
  - { id: ada, email: ada@example.org, did: '${ada.id}' }
  - { id: bob, email: bob@example.org${more} }
`,
});
const host = await startHost({ path: '/club/' });
const site = makeSite(awards(''), host.url);
await site.call(['keys', 'new']);
await site.build();
const [adas, bobs] = ['ada', 'bob'].map((id) => site.json(`_site/awards/${id}/credential.json`));
await site.write(awards(', revoked: Issued in error')).build();
host.folder = site.path('_site');

const verdictOn = (page) => page.locator('.report').getAttribute('data-verdict');

async function verifyText(input, conditions = {}, open = reusePage) {
  const page = await open(`${host.url}verify/`);
  await page.getByLabel('paste').fill(typeof input === 'string' ? input : JSON.stringify(input));
  if (Object.keys(conditions).length > 0) await page.getByText('More options').click();
  for (const [label, value] of Object.entries(conditions)) await page.getByLabel(label).fill(value);
  await page.getByRole('button', { name: 'Verify' }).click();
  return page;
}

async function expectReport(page, verdict, words) {
  await verdictOn(page);
  expect(await page.innerText('.report')).toMatch(words);
  expect(await verdictOn(page)).toBe(verdict);
  expect(await page.textContent('main')).not.toMatch(/verify\.\w|\{\w+\}/);
  expect(page.errors).toEqual([]);
}

test.each([
  ['our credential', `${host.url}awards/ada/credential.json`, 'valid', /\d\/club\/[^]*Open Badges 3\.0/],
  ['a copy of one revoked since', bobs, 'revoked', /This badge was revoked/],
  [
    'an edited one',
    { ...adas, name: 'Doctorate' },
    'invalid',
    /signature does not fit[^]*Claimed, not confirmed/,
  ],
])('%s', async (_, input, verdict, words) => {
  await expectReport(await verifyText(input), verdict, words);
});

test('credential.png is verified and matched to an email address', async () => {
  const page = await reusePage(`${host.url}verify/`);
  await page.getByLabel('Choose a badge file').setInputFiles(site.path('_site/awards/ada/credential.png'));
  await page.getByLabel('email address').fill('ada@example.org');
  await page.keyboard.press('Enter');
  await page.waitForSelector('[data-recipient=match]');
  await expectReport(page, 'valid', /Open Badges 3\.0/);
});

test('a VC-JWT shows its claims as text, marked when they are unverified', async () => {
  const registry = await newJwtSigner();
  const credentialSubject = { id: ada.id, degree: { fieldOfStudy: '<b>Robotics</b>', years: [2024, 2025] } };
  const claims = {
    '@context': [VC2],
    type: ['VerifiableCredential', 'Degree'],
    issuer: registry.id,
    credentialSubject,
  };
  const page = await verifyText(await signJwt(claims, registry));
  await expectReport(page, 'valid', /This credential is valid[^]*Field of study\s+<b>Robotics<\/b>/);
  expect(await page.textContent('.report-claims')).not.toContain('Unverified');
  const forged = await signJwt(claims, await newJwtSigner(), { kid: registry.keyId });
  await expectReport(await verifyText(forged), 'invalid', /Unverified[^]*Robotics/);
});

test('an Ed25519Signature2018 credential from a did:key is said to come from only a key', async () => {
  const credential = {
    '@context': [VC1],
    type: ['VerifiableCredential'],
    issuer: stranger.id,
    issuanceDate: '2020-01-01T00:00:00Z',
    credentialSubject: { id: ada.id },
  };
  const page = await verifyText(await sign(credential, stranger, { suite: 'Ed25519Signature2018' }));
  await expectReport(page, 'valid', /only a key, with no web address/);
  expect(await page.textContent('.report-verdict')).not.toMatch(/\bsite\b/i);
});

test('a presentation is held to the conditions given, and its verdict goes when they change', async () => {
  const shown = await sign(presentation(ada, [adas]), ada, { challenge: 'c-1', domain: 'jobs.example' });
  const conditions = {
    Challenge: 'c-1',
    Domain: 'jobs.example',
    'Trusted issuers': `example.org\n${host.url}`,
  };
  const page = await verifyText(shown, conditions);
  await expectReport(
    page,
    'valid',
    /This presentation is valid[^]*Credential 1 of 1[^]*First Robot[^]*challenge given/,
  );
  await page.getByLabel('Challenge').fill('c-2');
  expect(await page.locator('.report').count()).toBe(0);
  await page.keyboard.press('Enter');
  await expectReport(page, 'invalid', /not signed for the challenge given/);
});

test('a revoked credential makes its presentation revoked, which fits a narrow screen', async () => {
  const page = await verifyText(await sign(presentation(ada, [adas, bobs]), ada, { challenge: 'c-1' }));
  await page.setViewportSize({ width: 320, height: 600 });
  await expectReport(page, 'revoked', /Credential 2 was withdrawn[^]*Freshness was not shown/);
  expect(await page.locator('.report-part h3[tabindex]').allTextContents()).toEqual([
    'This badge is valid',
    'This badge was revoked',
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('an unlisted issuer is not called a forger, and a slip in the list is pointed out', async () => {
  const page = await verifyText(adas, { 'Trusted issuers': 'example.org' });
  await expectReport(page, 'invalid', /^This is not from an issuer that you trust/);
  await page.getByLabel('Trusted issuers').fill('*.example.org');
  await page.getByRole('button', { name: 'Verify' }).click();
  await page.getByText('“*.example.org” is not a site').waitFor();
  expect(await page.locator('.report').count()).toBe(0);
});

test('JSON-LD code loads for a credential, and not for a 2.0 badge', async () => {
  const loadsJsonLd = async (file) => {
    host.requests.length = 0;
    expect(await verdictOn(await verifyText(`${host.url}awards/ada/${file}`, {}, openPage))).toBe('valid');
    const scripts = host.requests.filter((path) => path.endsWith('.js'));
    return scripts.some((path) => site.read(path.replace('/club', '_site')).includes('jsonld.SyntaxError'));
  };
  expect([await loadsJsonLd('badge.png'), await loadsJsonLd('credential.png')]).toEqual([false, true]);
});

test('the displayer verifies a 3.0 image on another origin’s page', async () => {
  const blog = await startHost();
  const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': `default-src ${host.origin}` };
  blog.routes['/'] = (_, response) =>
    response
      .writeHead(200, headers)
      .end(
        `<script src="${host.url}displayer.js"></script><img src="${host.url}awards/ada/credential.png" width="90">`,
      );
  const page = await openPage(blog.url);
  await page.evaluate(async () => void (await window.openbadges.unbake()));
  expect(await page.getAttribute('img', 'aria-description')).toContain('First Robot');
  await page.click('img');
  expect(await verdictOn(page)).toBe('valid');
  expect(await page.textContent('.report')).toContain('Open Badges 3.0');
  expect(page.errors).toEqual([]);
});
