import { beforeAll, expect, test } from 'vitest';
import { edit, listAwards } from '../../../plugins/library/issuing.ts';
import { addHook, git } from '../../server/support/publishing.js';
import { versionIn } from '../../support/studio.js';
import { ADMIN, eventually } from '../support/service.js';
import {
  asColleague,
  awardIn,
  decide,
  filesHolding,
  isSignedIn,
  listOf,
  mentoring,
  openWithMail,
  requestOf,
  wordsOf,
} from './support.js';

const at = (name) => `${name}@example.org`;
const someone = (id, more) => ({ id, email: at(id), name: `${id.toUpperCase()} Example`, ...more });
const files = {
  ...mentoring,
  'content/service.yaml': `admins: [${ADMIN}, second@example.org]\n`,
  'content/awards/more.yaml': listOf(
    'first-robot',
    ...['bo', 'cy', 'di', 'ed', 'flo', 'gus', 'hal'].map((id) => someone(id)),
    someone('gus', { id: 'gus-mentor', badge: 'mentor' }),
    someone('kim', { email: at('family'), person: 'kim' }),
    someone('kim', { email: at('family'), person: 'kim', id: 'kim-mentor', badge: 'mentor' }),
    someone('lee', { email: at('family'), person: 'lee' }),
  ),
};

let running, admin;
let ahead = 0;
beforeAll(async () => {
  running = await openWithMail({ files, now: () => new Date(Date.now() + ahead) });
  admin = await running.signIn(ADMIN);
});

const tip = () => git(running.remote, 'rev-parse', 'HEAD');
const letterTo = (email, words) =>
  eventually(() => {
    const found = running.letters(email).filter(({ subject }) => words.test(subject));
    expect(found).toHaveLength(1);
    return found[0];
  });

async function asks(name, kind, fields, headers) {
  const visitor = await running.signIn(at(name));
  const answer = await visitor.post(`me/ask/${kind}`, { about: 'all', ...fields }, headers);
  expect(answer.status).toBe(200);
  return [requestOf(running, at(name)), visitor];
}

test('a name changes only once an admin confirms, and once for two admins', async () => {
  const before = tip();
  const [path] = await asks('ada', 'name', { name: ' Ada \n Lovelace ' }, { 'accept-language': 'de' });
  for (const email of [ADMIN, at('second')]) {
    const { text, html } = await letterTo(email, /A request waits/);
    expect(text).toContain(`${running.url}studio/requests`);
    expect(text + html).not.toMatch(/\bada\b/i);
  }
  const shown = await admin.get(path);
  expect(wordsOf(shown)).toContain('Name: Ada Example → Ada Lovelace');
  expect(tip()).toBe(before);

  const admins = [admin, await running.signIn(at('second'))];
  const answers = await Promise.all(
    admins.map((each) => each.post(path, { version: versionIn(shown), decision: 'confirm' })),
  );
  expect(
    answers.map((answer) => /The name is fixed|no longer waits/.exec(wordsOf(answer))?.[0]).sort(),
  ).toEqual(['The name is fixed', 'no longer waits']);
  expect(git(running.remote, 'rev-parse', 'HEAD^')).toBe(before);
  expect((await awardIn(running, 'ada')).name).toBe('Ada Lovelace');
  expect((await letterTo(at('ada'), /Ihre Anfrage/)).text).toContain('Ada Lovelace');
});

test('a new email address reaches the admins only by its link’s button, and both addresses hear of the move', async () => {
  const [path] = await asks('bo', 'email', { email: 'Bo@New.example' });
  const link = await running.nextLink('bo@new.example');
  await running.visitor().get(link);
  expect(wordsOf(await admin.get('studio/requests'))).not.toContain(at('bo'));
  expect(wordsOf(await admin.post(path, { decision: 'confirm' }))).toContain('no longer waits');
  expect((await running.visitor().post(link)).status).toBe(200);
  expect((await running.visitor().post(link)).status).toBe(410);

  await decide(admin, path, 'confirm');
  expect(await listAwards(running.colleague().workspace, { email: 'bo@new.example' })).toMatchObject([
    { id: 'bo' },
  ]);
  for (const email of [at('bo'), 'bo@new.example']) await letterTo(email, /Your request/);
  expect(git(running.remote, 'log', '-p')).not.toContain('new.example');
});

test('a link proves only the address that it went to', async () => {
  const [, visitor] = await asks('hal', 'email', { email: 'first@new.example' });
  const first = await running.nextLink('first@new.example');
  await visitor.post('me/ask/email', { about: 'all', email: at('flo') });
  expect((await visitor.post(first)).status).toBe(410);
  await visitor.post(await running.nextLink(at('flo')));
  const path = requestOf(running, at('hal'));
  expect(wordsOf(await admin.get(path))).toContain('has awards under another name');
  await decide(admin, path, 'confirm');
  expect((await awardIn(running, 'hal')).person).toBeDefined();
});

