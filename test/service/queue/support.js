import { expect } from 'vitest';
import { readCatalog } from '../../../plugins/issuing/index.ts';
import { addAwards } from '../../../plugins/library/issuing.ts';
import { git } from '../../server/support/publishing.js';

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
