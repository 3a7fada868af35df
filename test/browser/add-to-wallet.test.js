import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import decodeQR from 'qr/decode.js';
import { beforeAll, expect, test } from 'vitest';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { expectSoundPage } from '../support/studio.js';

const more = `badge: first-robot
issued: 2020-01-01
awards:
  - { id: old, email: old@example.org, expires: 2021-01-01 }
  - { id: taken, email: taken@example.org, revoked: true }
  - { id: held, email: held@example.org, suspended: true }
`;

let host;
beforeAll(async () => {
  host = await hostSite(
    async (url) => {
      const site = makeSite({ 'content/awards/more.yaml': more }, url);
      await newKey(site.workspace, {});
      return site.write({
        'content/site.yaml': `${site.read('content/site.yaml')}service: ${new URL(url).origin}/\n`,
      });
    },
    { path: '/club/' },
  );
});

async function open(id, options) {
  const page = await openPage(`${host.url}awards/${id}/`, options);
  await page.waitForSelector('.award[data-status]:not([data-status=checking])');
  return page;
}

test('the code is drawn when it is asked for, and leads to a credential that verifies', async () => {
  const page = await open('ada');
  expect(await page.locator('#wallet svg').count()).toBe(0);
  await page.getByText('Add to a wallet').click();
  await expectSoundPage(page, 'add-to-wallet');
  await page.emulateMedia({ colorScheme: 'dark' });
  const address = decodeQR(PNG.sync.read(await page.locator('#wallet svg').screenshot()));
  expect(address).toBe(`${host.url}awards/ada/credential.json`);
  expect(await page.innerText('#wallet dd bdi')).toBe(address);
  expect(await verify(await (await fetch(address)).json())).toMatchObject({
    format: 'ob3',
    verdict: 'valid',
  });
  expect(await page.getAttribute('#wallet a', 'href')).toBe(
    `${new URL(host.url).origin}/me/awards/ada/wallet`,
  );

  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const files = [...new Set(loaded)]
    .map((url) => url.slice(host.url.length))
    .filter((path) => /\.(css|js)$/.test(path));
  const sizes = ['awards/ada/index.html', ...files].map(
    (path) => gzipSync(host.site.bytes(`_site/${path}`)).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(50_000);
});

test('only an award that counts offers it', async () => {
  for (const id of ['taken', 'held'])
    expect(host.site.read(`_site/awards/${id}/index.html`)).not.toMatch(/wallet/i);
  expect(await (await open('old')).isVisible('#wallet')).toBe(false);
});

test('it needs a signed site, and its link needs a service', async () => {
  const site = await makeSite().build();
  expect(site.read('_site/awards/ada/index.html')).not.toContain('id="wallet"');
  await newKey(site.workspace, {});
  const html = (await site.build()).read('_site/awards/ada/index.html');
  expect(html).toContain('id="wallet"');
  expect(html).not.toContain('me/awards');
});
