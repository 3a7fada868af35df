import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../dist/library/issuing.js';
import { makeSite, repository, workspaceAt } from '../support/site.js';
import { earningFiles } from './site.js';

const { award, build, check, eligible, revoke, revokeFrom } = library;
const table = (text) => ({ file: 'people.csv', bytes: Buffer.from(text) });
const problemOf = async (call) => (await call.catch((error) => error)).problems[0];
const awarding = (text) => (workspace, options) =>
  award(workspace, { badge: 'first-robot', from: table(text) }, options);

test.each([
  ['status-column', 2, awarding('Email,Attended\nbo@example.org,Yes\ncy@example.org,No')],
  ['other-badges', 2, awarding('Email,Badge\nbo@example.org,First Robot\ncy@example.org,Exam')],
  ['ambiguous-date', 2, awarding('Email,Issued\nbo@example.org,04/05/2026')],
  ['ambiguous-column', 2, awarding('Email,Date\nbo@example.org,2001-05-04')],
  ['ambiguous-column', 2, awarding('Email,Email\nbo@example.org,cy@example.org')],
  ['missing-email', 1, awarding('Email,Name\nbo@example.org,Bo Example\n,Cy Example')],
  ['different-names', 2, awarding('Email,Name\nbo@example.org,Bo Example\nbo@example.org,Cy Sample')],
  [
    'status-column',
    2,
    (workspace, options) =>
      revokeFrom(workspace, table('Email,Attended\nada@example.org,No\ncy@example.org,Yes'), {
        badge: 'first-robot',
        ...options,
      }),
  ],
  [
    'status-column',
    2,
    (workspace, options) =>
      eligible(workspace, 'exam', {
        grades: table('Email,Exam,Status\nbo@example.org,90,Dropped\ncy@example.org,90,Active'),
        ...options,
      }),
  ],
])('each option of %s settles it (%#)', async (code, count, call) => {
  const fresh = () => workspaceAt(makeSite(earningFiles), new Date('2026-06-01'));
  const problem = await problemOf(call(fresh()));
  expect([problem.code, problem.options.length]).toEqual([code, count]);
  for (const options of JSON.parse(JSON.stringify(problem.options))) await call(fresh(), options);
});

test('an action names the call that settles it', async () => {
  const site = makeSite();
  const list = site.read('content/awards/spring.yaml');
  await build(site.workspace);
  await revoke(site.workspace, ['ada']);
  site.write({ 'content/awards/spring.yaml': list });
  const { actions } = await problemOf(check(site.workspace));
  expect(actions).toEqual([{ name: 'revoke', id: 'ada', undo: true }]);
  const [{ name, id, ...options }] = actions;
  await library[name](site.workspace, [id], options);
  await check(site.workspace);
});

test('every action in the source is a function of the library', () => {
  const names = readdirSync(join(repository, 'plugins'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => readFileSync(join(repository, 'plugins', file), 'utf8').match(/actions:[^\]]*/g) ?? [])
    .flatMap((actions) => actions.match(/(?<=name: ')\w+/g) ?? []);
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !library[name])).toEqual([]);
});

test.each([
  ['count', (workspace) => library.createCodes(workspace, { badge: 'first-robot', count: 0.5 })],
  ['url', (workspace) => library.move(workspace, 'http://localhost/')],
  ['slug', (workspace) => library.newBadge(workspace, { name: 'Up', slug: '../up' })],
  ['out', (workspace) => library.notify(workspace, { out: 'public/mail' })],
  ['at', (workspace) => library.claimAll(workspace, [], { at: 'soon' })],
  ['name', (workspace) => awarding('bo@example.org')(workspace, { name: 'Bo' })],
])('a bad %s is a UsageError that names it, and writes nothing', async (option, call) => {
  const site = makeSite();
  const before = site.files();
  await expect(call(site.workspace)).rejects.toMatchObject({ name: 'UsageError', option });
  expect(site.files()).toEqual(before);
});

test('the clock and the environment are those of the workspace', async () => {
  const site = makeSite();
  const workspace = workspaceAt(site, new Date('2031-02-03T12:00:00Z'));
  const { added } = await award(workspace, { badge: 'first-robot', email: 'bo@example.org' });
  expect(added).toMatchObject([{ issued: '2031-02-03' }]);
  expect((await library.newKey(workspace)).created.since).toBe('2031-02-03T12:00:00Z');

  const env = { BADGEWRIGHT_KEY: site.read('.badgewright/private.key') };
  site.write({ '.badgewright/private.key': null });
  expect(await library.listKeys(workspace)).toMatchObject([{ privateHalf: 'missing' }]);
  expect(await library.listKeys({ ...workspace, env })).toMatchObject([{ privateHalf: 'found' }]);
});
