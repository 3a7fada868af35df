// The shipped nginx block in front of the real command, with real git, a real SMTP server and Chromium.
import { readFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { git, pushAll } from '../server/support/publishing.js';
import { awardsBy, pushCodes } from '../service/claims/support.js';
import { ADMIN, API_TOKEN, eventually, makeWorld, spawnService } from '../service/support/service.js';
import { openPage } from '../support/browser.js';
import { makeCertificate, startMailServer } from '../support/mail-server.js';
import { makeFolder, repository, siteYaml } from '../support/site.js';
import { freePort, runNginx, swap } from './nginx.js';

const shipped = (name) => readFileSync(join(repository, 'docs/service', name), 'utf8');

function localBlock({ key, cert }, outer, inner) {
  const folder = makeFolder({ 'privkey.pem': key, 'fullchain.pem': cert });
  const listening = swap(shipped('nginx.conf'), 'listen 443', `listen 127.0.0.1:${outer}`);
  return swap(swap(listening, /\/etc\/letsencrypt\/live\/[^/]+/g, folder.root), ':8790', `:${inner}`);
}

test('behind nginx, a claim becomes an award, and nothing of the claimant is logged or committed', async () => {
  const [certificate, smtp, outer, inner] = await Promise.all([
    makeCertificate(),
    startMailServer(),
    freePort(),
    freePort(),
  ]);
  const url = `https://127.0.0.1:${outer}/`;
  const world = await makeWorld();
  const [{ code, id }, spare] = await pushCodes(world, { count: 2 });
  pushAll(world.colleague().write({ 'content/site.yaml': siteYaml(world.siteUrl, `service: ${url}\n`) }));
  await world.deploy();
  const [, flags] = /^ExecStart=.* service (.*)/m.exec(shipped('badgewright.service'));
  const running = await spawnService({
    world,
    port: inner,
    args: swap(flags, 'https://claim.example.org/', url).split(' '),
    env: smtp.env,
    letters: (to) => smtp.mail.filter(({ recipients }) => recipients.includes(to)),
  });

  /** Sends the headers alone. */
  const statusOf = (method, path, headers) =>
    new Promise((resolve, reject) => {
      const asking = request(url + path, { method, headers, ca: certificate.cert, servername: '' });
      asking.on('error', reject).on('response', ({ statusCode }) => (resolve(statusCode), asking.destroy()));
      asking.flushHeaders();
    });

  await runNginx(localBlock(certificate, outer, inner), async (nginxLog) => {
    const page = await openPage(`${world.siteUrl}claim/#${code}`, { ignoreHTTPSErrors: true });
    async function ask() {
      await page.fill('#request-name', 'Zoë Example');
      await page.fill('#request-email', 'zoe@example.org');
      await page.click('#request-service');
    }
    await ask();
    const link = await running.nextLink('zoe@example.org');
    await page.goto(link);
    await page.click('main form button');
    await page.getByText('The badge is yours').waitFor();
    await world.deploy();
    const [award] = await awardsBy(world, { id });
    await page.waitForURL(`${world.siteUrl}awards/${award.id}/`);
    await eventually(async () =>
      expect((await running.letters('zoe@example.org')).at(-1).text).toContain(`awards/${award.id}/`),
    );

    await page.goto(`${url}me`);
    await page.getByText('First Robot').first().waitFor();
    expect(await page.context().cookies(url)).toMatchObject([
      { name: '__Host-session', secure: true, httpOnly: true, sameSite: 'Lax' },
    ]);
    await running.signInPage(page, ADMIN);
    await page.goto(`${url}studio/awards?q=zoe@example.org`);
    await page.getByText('Zoë Example').waitFor();

    expect(await statusOf('POST', 'claim', { 'content-length': 99e6 })).toBe(413);
    const guesses = [];
    for (let n = 0; n < 25; n++)
      guesses.push(
        await statusOf('GET', 'api/badges', { authorization: 'Bearer a', 'x-forwarded-for': `192.0.2.${n}` }),
      );
    expect([guesses[0], guesses.at(-1)]).toEqual([401, 429]);
    expect(await statusOf('GET', 'api/badges', { authorization: `Bearer ${API_TOKEN}` })).toBe(200);

    expect(await running.kill('SIGTERM')).toEqual([0, null]);
    expect((await page.goto(link)).status()).toBe(502);
    await page.goto(`${world.siteUrl}claim/#${spare.code}`);
    await ask();
    await page.locator('#request-mail').waitFor();

    const traces = [running.log.join(''), nginxLog(), git(world.remote, 'log', '--patch', '--format=fuller')];
    expect(traces[0]).toContain('POST /claim/link/:token 303');
    expect(traces[2]).toContain(award.id);
    for (const secret of [
      'zoe@',
      'zoe%40',
      link.split('/').at(-1),
      code,
      code.replaceAll('-', ''),
      API_TOKEN,
    ])
      expect(traces.join()).not.toContain(secret);
  });
});
