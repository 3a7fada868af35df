import { createServer } from 'node:net';
import { CompactEncrypt, decodeJwt, importJWK } from 'jose';
import decodeQR from 'qr/decode.js';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { pushAll } from '../../server/support/publishing.js';
import { openPage, reusePage } from '../../support/browser.js';
import { newSigner } from '../../support/credentials.js';
import { siteYaml } from '../../support/site.js';
import { expectSoundPage } from '../../support/studio.js';
import { makeWallet, mdl } from '../../support/wallet.js';
import { ADMIN } from '../support/service.js';
import { openSignedService } from '../wallets/support.js';
import { BADGE, clock, post, present, requestIn, walletWith } from './support.js';

const time = clock();
let running, ada, licence;

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });

beforeAll(async () => {
  licence = await makeWallet({ claims: { [mdl.namespace]: { age_over_21: false, given_name: 'Erika' } } });
  const files = {
    'content/trust/example.pem': licence.iaca,
    'content/service.yaml': 'relyingApplications: [{ id: door, staff: [Dora@example.org] }]\n',
  };
  // A reader's certificate needs a host name.
  const port = await freePort();
  running = await openSignedService({ files, now: time.now, port, url: `http://localhost:${port}/` });
  ada = await walletWith(running, 'ada');
});

const press = (page, name) => page.getByRole('button', { name }).first().click();
const sees = (page, name) => page.getByRole('heading', { name }).waitFor({ timeout: 30_000 });
const linkIn = ({ text }) => /href="(openid4vp:[^"]+)"/.exec(text)[1].replaceAll('&amp;', '&');

/** As a camera would, from the screen. */
async function scan(page) {
  const picture = sharp(await page.locator('.proof-code').screenshot());
  const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return decodeQR({ ...info, data });
}

test('an employer goes by keyboard from the verifier to a QR code, and the page follows the wallet', async () => {
  const settings = siteYaml(running.siteUrl, `service: ${running.url}\n`);
  pushAll(running.colleague().write({ 'content/site.yaml': settings }));
  await running.deploy();
  const page = await reusePage(`${running.siteUrl}verify/`);
  await page.getByRole('link', { name: 'wallet to prove' }).press('Enter');
  await sees(page, 'Ask a wallet for proof');
  await expectSoundPage(page, 'proof-ask');
  await page.getByLabel('Which badge?').press('Tab');
  await page.keyboard.press('Enter');
  await sees(page, 'Have this scanned');
  await expectSoundPage(page, 'proof-code');
  await page.emulateMedia({ colorScheme: 'dark' });
  const link = await scan(page);

  const secrets = [
    page.url().split('/').at(-1),
    ...(await page.context().cookies()).map(({ value }) => value),
  ];
  for (const secret of secrets) expect(link).not.toContain(secret);
  expect(await present(link, ada)).toEqual({ status: 200, body: {} });
  await sees(page, 'The badge is proved');
  expect(await page.locator('main').innerText()).toMatch(
    /First Robot[^]*Ada[^]*does not prove[^]*picture of a QR/,
  );
  await expectSoundPage(page, 'proof-proved');
  const elsewhere = await running.visitor().get(page.url());
  expect([elsewhere.status, elsewhere.text.includes('Ada')]).toEqual([410, false]);
  expect((await page.request.get(`${running.url}me`)).status()).toBe(401);

  await press(page, 'Ask again');
  await sees(page, 'Have this scanned');
  await present(await scan(page), { ...ada, holder: await newSigner() });
  await sees(page, 'Nothing was proved');
  expect(await page.getByRole('status').innerText()).toContain('not issued to it');
  await expectSoundPage(page, 'proof-failed');

  await press(page, 'Ask again');
  await sees(page, 'Have this scanned');
  time.pass(3);
  await sees(page, 'The time is up');
  await expectSoundPage(page, 'proof-expired');
});

test('on one phone, in Arabic, the result is on the page that the wallet leads back to', async () => {
  const page = await openPage(`${running.url}proof/`, {
    locale: 'ar',
    viewport: { width: 360, height: 740 },
  });
  await press(page, 'استخدم محفظة');
  await sees(page, 'افتح محفظتك');
  await expectSoundPage(page, 'proof-link');
  const { body } = await present(await page.locator('a.button').getAttribute('href'), ada);
  await sees(page, 'ردّت محفظة');
  expect(await page.content()).not.toContain('Ada');
  await expectSoundPage(page, 'proof-answered');
  await page.goto(body.redirect_uri);
  await sees(page, 'تم إثبات الشارة');
  await expectSoundPage(page, 'proof-proved-here');
});

