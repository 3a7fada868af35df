import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { Pace } from '../../../plugins/server/service/mail/pace.ts';
import { randomToken } from '../../../plugins/server/service/tokens.ts';
import { reusePage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { eventually, makeWorld, openService } from '../support/service.js';
import { aWhile, databaseText, drained, waiting, withMail } from './support.js';

const ask = (running, email, headers) => running.visitor().post('sign-in', { email }, headers);

describe('at the start', () => {
  let world;
  beforeAll(async () => void (world = await makeWorld()));

  test.each([
    [{ SMTP_URL: 'mail.example.org' }, /SMTP_URL must look like/],
    [{ SMTP_USER: 'club', SMTP_PASS: 'secret' }, /SMTP_USER is set, but no mail server is/],
    [{ SMTP_HOST: '127.0.0.1', SMTP_RATE: 'fast' }, /SMTP_RATE take a number/],
    [{ SMTP_FROM: 'the club' }, /SMTP_FROM must be one email address/],
  ])('%o is refused', (env, words) => expect(openService({ world, env })).rejects.toThrow(words));

  test('it says where mail goes, and warns if the service is public', async () => {
    const local = await openService({ world });
    expect(local.log.join('\n')).toContain('mail is written to .badgewright/outbox/');
    expect(local.log.join('\n')).not.toContain('nobody will get a link');
    await ask(local, 'ada@example.org');
    const [letter] = await local.letters('ada@example.org');
    expect(letter.from.value).toEqual([{ name: 'Example Club', address: 'club@example.org' }]);
    expect(letter.html).toContain(`href="${await local.nextLink('ada@example.org')}"`);
    await local.close();
    const open = await openService({ world, url: 'https://claim.example.org/' });
    expect(open.log.join('\n')).toContain('Warning: nobody will get a link');
    await open.close();
  });

  test.each(['en', 'ar'])('in %s, an editor shows the link whole, on a line of its own', async (language) => {
    const local = await openService({ world });
    await ask(local, `${language}@example.org`, { 'accept-language': language });
    const link = await local.nextLink(`${language}@example.org`);
    const outbox = join(local.service.home.root, '.badgewright/outbox');
    const lines = readdirSync(outbox).flatMap((name) =>
      readFileSync(join(outbox, name), 'utf8').split('\r\n'),
    );
    expect(lines).toContain(link);
    await local.close();
  });
});

describe('with a mail server', () => {
  let running, box;
  beforeAll(async () => void ({ box } = running = await withMail()));
  beforeEach(() => void (box.reply = () => {}));

  test('a link comes as text and HTML, right to left too, and the database never has its token', async () => {
    await ask(running, 'ada@example.org', { 'accept-language': 'ar' });
    const link = await running.nextLink('ada@example.org');
    const [{ html, subject }] = running.letters('ada@example.org');
    expect(subject).toMatch(/\p{Script=Arabic}/u);
    expect(databaseText(running)).not.toContain(link.split('/').at(-1));
    const page = await reusePage('about:blank');
    await page.setContent(html);
    expect(await page.getAttribute('a', 'href')).toBe(link);
    expect(await page.$eval('p', (each) => each.matches(':dir(rtl)'))).toBe(true);
    expect((await running.visitor().get(link)).status).toBe(200);
  });

  test('markup and line breaks in a letter stay text', async () => {
    const letter = {
      to: 'bo@example.org',
      subject: 'Hi\r\nBcc: x@example.org',
      paragraphs: ['<b>A & B</b>'],
    };
    await running.service.outbox.post(letter);
    await drained(running, 'letters');
    const [{ html, recipients }] = running.letters('bo@example.org');
    expect(html).toContain('&lt;b&gt;A &amp; B');
    expect(recipients).toEqual(['bo@example.org']);
  });

  test('451 is tried again and 550 is not, and neither shows in an answer or names anyone in the log', async () => {
    const asked = [];
    const replies = {
      'full@example.org': '451 Later',
      'gone@example.org': '550 <gone@example.org> is unknown',
    };
    box.reply = (step, address) => step === 'to' && asked.push(address) && replies[address];
    for (const email of [...Object.keys(replies), 'cy@example.org'])
      expect((await ask(running, email)).status).toBe(200);
    await running.nextLink('cy@example.org');
    delete replies['full@example.org'];
    running.clock.skip(2);
    await running.nextLink('full@example.org');
    await drained(running, 'letters');
    expect(asked.filter((each) => each === 'gone@example.org')).toHaveLength(1);
    expect(running.log.join('\n')).toMatch(/refused a letter.*550/);
    expect(running.log.join('\n')).not.toContain('@');
  });

  test('a link that the mail server quotes stays out of the log', async () => {
    const token = randomToken();
    box.reply = (step) => step === 'data' && `554 ${running.url}sign-in/link/${token} is listed as spam`;
    await ask(running, 'filtered@example.org');
    await drained(running, 'letters');
    expect(running.log.join('\n')).toContain('is listed as spam');
    expect(running.log.join('\n')).not.toContain(token);
  });

  test('a link that could not go in its time is given up', async () => {
    box.reply = (step) => step === 'to' && '451 Later';
    await ask(running, 'late@example.org');
    await eventually(() => expect(waiting(running, 'letters')[0].tries).toBe(1));
    box.reply = () => {};
    running.clock.skip(15 * 60);
    await drained(running, 'letters');
    expect(running.letters('late@example.org')).toEqual([]);
    expect(running.log).toContain('Gave up on a letter.');
  });

  test('one message that the server takes for a daily limit does not keep mail down', async () => {
    box.reply = (step, address) =>
      step === 'data' && address === 'odd@example.org' && '550 5.4.5 Daily limit';
    await ask(running, 'odd@example.org');
    await eventually(() => expect(waiting(running, 'letters')[0].tries).toBeGreaterThan(0));
    await eventually(async () => expect((await ask(running, 'di@example.org')).status).toBe(200));
    await running.nextLink('di@example.org');
    running.clock.skip(15 * 60);
    await drained(running, 'letters');
    await eventually(() => expect(running.service.outbox.server.isDown()).toBe(false));
  });

  test('while mail is down, a letter waits, even for a restart, and everyone else gets the same 503', async () => {
    box.reply = (step) => step === 'connect' && '421 Closed';
    box.hangUp();
    expect((await ask(running, 'first@example.org')).status).toBe(200);
    await eventually(() => expect(running.log.join('\n')).toContain('Mail is down'));
    await running.restart();
    await eventually(() => expect(running.log.join('\n')).toContain('Mail is down'));
    const answers = [];
    for (const name of ['ada', ...Array(6).fill('eager')])
      answers.push(await ask(running, `${name}@example.org`));
    expect(new Set(answers.map(({ status, text }) => `${status} ${text}`)).size).toBe(1);
    expect(answers[0]).toMatchObject({ status: 503, text: expect.stringContaining('Email cannot be sent') });
    const page = await reusePage(`${running.url}sign-in`);
    await page.fill('#email', 'ada@example.org');
    await page.click('main form button');
    await expectSoundPage(page, 'mail-down');

    box.reply = () => {};
    expect((await running.visitor().get(await running.nextLink('first@example.org'))).status).toBe(200);
    expect((await ask(running, 'eager@example.org')).status).toBe(200);
  });
});

test('a wrong password shows in the log at once, without the password', async () => {
  const running = await withMail();
  await running.close();
  const env = { SMTP_URL: `smtp://club:not-this-one@127.0.0.1:${running.box.port}` };
  const { log } = await openService({ world: running.world, env });
  await eventually(() => expect(log.join('\n')).toMatch(/Mail is down.*Invalid login/));
  expect(log.join('\n')).not.toContain('not-this-one');
});

test('SMTP_RATE holds, and a link that would come too late is refused', async () => {
  const running = await withMail({ env: { SMTP_RATE: '2' } });
  expect(running.log.join('\n')).toContain('Warning: with SMTP_RATE below 20');
  const statuses = [];
  for (let n = 0; n < 23; n++) {
    statuses.push((await ask(running, `p${n}@example.org`)).status);
    if (n === 1) await drained(running, 'letters');
  }
  expect(statuses).toEqual([...Array(22).fill(200), 503]);
  await aWhile();
  expect(running.box.mail).toHaveLength(2);
  running.clock.skip(60);
  await eventually(() => expect(running.box.mail).toHaveLength(4));
});

test('at the default rate, 200 links go within seven minutes, and never more than 30 in one', () => {
  const [pace, times] = [new Pace(30), []];
  for (let now = 0; times.length < 200; pace.count(now)) times.push((now += pace.waitAt(now, true) + 1000));
  expect(times.at(-1)).toBeLessThan(7 * 60_000);
  expect(times.slice(30).filter((time, index) => time - times[index] < 60_000)).toEqual([]);
});
