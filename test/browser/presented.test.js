import { beforeAll, describe, expect, test } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { openPage, reusePage } from '../support/browser.js';
import { makePaperIssuer, stumblingClaims } from '../support/paper.js';
import { pdf, photograph, sheet } from '../support/qr-codes.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { makeWallet, mdl } from '../support/wallet.js';

const paper = makePaperIssuer();
const [wallet, stranger] = await Promise.all([makeWallet(), makeWallet()]);
const host = await hostSite((url) => makeSite({ 'content/trust/example.pem': wallet.iaca }, url), {
  path: '/club/',
});
const iacaPath = '/club/trust/iaca.pem';
const anySession = { kind: 'dc-api', origin: 'https://elsewhere.example', nonce: 'long ago' };

const verdictOn = (page) => page.getAttribute('.report', 'data-verdict');
const give = (page, bytes) =>
  page.setInputFiles('#verify-file', { name: 'given', mimeType: '', buffer: Buffer.from(bytes) });

async function openVerifier(prepare, getPage = reusePage) {
  const page = await getPage();
  await prepare?.(page);
  host.requests.length = 0;
  await page.goto(`${host.url}verify/`);
  return page;
}

async function expectSoundPage(page) {
  expect(await page.innerText('main')).not.toMatch(/\b(verify|wallet|qr)\.[a-z]|\{\w+\}/);
  await page.setViewportSize({ width: 320, height: 600 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await violationsOn(page, { preload: false })).toEqual([]);
  expect(page.errors).toEqual([]);
}

describe('paper', () => {
  const token = paper.issue(['name', 'Ada Example']);
  const withIssuer = (page) =>
    page.route(paper.documentUrl, (route) =>
      route.fulfill({ json: paper.document, headers: { 'Access-Control-Allow-Origin': '*' } }),
    );

  test.each([
    ['a photograph', () => photograph(token, { tilt: 12 })],
    ['a PDF', () => pdf([[token]])],
  ])('%s of a code is verified, without the site’s IACAs', async (_, make) => {
    const page = await openVerifier(withIssuer);
    await give(page, await make());
    expect(await verdictOn(page)).toBe('valid');
    expect(await page.innerText('.report-claims')).toContain('Ada Example');
    expect(host.requests).not.toContain(iacaPath);
    expect(page.errors).toEqual([]);
  });

  test('several codes are shown as parts, each once', async () => {
    const page = await openVerifier(withIssuer);
    await give(page, await sheet([token, paper.issue(stumblingClaims[1][1])]));
    expect(await verdictOn(page)).toBe('expired');
    expect(await page.locator('.report-part > h2').allTextContents()).toEqual([
      'QR code 1 of 2',
      'QR code 2 of 2',
    ]);
    expect(await page.locator('.report-claims').count()).toBe(2);
    await expectSoundPage(page);
  });

  test.each(stumblingClaims)(
    '%s can be turned off, and the verdict says so',
    async (check, claim, otherwise) => {
      const page = await openVerifier(withIssuer);
      await page.fill('#verify-text', paper.issue(claim));
      await page.keyboard.press('Enter');
      expect(await verdictOn(page)).toBe(otherwise);
      await page.getByText('More options').click();
      await page.uncheck(`#verify-${check}`);
      await page.getByRole('button', { name: 'Verify' }).click();
      expect(await verdictOn(page)).toBe('valid');
      expect(await page.innerText('.report-summary')).toMatch(/Not every check was made[^]*turned off/);
    },
  );
});

describe('an mDoc that is handed in', () => {
  test('is valid under the site’s IACA, with its claims by namespace and possession not shown', async () => {
    const page = await openVerifier();
    await give(page, await wallet.respond({ session: anySession }));
    expect(await verdictOn(page)).toBe('valid');
    expect(await page.innerText('.report-verdict')).toMatch(
      /Possession was not shown[^]*Certificate that vouches for it\s+.*Example IACA/i,
    );
    expect(await page.innerText('.report-namespace')).toMatch(/^org.iso.18013.5.1[^]*Given name\s+Erika/);
    await page.getByAltText('Portrait').evaluate((image) => image.decode());
    expect(await page.locator('.report-claims .report-unconfirmed').count()).toBe(0);
    await expectSoundPage(page);
  });

  test('from another authority is unverified until its whole certificate is pasted', async () => {
    const page = await openVerifier();
    await give(page, await stranger.respond({ session: anySession }));
    expect(await verdictOn(page)).toBe('undetermined');
    expect(await page.innerText('.report-portrait')).toBe('Portrait, unverified');

    await page.getByText('More options').click();
    const submit = () => page.getByRole('button', { name: 'Verify' }).click();
    await page.fill('#verify-trust', stranger.iaca.slice(0, 200));
    await submit();
    await page.getByText('Paste the whole certificate').waitFor();
    await page.fill('#verify-trust', `example.org\n${stranger.iaca}`);
    await submit();
    expect(await verdictOn(page)).toBe('valid');
  });

  test('names a portrait in JPEG 2000 without spelling out its bytes', async () => {
    const portrait = new Uint8Array(Buffer.from('0000000c6a5020200d0a870a', 'hex'));
    const holder = await makeWallet({ claims: { [mdl.namespace]: { portrait } } });
    const page = await openVerifier();
    await give(page, await holder.respond({ session: anySession }));
    expect(await page.innerText('.report-namespace dd')).toContain('cannot be shown here');
  });

  test('is undetermined, with the reason, while the site’s IACAs cannot be loaded', async () => {
    const page = await openVerifier((opened) => opened.route(`**${iacaPath}`, (route) => route.abort()));
    await give(page, await wallet.respond({ session: anySession }));
    expect(await verdictOn(page)).toBe('undetermined');
    expect(await page.innerText('#verify-progress')).toContain('could not be loaded');
  });
});

describe('asking a wallet', () => {
  const protocol = 'openid4vp-v1-unsigned';
  const answerWith = (bytes) => ({
    protocol,
    data: { vp_token: { mdl: [Buffer.from(bytes).toString('base64url')] } },
  });

  /** As a wallet would: from the request alone, and the origin that the browser tells it. */
  async function answer({ nonce, dcql_query: { credentials } }, origin = host.origin) {
    const requested = { [mdl.namespace]: credentials[0].claims.map(({ path }) => path[1]) };
    return answerWith(await wallet.respond({ session: { kind: 'dc-api', origin, nonce }, requested }));
  }

  let walletPage, choose;
  beforeAll(async () => {
    walletPage = await openPage();
    await walletPage.exposeFunction('chooseWallet', (digital) => choose(digital));
    await walletPage.addInitScript(() => {
      window.DigitalCredential ??= class {};
      navigator.credentials.get = async ({ digital }) => {
        const result = await window.chooseWallet(digital);
        if (typeof result === 'string') throw new DOMException('', result);
        return result;
      };
    });
  });

  /** `respond` stands in for the browser's wallet chooser. A text that it returns is thrown as that DOMException. */
  async function openWallet(respond, claims = ['Given name', 'Portrait']) {
    const asked = [];
    choose = ({ requests }) => {
      asked.push(...requests);
      return respond(requests[0].data);
    };
    const page = await openVerifier(undefined, () => walletPage);
    await page.getByText('Ask a wallet on this device').click();
    for (const claim of claims) await page.getByRole('checkbox', { name: claim }).check();
    const ask = () => page.getByRole('button', { name: 'Ask the wallet' }).click();
    return { page, asked, ask };
  }

  test('is not offered by a browser without the API', async () => {
    const page = await openVerifier(
      (opened) => opened.addInitScript(() => delete window.DigitalCredential),
      openPage,
    );
    expect(await page.isVisible('#camera')).toBe(true);
    expect(await page.isVisible('#verify-wallet')).toBe(false);
  });

  test('asks for the chosen claims, and neither stores nor sends the answer', async () => {
    const { page, asked, ask } = await openWallet(answer, ['Given name', 'Portrait', 'Licence number']);
    const sent = [];
    page.on('request', (request) => request.url().startsWith('data:') || sent.push(request));
    await ask();
    expect(await verdictOn(page)).toBe('valid');
    const claims = ['given_name', 'portrait', 'document_number'].map((name) => ({
      path: [mdl.namespace, name],
    }));
    const credentials = [{ format: 'mso_mdoc', meta: { doctype_value: mdl.docType }, claims }];
    const nonce = expect.stringMatching(/^[\w-]{43}$/);
    expect(asked).toMatchObject([
      {
        protocol,
        data: { response_type: 'vp_token', response_mode: 'dc_api', nonce, dcql_query: { credentials } },
      },
    ]);
    expect(await page.innerText('.report-verdict')).toMatch(/answered this request/);
    expect(await page.innerText('.report-verdict')).toMatch(/not shared: \S*document_number/);
    expect(await page.innerText('.report-claims')).toContain('Erika');
    expect(await page.innerText('.report-claims')).not.toContain('Family name');

    // Only files that the build wrote were asked for, so no address can carry anything.
    const built = host.site.files('_site').map((file) => `GET ${host.url}${file} null`);
    const lines = sent.map((request) => `${request.method()} ${request.url()} ${request.postData()}`);
    expect(lines).toContain(`GET ${host.origin}${iacaPath} null`);
    expect(lines.filter((line) => !built.includes(line))).toEqual([]);
    expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
    const kept = await page.evaluate(async () => [
      ...Object.keys(sessionStorage),
      ...(await caches.keys()),
      history.state,
      location.search + location.hash + window.name + document.getElementById('verify-text').value,
    ]);
    expect(kept).toEqual([null, '']);
    await expectSoundPage(page);
  });

  test('refuses an answer that is given a second time', async () => {
    let first;
    const { page, asked, ask } = await openWallet((request) => (first ??= answer(request)));
    await ask();
    expect(await verdictOn(page)).toBe('valid');
    await ask();
    expect(await verdictOn(page)).toBe('invalid');
    expect(await page.innerText('.report-verdict')).toContain('may be a replay');
    expect(asked[1].data.nonce).not.toBe(asked[0].data.nonce);
  });

  test('refuses an answer made for another origin', async () => {
    const { page, ask } = await openWallet((request) => answer(request, 'https://elsewhere.example'));
    await ask();
    expect(await verdictOn(page)).toBe('invalid');
    expect(await page.getAttribute('[data-check=possession]', 'data-tone')).toBe('failed');
  });

  test('refuses a document of another type', async () => {
    const other = await makeWallet({ docType: 'org.example.library-card' });
    const { page, ask } = await openWallet(async ({ nonce }) =>
      answerWith(await other.respond({ session: { kind: 'dc-api', origin: host.origin, nonce } })),
    );
    await ask();
    expect(await verdictOn(page)).toBe('invalid');
    expect(await page.innerText('.report-verdict')).toContain('org.example.library-card');
  });

  test('gives no verdict without an mDoc in the answer, and can be asked again', async () => {
    let next = answer;
    const { page, asked, ask } = await openWallet((request) => next(request), []);
    await ask();
    await page.getByText('Choose at least one').waitFor();
    expect(asked).toEqual([]);
    await page.getByRole('checkbox', { name: 'Aged 18' }).check();
    for (const [result, words] of [
      ['NotAllowedError', 'Nothing was shared'],
      ['NotSupportedError', 'could not pass the request'],
      [{ protocol, data: { error: 'access_denied' } }, 'refused the request'],
      [answerWith(`${host.url}awards/ada/`), 'not the document that was asked for'],
    ]) {
      next = () => result;
      await ask();
      await page.getByText(words).waitFor();
      expect(await page.locator('.report').count()).toBe(0);
    }
    expect(host.requests).not.toContain('/club/awards/ada/');
    next = answer;
    await ask();
    expect(await verdictOn(page)).toBe('valid');
  });

  test('drops an answer that comes after the reader turned to something else', async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const { page, asked, ask } = await openWallet(async () => (await released, answer(asked[0].data)));
    await ask();
    await page.getByText('Waiting for the wallet').waitFor();
    await page.fill('#verify-text', 'typed since');
    release();
    // Answers arrive in order, so the page has had the first by the time that this one comes.
    await page.evaluate(() => window.chooseWallet({ requests: [{}] }));
    expect(await page.inputValue('#verify-text')).toBe('typed since');
    expect(await page.innerText('#verify-wallet [role=status]')).toBe('');
  });
});
