import { existsSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { addHook, git } from '../../server/support/publishing.js';
import { eventually, openService, spawnService } from '../support/service.js';
import { documentedApi } from './client.js';

const CODES = 'badges/first-robot/codes';
const keyed = (key) => ({ 'idempotency-key': key });
const codeFiles = ({ remote }) =>
  git(remote, 'ls-tree', '-r', '--name-only', 'HEAD', 'content/codes').split('\n').filter(Boolean).length;

/** The database's files, with their logs. */
const storedBy = ({ site }) =>
  site
    .files('.badgewright/service')
    .filter((name) => name.startsWith('service.db'))
    .map((name) => site.bytes(`.badgewright/service/${name}`).toString('latin1'))
    .join();

let running, api, expecting;
let later = 0;
async function start(world) {
  running = await openService({ world, now: () => new Date(Date.now() + later) });
  ({ api, expecting } = await documentedApi(running));
}
beforeAll(() => start());

test('repeats get the first answer, also at once and after a restart, and no code can be read in the database', async () => {
  const answers = await Promise.all(
    [1, 2, 3].map(() => api('POST', CODES, { count: 2, multiuse: true }, keyed('first-key'))),
  );
  expect(answers.map(({ headers }) => headers.has('idempotent-replayed')).sort()).toEqual([
    false,
    true,
    true,
  ]);
  await running.close();
  await start(running.world);
  answers.push(await api('POST', CODES, { multiuse: true, count: 2 }, keyed('first-key')));
  const [{ body }] = answers;
  for (const answer of answers) expect(answer).toMatchObject({ status: 201, body });
  expect(codeFiles(running)).toBe(1);

  const [{ code }] = body.codes;
  await expecting(201, 'POST', 'claims', { code, email: 'al@example.org' }, keyed('claim'));
  await expecting(404, 'POST', 'claims', { code: `${code}-typo`, email: 'al@example.org' }, keyed('typo'));
  const stored = storedBy(running);
  expect(stored).toContain('api_requests');
  for (const secret of ['first-key', code, code.replaceAll('-', '')]) expect(stored).not.toContain(secret);
});

test('a key is refused with another body, path or route', async () => {
  const others = [
    [CODES, { count: 3, multiuse: true }],
    ['badges/other/codes', { count: 2, multiuse: true }],
    ['awards', { badge: 'first-robot', email: 'bo@example.org' }],
  ];
  for (const [path, body] of others)
    expect((await expecting(422, 'POST', path, body, keyed('first-key'))).code).toBe(
      'reused-idempotency-key',
    );
  for (const key of ['', 'k'.repeat(256)])
    expect((await expecting(400, 'POST', CODES, {}, keyed(key))).code).toBe('bad-idempotency-key');
  expect(codeFiles(running)).toBe(1);
});

test('the first answer is given even when things have changed since, until its person is erased', async () => {
  const make = () =>
    api('POST', 'awards', { badge: 'first-robot', email: 'Bo@example.org', name: 'Bo' }, keyed('bo'));
  const { body } = await make();
  await expecting(200, 'PATCH', `awards/${body.id}`, { name: 'Boris' });
  expect(await make()).toMatchObject({ status: 201, body });

  const kept = () => running.service.database.get('SELECT count(*) AS n FROM api_requests').n;
  const before = kept();
  await expecting(200, 'DELETE', `awards/${body.id}`);
  expect(kept()).toBe(before - 1);
});

test('a repeated claim gets 201 again, and a repeated refusal stays one', async () => {
  const code = 'a code that comes later';
  const claim = (key) => api('POST', 'claims', { code, email: 'cy@example.org' }, keyed(key));
  expect((await claim('early')).status).toBe(404);
  await expecting(201, 'POST', CODES, { code });
  expect((await claim('early')).status).toBe(404);
  const { body } = await claim('late');
  expect(await claim('late')).toMatchObject({ status: 201, body });
});

test('a 503 is not remembered', async () => {
  const before = codeFiles(running);
  addHook(running.remote, 'hooks/pre-receive', 'exit 1');
  const refused = await api('POST', CODES, {}, keyed('down'));
  expect([refused.status, refused.headers.has('retry-after')]).toEqual([503, true]);
  running.remote.write({ 'hooks/pre-receive': null });
  await eventually(() => expecting(201, 'POST', CODES, {}, keyed('down')));
  expect(codeFiles(running)).toBe(before + 1);
});

test('a claim that meets an outage gets a 503, and its repeat the one award', async () => {
  const [{ code }] = (await expecting(201, 'POST', CODES, {})).codes;
  const claim = ['POST', 'claims', { code, email: 'di@example.org' }, keyed('outage')];
  addHook(running.remote, 'hooks/pre-receive', 'exit 1');
  await expecting(503, ...claim);
  running.remote.write({ 'hooks/pre-receive': null });
  const { id } = await eventually(() => expecting(201, ...claim));
  expect((await expecting(200, 'POST', 'codes/lookup', { code })).awards).toEqual([id]);
});

test('a key is free again after a day', async () => {
  later = 25 * 3_600_000;
  await expecting(201, 'POST', CODES, { count: 3 }, keyed('first-key'));
});

test('after a kill between the push and the answer, a repeat gives the codes that were pushed', async () => {
  later = 0;
  const first = await spawnService();
  const { remote, world } = first;
  addHook(remote, 'hooks/post-receive', `kill -9 ${first.child.pid}\ntouch killed`);
  await expect(first.api('POST', CODES, { count: 2 }, keyed('killed'))).rejects.toThrow();
  await eventually(() => expect(existsSync(remote.path('killed'))).toBe(true));
  remote.write({ 'hooks/post-receive': null });
  expect(codeFiles(first)).toBe(1);

  await start(world);
  await expecting(422, 'POST', CODES, { count: 1 }, keyed('killed'));
  const { codes } = await expecting(201, 'POST', CODES, { count: 2 }, keyed('killed'));
  expect(codeFiles(running)).toBe(1);
  for (const { code, id } of codes)
    expect(await expecting(200, 'POST', 'codes/lookup', { code })).toMatchObject({ id });
});

test('without a token in the environment, the API is off', async () => {
  await running.close();
  const off = await openService({ world: running.world, env: { BADGEWRIGHT_API_TOKEN: '' } });
  for (const authorization of ['Bearer ', 'Bearer undefined'])
    expect((await off.api('GET', 'badges', undefined, { authorization })).status).toBe(401);
});
