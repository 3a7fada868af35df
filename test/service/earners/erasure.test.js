import { beforeAll, describe, expect, test } from 'vitest';
import { erase } from '../../../plugins/library/issuing.ts';
import { eraseEverywhere } from '../../../plugins/server/service/earners/erasure.ts';
import { Stash } from '../../../plugins/server/web/index.ts';
import { git } from '../../server/support/publishing.js';
import { makeSite } from '../../support/site.js';
import { eventually, openService } from '../support/service.js';
import {
  addRoster,
  applyIn,
  asColleague,
  filesHolding,
  isOnRoster,
  isSignedIn,
  listOf,
  mentoring,
} from './support.js';

const at = (name) => `${name}@example.org`;
const files = {
  ...mentoring,
  'content/awards/more.yaml': listOf(
    'first-robot',
    ...['bo', 'cy', 'di', 'fay'].map((id) => ({ id, email: at(id) })),
    { id: 'bo-mentor', email: at('bo'), badge: 'mentor' },
  ),
};

let running;
beforeAll(async () => (running = await openService({ files })));

/** A session, an unspent link, letters in the outbox and a row in a roster. */
async function withTraces(name) {
  const visitor = await running.signIn(at(name));
  await running.visitor().post('sign-in', { email: at(name) });
  await addRoster(running, at(name), at('bystander'));
  expect(filesHolding(running.site, at(name))).toContain('.badgewright/service/service.db-wal');
  return Object.assign(visitor, { link: await running.nextLink(at(name)) });
}

async function expectGone(name, visitor) {
  await eventually(() => expect(filesHolding(running.site, at(name))).toEqual([]));
  expect(await isSignedIn(visitor)).toBe(false);
  expect((await visitor.get(visitor.link)).status).toBe(410);
  expect(isOnRoster(running, at('bystander'))).toBe(true);
}

test('one award of several takes its own rows, and the last takes the person', async () => {
  const visitor = await withTraces('bo');
  running.service.database.run("INSERT INTO pupils VALUES ('about an award', NULL, 'bo-mentor')");
  await eraseEverywhere(running.service, ['bo-mentor']);
  expect([isOnRoster(running, 'about an award'), isOnRoster(running, at('bo'))]).toEqual([false, true]);
  expect(await isSignedIn(visitor)).toBe(true);
  await eraseEverywhere(running.service, ['bo']);
  await expectGone('bo', visitor);
});

test('someone who still has an application keeps their place', async () => {
  await withTraces('fay');
  await asColleague(running, (workspace) => applyIn(workspace, at('fay')));
  await eraseEverywhere(running.service, ['fay']);
  expect(isOnRoster(running, at('fay'))).toBe(true);
});

test('an address that only the database knows is erased, and one that nothing knows is refused', async () => {
  const visitor = await withTraces('pupil');
  expect(await eraseEverywhere(running.service, at('pupil'))).toMatchObject({ erased: [] });
  await expectGone('pupil', visitor);
  await expect(eraseEverywhere(running.service, at('pupil'))).rejects.toThrow('No award is for');
});

test('a repeated job erases the database too, though its change does not run again', async () => {
  const edit = (change) => running.service.queue.edit(change, { id: 'repeated' });
  await addRoster(running, at('twice'));
  await eraseEverywhere(running.service, at('twice'), { edit });
  await addRoster(running, at('twice'));
  await eraseEverywhere(running.service, at('twice'), { edit });
  expect(isOnRoster(running, at('twice'))).toBe(false);
});

describe('a colleague’s erasure that arrives by git', () => {
  test('empties the stashes too', async () => {
    const [visitor, stash] = [await withTraces('cy'), new Stash(1)];
    const id = stash.put(at('cy'));
    await asColleague(running, (workspace) => erase(workspace, [at('cy')]));
    await expectGone('cy', visitor);
    expect(stash.find(id)).toBeUndefined();
  });

  test('is followed after a stop, also for someone who had only applied', async () => {
    await asColleague(running, (workspace) => applyIn(workspace, at('applicant')));
    const visitors = { di: await withTraces('di'), applicant: await withTraces('applicant') };
    await running.close();
    await asColleague(running.world, async (workspace) => {
      for (const name of Object.keys(visitors)) await erase(workspace, [at(name)]);
    });
    running = await openService({ world: running.world, port: Number(new URL(running.url).port) });
    for (const [name, visitor] of Object.entries(visitors)) await expectGone(name, visitor);
  });
});

describe('the command in the service’s folder', () => {
  test('reaches a running service and its memory, for an address without an award', async () => {
    const [visitor, stash] = [await withTraces('student'), new Stash(1)];
    const id = stash.put(at('student'));
    const { status, output } = await running.site.run(['erase', at('student')]);
    expect([status, output]).toEqual([0, expect.stringContaining("records from the service's database")]);
    await expectGone('student', visitor);
    await eventually(() => expect(stash.find(id)).toBeUndefined());
  });

  test('names the awards that the service has made for them and this folder lacks', async () => {
    const { body } = await running.api('POST', 'awards', { badge: 'mentor', email: at('newcomer') });
    const { output } = await running.site.call(['erase', at('newcomer')]);
    expect(output).toMatch(new RegExp(`Not erased.*git pull.*${body.id}`, 's'));
  });

  test('reaches a stopped service', async () => {
    await withTraces('newcomer');
    await running.close();
    git(running.site, 'pull', '--ff-only');
    const erasure = await erase(running.site.workspace, [at('newcomer')]);
    expect([erasure.erased.length, erasure.notPulled]).toEqual([1, undefined]);
    expect(filesHolding(running.site, at('newcomer'))).toEqual([]);
  });

  test('loads no SQLite where there is no database', async () => {
    const report = 'process.on("exit", () => console.log(process.report.getReport().sharedObjects.join()))';
    const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(report)}` };
    const site = makeSite();
    expect((await site.run(['erase', at('ada')], { env })).stdout).toMatch(/^Erased 1 award(?!.*libsql)/s);
    expect(site.files('.badgewright').join()).not.toContain('service');
    expect((await running.site.run(['erase', at('ada')], { env })).stdout).toContain('libsql');
  });
});
