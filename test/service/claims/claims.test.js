import { beforeAll, expect, test } from 'vitest';
import { revoke } from '../../../plugins/issuing/awards/index.ts';
import { claimAll } from '../../../plugins/issuing/codes/index.ts';
import { addHook, git, pushAll } from '../../server/support/publishing.js';
import { eventually, openService } from '../support/service.js';
import {
  awardsBy,
  confirm,
  databaseText,
  endOf,
  linkFor,
  postForm,
  pushCodes,
  reviewed,
  stateIn,
} from './support.js';

let running;
let ahead = 0;
const now = () => new Date(Date.now() + ahead);
beforeAll(async () => {
  running = await openService({ files: reviewed, now });
});

const claim = async (fields) => confirm(running, await linkFor(running, fields));

test('a code that was just pushed becomes an award by the link’s button, and is kept nowhere', async () => {
  const [made] = await pushCodes(running);
  const fields = { code: made.code, email: 'bo@example.org', name: 'Bo <b>', listed: 'yes' };
  const [link, visitor] = [await linkFor(running, fields), running.visitor()];
  const { text } = await visitor.get(link);
  for (const shown of ['First Robot', 'Bo &lt;b&gt;', 'You are listed']) expect(text).toContain(shown);
  expect((await running.letters('bo@example.org'))[0].text).not.toContain('Bo <b>');
  expect(await awardsBy(running, made)).toEqual([]);

  const late = running.visitor();
  await visitor.post(link);
  expect((await late.post(link)).status, 'a second click').toBe(200);
  expect([visitor.cookies.size, late.cookies.size], 'sessions').toEqual([1, 0]);
  expect(stateIn(await endOf(running, link))).toBe('awarded');
  const awards = await awardsBy(running, made);
  expect(awards).toMatchObject([{ name: 'Bo <b>', listed: true }]);

  await running.deploy();
  const page = `${running.siteUrl}awards/${awards[0].id}/`;
  await eventually(async () =>
    expect((await visitor.get(`${link}?onward`)).headers.get('location')).toBe(page),
  );
  await eventually(async () =>
    expect((await running.letters('bo@example.org')).map(({ text }) => text).join()).toContain(page),
  );

  const told = git(running.remote, 'log', '-p', '--all') + running.log.join();
  for (const secret of [made.code, 'bo@example.org', link.slice(-43)]) expect(told).not.toContain(secret);
  for (const secret of [made.code, link.slice(-43)]) expect(databaseText(running)).not.toContain(secret);
});

test('the answer tells nothing of who holds the badge or whom a code is for', async () => {
  const [{ code }] = await pushCodes(running, { email: 'cy@example.org' });
  const emails = ['cy@example.org', 'ada@example.org', 'eve@example.org'];
  const answers = [];
  for (const email of emails) {
    const { status, body } = await postForm(running, { code, email });
    answers.push(JSON.stringify([status, body]).replace(email, ''));
  }
  expect(new Set(answers).size).toBe(1);
  const [own, , other] = await Promise.all(emails.map(running.nextLink));
  const refusal = await confirm(running, other);
  expect(refusal.text).toContain('for another email address');
  expect(refusal.text).not.toContain('cy@');
  expect(stateIn(await confirm(running, own))).toBe('awarded');
  for (const email of emails) expect((await postForm(running, { code, email })).body.code).toBe('used-code');
});

test('a holder keeps their one award, and a code does not undo a revocation', async () => {
  const [made] = await pushCodes(running);
  const fields = { code: made.code, email: 'ada@example.org' };
  expect((await claim(fields)).text).toContain('You already have this badge');
  await revoke(running.colleague().workspace, ['ada'], { reason: 'A mistake' });
  pushAll(running.colleague());
  expect((await claim(fields)).text).toContain('cannot be claimed again');
  expect(await awardsBy(running, made)).toEqual([]);
});

