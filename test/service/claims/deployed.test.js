import { expect, test } from 'vitest';
import { isDeployed } from '../../../plugins/server/service/deployed.ts';
import { eventually, openService } from '../support/service.js';

test('a room that waits for its awards costs the site one request at a time', async () => {
  const ids = Array.from({ length: 20 }, (_, n) => `room-${n}`);
  const entries = ids.map((id) => `  - {id: ${id}, email: ${id}@example.org}\n`).join('');
  const files = { 'content/awards/room.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${entries}` };
  const { service, host, deploy } = await openService({ files });
  const answers = async () => new Set(await Promise.all(ids.map((id) => isDeployed(service, id))));
  expect(await answers()).toEqual(new Set([false]));
  expect(host.requests).toHaveLength(1);
  await deploy();
  await eventually(async () => expect(await answers()).toEqual(new Set([true])));
  expect(await isDeployed(service, 'nobody')).toBe(false);
});
