import { simpleParser } from 'mailparser';
import { beforeAll, expect, test } from 'vitest';
import { award } from '../../../plugins/library/issuing.ts';
import { reusePage } from '../../support/browser.js';
import { expectSoundPage, valueOf } from '../../support/studio.js';
import { ADMIN, eventually, openService } from '../support/service.js';
import { withMail } from './support.js';

const files = {
  'content/awards/spring.yaml': `badge: first-robot
issued: 2026-05-04
awards:
  - {id: ada, email: ada@example.org, name: Ada Example, expires: ${new Date(Date.now() + 1e9).toISOString().slice(0, 10)}}
  - {id: bo, email: bo@example.org}
  - {id: cy, email: cy@example.org}
`,
};

let running, admin;
beforeAll(async () => {
  running = await withMail({ files });
  await running.deploy();
  admin = await running.signIn(ADMIN);
});

async function press(action, fields, query = '') {
  const list = await admin.get(`studio/tell${query}`);
  const guard = { version: valueOf(list, 'version'), press: valueOf(list, 'press') };
  return admin.post(`studio/tell/${action}${query}`, { ...guard, ...fields });
}

test('no mail password is taken', async () => {
  const account = {
    provider: 'custom',
    host: '127.0.0.1',
    port: running.box.port,
    email: ADMIN,
    password: 'x',
  };
  const { logins } = running.box;
  for (const answer of [
    await admin.get('studio/tell/account'),
    await admin.post('studio/tell/account', account),
  ]) {
    expect(new URL(answer.url).pathname).toBe('/studio/tell');
    expect(answer.text).not.toMatch(/type="password"|tell\/account/);
  }
  expect(running.box.logins).toBe(logins);
});

test('a draft can be downloaded, and marking it is pushed', async () => {
  const draft = await simpleParser((await admin.get('studio/tell/drafts/download?id=cy')).text);
  expect(draft.to.text).toBe('cy@example.org');
  expect((await press('mark', { id: 'cy' })).text).toContain('One message was recorded as sent');
  expect(running.colleague().read('content/notified.log')).toContain('cy sent by-hand');
});

test('an admin sends, and what is not deployed follows by itself', async () => {
  running.box.refuse = ['bo@example.org'];
  await running.service.queue.edit((workspace) =>
    award(workspace, { badge: 'first-robot', email: 'di@example.org' }),
  );
  const page = await reusePage(running.url);
  await running.signInPage(page, ADMIN);
  await page.goto(`${running.url}studio/tell`);
  await expectSoundPage(page, 'served-tell');
  expect(await page.locator('a[href$="publish"]').count()).toBe(0);
  await page.click('.tell-send button');
  await page.waitForSelector('.tell-outcome');
  await expectSoundPage(page, 'served-tell-outcome');
  expect(await page.innerText('main')).toMatch(/One message was sent/);
  expect(await page.innerText('main')).toMatch(/On the way[^]*di@example.org/);
  expect(await page.innerText('main')).toMatch(/Refused by the mail provider[^]*bo@example.org/);
  await page.goto(`${running.url}studio/tell`);
  await expectSoundPage(page, 'served-tell-queued');
  expect(await page.innerText('main')).toMatch(/One message is on its way[^]*One still to tell/);

  await running.deploy();
  await eventually(() => expect(running.letters('di@example.org')).toHaveLength(1));
  expect(running.letters('ada@example.org')).toHaveLength(1);
});

test('reminders go the same way', async () => {
  expect((await press('send', {}, '?expiring=30')).text).toContain('One message was sent');
  expect(running.letters('ada@example.org')[1].subject).toMatch(/expire/);
  await eventually(() =>
    expect(running.colleague().read('content/notified.log')).toMatch(/^ada\/reminder\/\S+ sent/m),
  );
});

test("one admin's sending does not lead another to a page that is not theirs", async () => {
  const settings = { 'content/service.yaml': `admins: [${ADMIN}, second@example.org]\n` };
  const own = await withMail({ files: { ...files, ...settings } });
  await own.deploy();
  const [first, second] = [await own.signIn(ADMIN), await own.signIn('second@example.org')];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  own.box.beforeAnswer = () => held;
  const version = valueOf(await first.get('studio/tell'), 'version');
  const sending = first.post('studio/tell/send', { version, id: 'ada' });
  await eventually(() => expect(own.letters('ada@example.org')).toHaveLength(1));
  const { status, url } = await second.get('studio/tell');
  release();
  expect([status, new URL(url).pathname]).toEqual([200, '/studio/tell']);
  expect((await sending).text).toContain('One message was sent');
});

test('without a mail server, it offers drafts and no account', async () => {
  const { text } = await (await (await openService()).signIn(ADMIN)).get('studio/tell');
  expect(text).not.toMatch(/tell\/account|Send the message/);
  expect(text).toContain('Ada Example');
});