test('of many who confirm one single-use code at once, one gets the award', async () => {
  const [made] = await pushCodes(running);
  const links = [];
  for (let n = 0; n < 8; n++)
    links.push(await linkFor(running, { code: made.code, email: `r${n}@example.org` }));
  const pages = await Promise.all(links.map((link) => confirm(running, link)));
  expect(pages.map(stateIn).sort()).toEqual(['awarded', ...Array(7).fill('refused')]);
  expect(pages.filter(({ text }) => text.includes('This code has been used'))).toHaveLength(7);
  expect(await awardsBy(running, made)).toHaveLength(1);
});

test('a colleague’s claim that lands just before the service’s push wins', async () => {
  const [made] = await pushCodes(running);
  const link = await linkFor(running, { code: made.code, email: 'late@example.org' });
  const clone = running.colleague();
  await claimAll(clone.workspace, [{ code: made.code, email: 'early@example.org', name: 'Early' }]);
  git(clone, 'add', '-A');
  git(clone, 'commit', '-m', 'By hand');
  git(clone, 'push', 'origin', 'HEAD:refs/heads/racing');
  const script =
    'rm hooks/pre-receive; env -u GIT_QUARANTINE_PATH git update-ref refs/heads/main refs/heads/racing';
  addHook(running.remote, 'hooks/pre-receive', script);
  expect((await confirm(running, link)).text).toContain('This code has been used');
  expect(await awardsBy(running, made)).toMatchObject([{ name: 'Early' }]);
});

test('what the person can fix is refused by its code, in words that the page may read, and mails nothing', async () => {
  const [{ code, id }] = await pushCodes(running);
  const [expiring] = await pushCodes(running, { expires: now().toISOString().slice(0, 10) });
  const email = 'fix@example.org';
  ahead += 2 * 86_400_000;
  for (const [fields, status, expected] of [
    [{ code: 'no such code' }, 404, 'unknown-code'],
    [{ code: id }, 404, 'unknown-code'],
    [{ code: expiring.code }, 410, 'expired-code'],
    [{ code, email: 'nobody' }, 422, 'bad-email'],
    [{ code, name: email }, 422, 'address-in-text'],
    [{ code, name: 'x'.repeat(20_000) }, 413, 'too-large'],
  ]) {
    const answer = await postForm(running, { email, ...fields });
    expect([answer.status, answer.body.code]).toEqual([status, expected]);
    expect(answer.headers.get('access-control-allow-origin')).toBe(running.host.origin);
  }
  const german = await postForm(running, { email, code: id }, { 'accept-language': 'de' });
  expect(german.body.detail).toContain('Prüfen Sie');
  const foreign = await postForm(running, { email, code }, { origin: 'https://elsewhere.example' });
  expect([foreign.status, foreign.headers.has('access-control-allow-origin')]).toEqual([403, false]);
  expect(await running.letters(email)).toEqual([]);
});

test('a link that has expired spends no code', async () => {
  const [made] = await pushCodes(running);
  const link = await linkFor(running, { code: made.code, email: 'slow@example.org' });
  ahead += 16 * 60_000;
  expect((await running.visitor().post(link)).status).toBe(410);
  expect(await awardsBy(running, made)).toEqual([]);
});

test('confirmed claims wait out a refusing remote, a restart and their code’s last day', async () => {
  const [made] = await pushCodes(running, { multiuse: true, expires: now().toISOString().slice(0, 10) });
  const [other] = await pushCodes(running, { badge: 'helper' });
  const email = 'twice@example.org';
  const links = [];
  for (const [{ code }, name] of [
    [made, 'Di'],
    [made, 'Diana'],
    [other, 'D. Example'],
  ])
    links.push(await linkFor(running, { code, email, name }));
  addHook(running.remote, 'hooks/pre-receive', 'exit 1');
  for (const link of links) await running.visitor().post(link);
  await eventually(async () => expect(stateIn(await running.visitor().get(links[0]))).toBe('delayed'));

  await running.close();
  running.remote.write({ 'hooks/pre-receive': null });
  ahead += 2 * 86_400_000;
  running = await openService({ world: running.world, port: Number(new URL(running.url).port), now });
  for (const link of links) expect((await endOf(running, link)).text).toContain('The badge is yours');
  expect(await awardsBy(running, made)).toMatchObject([{ name: 'Di' }]);
  expect(await awardsBy(running, other)).toHaveLength(1);
});
