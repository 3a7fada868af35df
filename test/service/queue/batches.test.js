import { expect, test } from 'vitest';
import { openService } from '../support/service.js';
import { awardTo, commitsIn, expectDeployable, namesIn, pushedNames } from './support.js';

test('edits at once go into one commit, with the ledger', async () => {
  const { service, world } = await openService({ ledger: true });
  await Promise.all(['bo', 'cy', 'di'].map((name) => service.queue.edit(awardTo(name))));
  expect(await namesIn(service.queue.workspace)).toEqual(['bo', 'cy', 'di']);
  expect(await pushedNames(world)).toEqual(['bo', 'cy', 'di']);
  expect(commitsIn(world)).toBe(2);
  await service.queue.edit(awardTo('ed'));
  await expectDeployable(world);
});