test('a request that other changes overtook is shown anew, and never done blindly', async () => {
  const [path] = await asks('cy', 'name', { name: 'Cy Right' });
  const version = versionIn(await admin.get(path));
  await asColleague(running.world, (workspace) => edit(workspace, ['cy'], { name: 'Cy Other' }));
  const stale = await admin.post(path, { version, decision: 'confirm', reply: 'Sorry!' });
  expect(stale.status).toBe(422);
  expect(wordsOf(stale)).toMatch(/Cy Other → Cy Right.*Sorry!/);

  await asColleague(running, (workspace) => edit(workspace, ['cy'], { name: 'Cy Right' }));
  expect(wordsOf(await admin.get(path))).toContain('Nothing is left to change');
  await asColleague(running, (workspace) => edit(workspace, ['cy'], { name: 'Sy', email: at('sy') }));
  expect((await decide(admin, path, 'confirm')).status).toBe(422);
  expect((await awardIn(running, 'cy')).name).toBe('Sy');

  expect(wordsOf(await decide(admin, path, 'decline'))).toContain('Tell the earner why');
  await decide(admin, path, 'decline', { reply: 'It was never yours.' });
  expect((await letterTo(at('cy'), /Your request/)).text).toMatch(/declined.*It was never yours/s);
});

test('requests are limited, and withdrawn by their owner alone', async () => {
  const [path, visitor] = await asks('di', 'note', { note: 'Note 1' });
  for (const number of [1, 2, 3, 4, 5])
    await visitor.post('me/ask/note', { about: 'all', note: `Note ${number}` });
  const sixth = await visitor.post('me/ask/note', { about: 'all', note: 'One more' });
  expect(sixth.status).toBe(409);
  expect(wordsOf(sixth)).toMatch(/Withdraw one.*One more/);
  expect((await visitor.post('me/ask/erasure', { about: 'all', understood: 'on' })).status).toBe(200);

  const erasure = requestOf(running, at('di'));
  const withdrawal = `${erasure.replace('studio', 'me')}/withdrawal`;
  expect(wordsOf(await admin.post(withdrawal))).toBe(
    wordsOf(await admin.post(`${path.replace('studio', 'me')}0/withdrawal`)),
  );
  const version = versionIn(await admin.get(erasure));
  expect(wordsOf(await visitor.post(withdrawal))).toContain('is withdrawn');
  await admin.post(erasure, { version, decision: 'confirm', understood: 'on' });
  expect(await awardIn(running, 'di')).toBeDefined();
});

test('a form with a fault keeps what was typed, and asks for nothing', async () => {
  const visitor = await running.signIn(at('ed'));
  for (const [kind, fields, words] of [
    ['name', { name: 'Ed <ed@example.org>' }, 'without an email address'],
    ['name', { name: 'Bo', about: 'award:flo' }, 'Choose what it is about'],
    ['email', { email: 'ed at home' }, 'Type one email address'],
    ['note', { note: 'x'.repeat(2001) }, 'up to 2,000 characters'],
    ['erasure', {}, 'Tick the box'],
  ]) {
    const answer = await visitor.post(`me/ask/${kind}`, { about: 'all', ...fields });
    expect([answer.status, wordsOf(answer)]).toEqual([422, expect.stringContaining(words)]);
    if (kind === 'email') expect(answer.text).toContain('value="ed at home"');
  }
  expect(wordsOf(await visitor.get('me'))).not.toContain('Your requests');
});

test('on a shared address, a name is one person’s', async () => {
  const [path, visitor] = await asks('family', 'name', { name: 'Kimberly', about: 'person:kim' });
  expect((await visitor.post('me/ask/name', { about: 'all', name: 'Both' })).status).toBe(422);
  await decide(admin, path, 'confirm');
  const rows = await listAwards(running.colleague().workspace, { email: at('family') });
  expect(rows.map(({ name }) => name).sort()).toEqual(['Kimberly', 'Kimberly', 'LEE Example']);
});

test('erasing one award leaves the rest; erasing all leaves not even the letter about it', async () => {
  const [one, visitor] = await asks('gus', 'erasure', { about: 'award:gus-mentor', understood: 'on' });
  expect((await decide(admin, one, 'confirm', { understood: '' })).status).toBe(422);
  await decide(admin, one, 'confirm');
  expect(await awardIn(running, 'gus-mentor')).toBeUndefined();
  expect(wordsOf(await visitor.get('me'))).toContain('First Robot');
  await letterTo(at('gus'), /Your request/);

  await visitor.post('me/ask/erasure', { about: 'all', understood: 'on' });
  running.box.mail.length = 0;
  running.box.reply = (step) => step === 'to' && '451 Later';
  await decide(admin, requestOf(running, at('gus')), 'confirm');
  expect(filesHolding(running.site, at('gus'), 'GUS Example')).toEqual([]);
  running.box.reply = () => {};
  expect((await letterTo(at('gus'), /Your request/)).text).toContain('history of changes');
  expect(filesHolding(running.site, at('gus'), 'GUS Example')).toEqual([]);
  expect(await isSignedIn(visitor)).toBe(false);
});

test('a request for a new address lapses with its link', async () => {
  const [, visitor] = await asks('ed', 'email', { email: 'ed@new.example' });
  ahead += 31 * 60_000;
  expect(wordsOf(await visitor.get('me'))).not.toContain('ed@new.example');
});

test('while the remote refuses, an erasure is not confirmed and still waits', async () => {
  const [path, visitor] = await asks('ed', 'erasure', { understood: 'on' });
  addHook(running.remote, 'hooks/pre-receive', 'exit 1');
  const answer = await decide(admin, path, 'confirm', { reply: 'Goodbye' });
  expect([answer.status, wordsOf(answer)]).toEqual([503, expect.stringContaining('Goodbye')]);
  expect(wordsOf(await visitor.get('me'))).toMatch(/First Robot.*Waiting for the issuer/);
});
