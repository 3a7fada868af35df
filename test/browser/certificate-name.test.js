import { expect, onTestFinished, test } from 'vitest';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { verify } from '../../plugins/verify/node/index.ts';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';

const award = {
  id: 'ada',
  badge: 'first-robot',
  name: 'Ada Example',
  email: 'ada@example.org',
  issued: '2026-05-04',
};

test.each([
  [1, undefined],
  [2, 'p256'],
])(
  'a certificate with %i codes gives the issuer’s name for its earner, whatever is printed',
  async (count, key) => {
    async function siteAt(url) {
      const site = makeSite({ 'content/awards/spring.yaml': JSON.stringify([award]) }, url);
      if (key) await newKey(site.workspace, { type: key });
      return site;
    }
    const host = await hostSite(siteAt, { path: '/club/' });
    const page = await openPage(undefined, { deviceScaleFactor: 2 });
    onTestFinished(() => page.context().close());
    await page.goto(`${host.url}awards/ada/`);
    await page.waitForSelector('.award[data-status=valid]');
    await page
      .getByText('Ada Example')
      .evaluateAll((nodes) => nodes.forEach((node) => (node.textContent = 'Eve Example')));

    const pdf = await page.pdf({ format: 'A4' });
    await page.emulateMedia({ media: 'print' });
    const photo = await page.screenshot({ type: 'jpeg', fullPage: true });
    for (const file of [pdf, photo]) {
      const report = await verify(file, { allowPrivate: true });
      expect(report).toMatchObject({ verdict: 'valid', earner: { name: 'Ada Example' } });
      expect(report.checks[0]).toMatchObject({ code: 'qr.found', params: { count } });
    }
  },
);
