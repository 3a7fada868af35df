import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readCatalog } from '../../../plugins/issuing/index.ts';
import { addAwards } from '../../../plugins/library/issuing.ts';
import { addHook, git } from '../../server/support/publishing.js';
import { makeFolder } from '../../support/site.js';

export const emailOf = (name) => `${name}@example.org`;

/** A change that gives an award, and has its id for a result. */
export const awardTo = (name) => async (workspace) => {
  const { added } = await addAwards(workspace, [{ badge: 'first-robot', email: emailOf(name), name }]);
  return added[0]?.id;
};

/** The names on the awards, but for the one that every site starts with. */
export async function namesIn(workspace) {
  const { awards } = await readCatalog(workspace);
  return awards.flatMap(({ id, name }) => (id === 'ada' ? [] : name)).sort();
}

export const pushedNames = (world) => namesIn(world.colleague().workspace);
export const commitsIn = ({ remote }) => Number(git(remote, 'rev-list', '--count', 'main'));

export async function expectDeployable(world, env) {
  const { status, output } = await world.colleague().call(['build', '--frozen'], { env });
  expect(status, output).toBe(0);
}

/** A kind of job that gives an award to each name. `confirmed` has the names that `onConfirmed` was told. */
export function awardJobs({ queue }, name = 'test') {
  const confirmed = [];
  async function apply(workspace, names) {
    const verdicts = [];
    for (const each of names) verdicts.push({ result: await (tricks[each] ?? awardTo(each))(workspace) });
    return verdicts;
  }
  const jobs = queue.define({ name, apply, onConfirmed: (_, input) => confirmed.push(input) });
  return { ...jobs, confirmed, end: (id) => jobs.wait(id, 60_000) };
}

export const tricks = {
  async throws(workspace) {
    await awardTo('thrown')(workspace);
    writeFileSync(join(workspace.root, 'README.md'), 'Left behind');
    throw new Error('Halfway');
  },
  async breaks({ root }) {
    const list = 'badge: no-such-badge\nissued: 2026-05-04\nawards:\n  - id: x\n    email: x@example.org\n';
    writeFileSync(join(root, 'content/awards/broken.yaml'), list);
  },
};

export const addressBook = ({ site }) => {
  const file = '.badgewright/address-book/addresses.tsv';
  return existsSync(site.path(file)) ? site.read(file) : '';
};

/** The remote is not where it was, until the function is called. */
export function takeDown({ remote }) {
  renameSync(remote.root, `${remote.root}.away`);
  return () => renameSync(`${remote.root}.away`, remote.root);
}

const realGit = execFileSync('sh', ['-c', 'command -v git']).toString().trim();

/**
 * A git for the service's PATH. `on(verb, script)` runs the script in place of the next such command; in it,
 * `real` runs that command, and `$PPID` is the service. `calls(verb)` counts.
 */
export function wrappedGit() {
  const folder = makeFolder({ calls: '' });
  const script = `at='${folder.root}'; echo "$1" >> "$at/calls"
real() { '${realGit}' "$@"; }
if [ -e "$at/$1" ] && mv "$at/$1" "$at/running.$$"; then . "$at/running.$$"; exit; fi
exec '${realGit}' "$@"`;
  addHook(folder, 'bin/git', script);
  return {
    ...folder,
    env: { PATH: `${folder.path('bin')}:${process.env.PATH}` },
    on: (verb, commands) => folder.write({ [verb]: commands.replaceAll(/\breal\b/g, 'real "$$@"') }),
    calls: (verb) =>
      folder
        .read('calls')
        .split('\n')
        .filter((each) => each === verb).length,
  };
}

/** A line of shell that waits for a file, for a minute at most. */
export const until = (path) => `for _ in $(seq 3000); do [ -e '${path}' ] && break; sleep 0.02; done`;
