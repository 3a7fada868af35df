import { cpSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../../plugins/library/issuing.ts';
import { addHook, cloneOf, filesAt, git, makeRemote, pushAll } from '../../server/support/publishing.js';
import { makeFolder, makeSite } from '../../support/site.js';
import { makeWorld, openService } from '../support/service.js';
import { awardTo, namesIn, pushedNames, takeDown, tricks } from './support.js';

const startIn = (site, env) => openService({ world: { site }, env });

function commitAll(folder) {
  git(folder, 'add', '-A');
  git(folder, 'commit', '-m', 'By hand');
  return folder;
}

test('a site in a subfolder, on another branch, with a relative remote, no identity and hooks of its own', async () => {
  const [top, remote] = [makeFolder({ '.gitignore': '*.lock\n' }), makeRemote()];
  cpSync(makeSite().path('content'), top.path('my site/src/badges'), { recursive: true });
  git(top, 'init', '-b', 'live');
  git(top, 'remote', 'add', 'origin', relative(top.root, remote.root));
  pushAll(top);
  const hooks = makeFolder();
  for (const name of ['pre-push', 'reference-transaction']) addHook(hooks, name, 'exit 1');
  hooks.write({
    config: `[includeIf "gitdir:${top.root}/"]\npath = more\n`,
    more: `[core]\nhooksPath = ${hooks.root}\n`,
  });
  const workspace = openWorkspace({ root: top.path('my site'), content: 'src/badges' });
  const { service, log } = await startIn({ workspace }, { GIT_CONFIG_GLOBAL: hooks.path('config') });
  const heard = new Promise((resolve) => service.queue.onChange(resolve));
  await service.queue.edit(awardTo('bo'));

  expect(await namesIn(service.queue.workspace)).toEqual(['bo']);
  expect(filesAt(remote, 'live')).toContain('my site/src/badges/ledger.lock');
  expect((await heard).files).toContain('src/badges/ledger.lock');
  expect(git(remote, 'log', '-1', '--format=%an', 'live')).toBe('Badgewright');
  expect(log).toEqual([expect.stringContaining('No mail server')]);
});

test.for(['core.sshCommand', 'GIT_SSH_COMMAND'])(
  'a deploy key in %s is used, by its relative path',
  async (way) => {
    const world = await makeWorld();
    const { site, remote } = world;
    // In place of ssh: it wants its key, and runs the remote's side here.
    addHook(
      site,
      '.git/ssh',
      '[ -e "$2" ] || exit 255\nunset GIT_DIR GIT_WORK_TREE\nfor last; do :; done\nexec sh -c "$last"',
    );
    site.write({ '.git/deploy-key': '' });
    const command = '.git/ssh -i .git/deploy-key';
    git(site, 'remote', 'set-url', 'origin', `git@127.0.0.1:${remote.root}`);
    if (way === 'core.sshCommand') git(site, 'config', way, command);
    const { service } = await openService({
      world,
      env: way === 'core.sshCommand' ? {} : { [way]: command },
    });
    await service.queue.edit(awardTo('bo'));
    expect(await pushedNames(world)).toEqual(['bo']);
  },
);

test('a changed origin is taken up, and one that lacks the branch gets it', async () => {
  const first = await openService();
  const { world } = first;
  await first.service.queue.edit(awardTo('bo'));
  await first.close();
  const empty = makeRemote();
  git(world.site, 'remote', 'set-url', 'origin', empty.root);
  const { service, log } = await openService({ world });
  expect(log.join()).toContain('The remote has no branch "main"');
  await service.queue.edit(awardTo('cy'));
  expect(await namesIn(cloneOf(empty).workspace)).toEqual(['bo', 'cy']);
  expect(await pushedNames(world)).toEqual(['bo']);
});

test('what is not committed or pushed gets a note, and is not shown, even while the remote is down', async () => {
  const world = await makeWorld();
  await awardTo('bo')(world.site.workspace);
  await awardTo('cy')(commitAll(world.site).workspace);
  const mend = takeDown(world);
  const { service, log } = await openService({ world });
  mend();
  expect(log.join()).toMatch(/uncommitted changes.*commits that are not pushed/);
  expect(await namesIn(service.queue.workspace)).toEqual([]);
});

test('a first start on broken content shows the last that was sound', async () => {
  const world = await makeWorld();
  await tricks.breaks(world.site);
  pushAll(world.site);
  const { queue } = (await openService({ world })).service;
  expect(queue.trouble()).toBe('broken-content');
  expect(await namesIn(queue.workspace)).toEqual([]);
});

test('without an origin it commits into the clone, and never over uncommitted work', async () => {
  const site = makeSite();
  git(site, 'init');
  const { service, log } = await startIn(commitAll(site));
  expect(log.join()).toContain('no "origin"');
  await service.queue.edit(awardTo('bo'));
  expect(await namesIn(site.workspace)).toEqual(['bo']);
  expect(git(site, 'status', '--porcelain')).toBe('');

  const edited = `${site.read('content/site.yaml')}# A remark\n`;
  site.write({ 'content/site.yaml': edited });
  await expect(service.queue.edit(awardTo('cy'))).rejects.toMatchObject({ status: 503 });
  expect(site.read('content/site.yaml')).toBe(edited);
  commitAll(site);
  await service.queue.edit(awardTo('cy'));
  expect(await namesIn(site.workspace)).toEqual(['bo', 'cy']);
});

test('a folder that it cannot work in gets its remedy', async () => {
  const site = makeSite();
  const expectRefusal = (code, remedy) =>
    expect(startIn(site)).rejects.toMatchObject({
      problems: [{ code, remedy: expect.stringContaining(remedy) }],
    });
  await expectRefusal('no-repository', 'git init');
  git(site, 'init');
  await expectRefusal('no-commit', 'git commit');
  git(site.write({ 'README.md': 'Badges' }), 'add', 'README.md');
  git(site, 'commit', '-m', 'Without the site');
  await expectRefusal('uncommitted-site', 'git commit');
  git(commitAll(site), 'switch', '--detach');
  await expectRefusal('no-branch', 'git switch');
  git(site, 'switch', 'main');
  git(site, 'remote', 'add', 'origin', site.path('nowhere'));
  await expectRefusal('remote-unreachable', 'start the service again');
});