test('a link that is passed on to a victim gives neither of them the result', async () => {
  const [relayer, victim] = [running.visitor(), running.visitor()];
  const asked = await relayer.post('proof', { badge: BADGE, device: 'same' });
  await victim.post('proof', { badge: BADGE, device: 'same' });
  const { body } = await present(linkIn(asked), ada);
  expect((await victim.get(body.redirect_uri)).status).toBe(410);
  for (const query of ['', '?response_code=', '?response_code=guess'])
    expect((await relayer.get(asked.url + query)).text).toContain('A wallet has answered');
  expect((await running.api('GET', `presentation-requests/${asked.url.split('/').at(-1)}`)).status).toBe(404);
  // Only both together open it.
  expect((await relayer.get(body.redirect_uri)).text).toContain('The badge is proved');
});

test('a refusal and an unknown badge are told in plain words', async () => {
  const visitor = running.visitor();
  const asked = await visitor.post('proof', { badge: BADGE, device: 'same' });
  const { body } = await post(linkIn(asked), { error: 'access_denied' });
  expect((await visitor.get(body.redirect_uri)).text).toContain('The person declined');
  const { status, text } = await visitor.post('proof', { badge: 'nothing' });
  expect([status, text.includes('Choose a badge from the list')]).toEqual([422, true]);
});

test('only admins and staff may ask for a licence in the issuer’s name', async () => {
  const people = [running.visitor(), await running.signIn('ada@example.org'), await running.signIn(ADMIN)];
  const tries = people.map(async (visitor) => [
    (await visitor.get('proof')).text.includes('name="claim"'),
    (await visitor.post('proof', { licence: 'yes', claim: 'portrait' })).status,
  ]);
  expect(await Promise.all(tries)).toEqual([
    [false, 401],
    [false, 403],
    [true, 200],
  ]);
});

async function showLicence(link) {
  const request = decodeJwt(await (await fetch(requestIn(link).request_uri)).text());
  const { client_id: clientId, response_uri: responseUri, nonce, state } = request;
  const session = { kind: 'annex-b', clientId, responseUri, nonce, mdocGeneratedNonce: 'from-the-wallet' };
  const { id: definition, input_descriptors: descriptors } = request.presentation_definition;
  expect(descriptors[0].constraints.fields.map((field) => field.intent_to_retain)).toEqual([
    false,
    false,
    false,
  ]);
  const map = [{ id: mdl.docType, format: 'mso_mdoc', path: '$' }];
  const answer = {
    state,
    vp_token: Buffer.from(await licence.respond({ session })).toString('base64url'),
    presentation_submission: { id: 'one', definition_id: definition, descriptor_map: map },
  };
  const [key] = request.client_metadata.jwks.keys;
  const response = await new CompactEncrypt(Buffer.from(JSON.stringify(answer)))
    .setProtectedHeader({ alg: 'ECDH-ES', enc: 'A256GCM', kid: key.kid })
    .setKeyManagementParameters({ apu: Buffer.from(session.mdocGeneratedNonce), apv: Buffer.from(nonce) })
    .encrypt(await importJWK(key, 'ECDH-ES'));
  return fetch(responseUri, { method: 'POST', body: new URLSearchParams({ response }) });
}

test('a door’s staff see each claim of a licence, and a no is not shown as good news', async () => {
  const page = await reusePage();
  await running.signInPage(page, 'dora@example.org');
  await page.goto(`${running.url}proof/`);
  const form = page.getByRole('form', { name: 'driving licence' });
  await press(form, 'Show a QR code');
  await page.getByRole('alert').getByText('Choose at least one').waitFor();
  await expectSoundPage(page, 'proof-ask-licence');
  for (const name of ['Aged 21', 'Given name', 'Portrait']) await form.getByLabel(name).check();
  await press(form, 'Show a QR code');
  await sees(page, 'Have this scanned');
  expect((await showLicence(await scan(page))).status).toBe(200);
  await sees(page, 'The licence is real');
  expect((await page.locator('dd').allInnerTexts()).slice(0, 3)).toEqual(['No', 'Erika', 'Not shared']);
  expect(await page.getByRole('status').getAttribute('data-tone')).toBe('unsure');
  expect(await page.locator('main').innerText()).toContain('has not been revoked');
  await expectSoundPage(page, 'proof-licence');
});
