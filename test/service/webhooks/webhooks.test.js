import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import * as issuing from '../../../plugins/library/issuing.ts';
import { readEvents, recordEvents } from '../../../plugins/server/service/webhooks/events.ts';
import { afterFile } from '../../support/after-file.js';
import { makeSite, siteYaml } from '../../support/site.js';
import { applyIn, asColleague, aWhile, drained, makeClock, reviewing, waiting } from '../mail/support.js';
import { eventually, openService } from '../support/service.js';

const SECRET = `whsec_${Buffer.from('an example secret for the tests!').toString('base64')}`;
const env = { BADGEWRIGHT_WEBHOOK_SECRET: SECRET };

const receiver = { posts: [], answer: () => 204 };
beforeAll(async () => {
  const server = createServer(async (request, response) => {
    receiver.posts.push({ path: request.url, headers: request.headers, body: await text(request) });
    const status = receiver.answer(request.url);
    if (status) response.writeHead(status, { location: '/elsewhere' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close().closeAllConnections());
  receiver.url = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => void Object.assign(receiver, { posts: [], answer: () => 204 }));

const postsTo = (wanted) => receiver.posts.filter(({ path }) => path === wanted);
const verified = (path) =>
  postsTo(path).map(({ body, headers }) => new Webhook(SECRET).verify(body, headers));
const settings = (...paths) => ({
  'content/service.yaml': `webhooks: [${paths.map((path) => `"${receiver.url}${path}"`)}]\n`,
});
const give = (workspace, email) =>
  issuing.award(workspace, { badge: 'first-robot', email }, { name: 'Bo Example' });

describe('events', () => {
  let running;
  beforeAll(async () => {
    const hooks = `webhooks:\n  - ${receiver.url}/all\n  - {url: "${receiver.url}/some", events: award.erased}\n`;
    const files = (url) => ({
      ...reviewing,
      'content/service.yaml': hooks,
      'content/site.yaml': siteYaml(url, `webhook: ${receiver.url}/old\n`),
    });
    running = await openService({ files, env, ledger: true });
  });

  async function expectTypes(types) {
    await eventually(() => expect(verified('/all').map(({ type }) => type)).toEqual(types));
    expect(JSON.stringify(receiver.posts)).not.toMatch(/@|Example/);
  }

  test('of an award, whoever makes the change', async () => {
    const steps = {
      'award.changed': (workspace) => issuing.edit(workspace, ['ada'], { name: 'Ada Q. Example' }),
      'award.suspended': (workspace) => issuing.suspend(workspace, ['ada']),
      'award.restored': (workspace) => issuing.suspend(workspace, ['ada'], { undo: true }),
      'award.revoked': (workspace) => issuing.revoke(workspace, ['ada'], { reason: 'Ada Example cheated' }),
      'award.erased': (workspace) => issuing.erase(workspace, ['ada']),
    };
    // Sealing changes a file, and no award.
    await running.service.queue.edit(issuing.seal);
    const { added } = await running.service.queue.edit((workspace) => give(workspace, 'bo@example.org'));
    const types = ['award.created'];
    for (const [type, step] of Object.entries(steps)) {
      await asColleague(running, step);
      await expectTypes((types.push(type), types));
    }
    const [{ id }] = added;
    expect(verified('/all')[0].data).toEqual({
      id,
      badge: 'first-robot',
      url: `${(await running.service.standing()).catalog.site.url}awards/${id}/`,
    });
    await drained(running, 'webhooks');
    expect(verified('/some')).toMatchObject([{ type: 'award.erased', data: { id: 'ada' } }]);
    expect(readEvents(running.service, { limit: 9 }).events).toEqual(verified('/all').reverse());
    expect(readEvents(running.service, { limit: 1, offset: 1 })).toMatchObject({
      total: 6,
      events: [{ type: 'award.revoked' }],
    });
  });

  test("of a submission, which site.yaml's webhook hears of too", async () => {
    const { edit } = running.service.queue;
    const id = await edit((workspace) => applyIn(workspace, 'ann@example.org', 'Ann Example'));
    await expectTypes(['submission.created']);
    const { warnings } = await edit((workspace) =>
      issuing.reviewSubmission(workspace, id, { mentor: 'grace@example.org', satisfied: 'all' }),
    );
    expect(warnings).toEqual([]);
    const types = ['submission.created', 'submission.reviewed', 'award.created'];
    await expectTypes(types);
    await edit((workspace) => issuing.flagSubmission(workspace, id));
    await expectTypes([...types, 'submission.flagged', 'award.revoked']);
    expect(verified('/all')[1].data).toEqual({ id, badge: 'mentor', state: 'approved' });
    await eventually(() =>
      expect(postsTo('/old').map(({ body }) => body)).toEqual(Array(3).fill(`{"id":"${id}"}`)),
    );
  });

  test('a change that is heard twice is noted once', () => {
    const happenings = [{ type: 'award.changed', data: { id: 'zed' }, mark: 'one' }];
    expect([1, 2].map(() => recordEvents(running.service, happenings).length)).toEqual([1, 0]);
  });
});

test('a failure is tried for a day under one id, across a restart, with no redirect followed', async () => {
  const clock = makeClock();
  receiver.answer = (path) => ({ '/moved': 307, '/removed': 500, '/silent': 0 })[path] ?? 204;
  const first = await openService({
    files: settings('/silent', '/moved', '/removed', '/well'),
    env,
    now: clock.now,
  });
  await first.service.queue.edit((workspace) => give(workspace, 'bo@example.org'));
  await eventually(
    () => expect(waiting(first, 'webhooks').map(({ tries }) => tries > 0)).toEqual([false, true, true]),
    10_000,
  );
  await first.close();
  await asColleague(first.world, async (workspace, clone) => {
    clone.write(settings('/moved', '/well'));
    await issuing.revoke(workspace, ['ada']);
  });
  const before = postsTo('/removed').length;

  const second = await openService({ world: first.world, env, now: clock.now });
  await eventually(() =>
    expect(verified('/well').map(({ type }) => type)).toEqual(['award.created', 'award.revoked']),
  );
  const [{ id }] = verified('/well');
  const own = () =>
    waiting(second, 'webhooks').find(({ data, channel }) => data.includes(id) && channel.endsWith('moved'));
  for (let row; (row = own());) {
    clock.skip(Math.max(0, (row.due - clock.now()) / 1000));
    await eventually(() => expect(own()?.tries).not.toBe(row.tries));
  }
  const times = postsTo('/moved').flatMap(({ headers }) =>
    headers['webhook-id'] === id ? Number(headers['webhook-timestamp']) : [],
  );
  expect(times).toHaveLength(12);
  expect(Math.round((times.at(-1) - times[0]) / 3600)).toBe(24);
  expect([postsTo('/removed').length, postsTo('/elsewhere').length]).toEqual([before, 0]);
  expect(second.log.join('\n')).toContain(`Gave up on ${id}`);
  expect(second.log.join('\n')).not.toContain('/moved');
  clock.skip(90 * 86_400);
  expect(readEvents(second.service, { limit: 9 }).total).toBe(0);
  await second.close();
});

test('without a secret it says so and posts nothing, and a bad one stops the start', async () => {
  const running = await openService({ files: settings('/unsigned') });
  await running.service.queue.edit((workspace) => give(workspace, 'bo@example.org'));
  await eventually(() => expect(readEvents(running.service, { limit: 1 }).total).toBe(1));
  await aWhile();
  expect([postsTo('/unsigned'), waiting(running, 'webhooks')]).toEqual([[], []]);
  expect(running.log.filter((line) => line.includes('BADGEWRIGHT_WEBHOOK_SECRET'))).toHaveLength(1);
  await running.close();
  const bad = openService({ world: running.world, env: { BADGEWRIGHT_WEBHOOK_SECRET: 'hunter2' } });
  await expect(bad).rejects.toThrow('openssl rand -base64 32');
});

test('check finds an unknown type of event', async () => {
  const site = makeSite({
    'content/service.yaml': `webhooks:\n  - url: ${receiver.url}\n    events: award.created, award.revokd\n`,
  });
  const { status, output } = await site.call(['check']);
  expect(status).toBe(1);
  expect(output).toMatch(/service.yaml:3[^]*award.revokd[^]*award.revoked/);
});
