// Each format that loads on demand, through the real core, under the page's Content-Security-Policy.
import { generateKeyPair, exportSPKI, CompactSign } from 'jose';
import { expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { copyExample } from '../support/site.js';
import { documents } from '../verify/issuer.js';

const host = await hostSite(copyExample);
const other = await startHost();
const serve = (web) => {
  for (const [url, json] of Object.entries(web))
    other.routes[new URL(url).pathname] = (_, response) => response.end(JSON.stringify(json));
};

async function verifyText(text) {
  const page = await openPage(`${host.url}verify/`);
  await page.getByLabel('paste').fill(text);
  await page.locator('#verify-form button[type=submit]').click();
  return page;
}
const verdictOn = (page) => page.locator('.report').getAttribute('data-verdict');

test('a signed badge from another origin, with its endorsement', async () => {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const [key, endorsement] = [`${other.url}key.json`, `${other.url}endorsement.json`];
  const web = documents({ issuer: { publicKey: key }, badge: { endorsement } }, other.url);
  const assertion = web[`${other.url}assertion.json`];
  serve({
    ...web,
    [key]: { id: key, owner: `${other.url}issuer.json`, publicKeyPem: await exportSPKI(publicKey) },
    [endorsement]: {
      ...assertion,
      id: endorsement,
      type: 'Endorsement',
      issuer: `${other.url}issuer.json`,
      claim: { id: assertion.badge, endorsementComment: 'A sound course.' },
    },
  });
  const payload = JSON.stringify({ ...assertion, verification: { type: 'SignedBadge', creator: key } });
  const page = await verifyText(
    await new CompactSign(Buffer.from(payload)).setProtectedHeader({ alg: 'RS256' }).sign(privateKey),
  );
  expect(await verdictOn(page)).toBe('valid');
  expect(await page.textContent('.report')).toContain('A sound course.');
  expect(page.errors).toEqual([]);
});

test('a page of several badges asks which, and the answer is checked with its extensions', async () => {
  const page = await verifyText(`${host.url}badges/first-robot/`);
  expect(await verdictOn(page)).toBe('undetermined');
  await page.getByRole('button', { name: /Ada Example/ }).click();
  await page.locator('.report[data-verdict=valid]').waitFor();
  expect(await page.textContent('.report')).toMatch(/extension|extra/i);
  expect(page.errors).toEqual([]);
});
