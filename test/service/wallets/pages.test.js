import { PNG } from 'pngjs';
import decodeQR from 'qr/decode.js';
import { beforeAll, expect, test } from 'vitest';
import { pushAll } from '../../server/support/publishing.js';
import { openPage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { listOf, wordsOf } from '../earners/support.js';
import { openSignedService } from './support.js';

const email = 'ada@example.org';
let running, ada;

beforeAll(async () => {
  const awards = [
    { id: 'held', email, issued: '2026-05-05', suspended: true },
    { id: 'bo', email: 'bo@example.org' },
  ];
  running = await openSignedService({
    files: { 'content/awards/more.yaml': listOf('first-robot', ...awards) },
  });
  ada = await running.signIn(email);
});

const links = () => running.service.database.all('SELECT 1 FROM tokens WHERE award IS NOT NULL').length;

test('only the signed-in earner’s own form makes a link, and only for an award that counts', async () => {
  const wallet = 'vc-api';
  expect((await ada.get('me/awards/ada/wallet')).text).not.toMatch(/dccrequest|credential-offer/);
  expect((await running.visitor().post('me/awards/ada/wallet', { wallet })).status).toBe(401);
  expect((await ada.get('me/awards/bo/wallet')).status).toBe(404);
  expect((await ada.post('me/awards/bo/wallet', { wallet })).status).toBe(404);
  expect((await ada.post('me/awards/ada/wallet', { wallet: 'leather' })).status).toBe(422);
  const held = await ada.post('me/awards/held/wallet', { wallet });
  expect([held.status, wordsOf(held)]).toEqual([409, expect.stringContaining('This badge is on hold')]);
  expect((await ada.get('me/awards/held')).text).not.toContain('/wallet"');
  expect(links()).toBe(0);
});

test('an award’s page is offered only once the site has it', async () => {
  const href = `href="${running.siteUrl}awards/new/"`;
  const list = listOf('first-robot', { id: 'new', email, issued: '2026-05-06' });
  pushAll(running.colleague().write({ 'content/awards/new.yaml': list }));
  await running.service.queue.refresh(0);
  for (const path of ['me', 'me/awards/new']) expect((await ada.get(path)).text).not.toContain(href);
  expect(wordsOf(await ada.get('me/awards/new'))).toContain('The site does not show this badge yet');
  expect(wordsOf(await ada.get('me/awards/new/wallet'))).toContain('You can add it now');
  await running.deploy();
  for (const path of ['me', 'me/awards/new'])
    await expect.poll(async () => (await ada.get(path)).text, { timeout: 60_000 }).toContain(href);
});

test('an earner gets a code that a scanner reads, for either kind of wallet', async () => {
  const page = await openPage(running.url);
  const press = (name) => page.locator('main').getByText(name, { exact: true }).click();
  async function scanned(name) {
    await page.waitForSelector('#qr');
    await expectSoundPage(page, `wallet-${name}`);
    await page.emulateMedia({ colorScheme: 'dark' });
    const text = decodeQR(PNG.sync.read(await page.locator('#qr').screenshot()));
    expect(await page.getAttribute('#open-wallet', 'href')).toBe(text);
    return new URL(text);
  }

  await running.signInPage(page, email);
  await page.goto(`${running.url}me/awards/ada`);
  await expectSoundPage(page, 'wallet-award');
  await press('Add to a wallet');
  await expectSoundPage(page, 'wallet-choose');
  await press('Learner Credential Wallet');
  expect((await scanned('vc-api')).searchParams.get('vc_request_url')).toContain(`${running.url}wallet/`);

  await press('Add to a wallet');
  await press('LearnCard or another wallet');
  const offer = (await scanned('offer')).searchParams.get('credential_offer');
  expect(JSON.parse(offer).credential_configuration_ids).toEqual(['first-robot']);
  expect(await page.isVisible('#tx-code')).toBe(false);
  await press('Show the number that your wallet asks for');
  const txCode = await page.innerText('#tx-code');
  expect(txCode).toMatch(/^\d{6}$/);
  expect(offer).not.toContain(txCode);

  await page.setExtraHTTPHeaders({ 'accept-language': 'ar' });
  await Promise.all([page.waitForEvent('load'), press('Make a new code')]);
  await page.click('summary');
  expect((await scanned('arabic')).searchParams.get('credential_offer')).not.toBe(offer);
  await page.goto(`${running.url}me/awards/held/wallet`);
  await expectSoundPage(page, 'wallet-held');
});
