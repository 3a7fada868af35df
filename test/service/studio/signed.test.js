import { expect, test } from 'vitest';
import { newKey } from '../../../plugins/issuing/keys/index.ts';
import { pushAll } from '../../server/support/publishing.js';
import { ADMIN, makeWorld, openService } from '../support/service.js';

test('on a signed site with a ledger, the overview finds no problem and what is given can be deployed', async () => {
  const world = await makeWorld({ ledger: true });
  await newKey(world.site.workspace, {});
  await world.site.call(['build']);
  pushAll(world.site);
  const admin = await (await openService({ world })).signIn(ADMIN);
  const review = await admin.post('studio/awarding?badge=first-robot', { pasted: 'Ty <ty@example.org>' });
  const [, confirm] = /name="confirm" value="([^"]*)"/.exec(review.text);
  expect((await admin.post(review.url, { confirm })).text).toContain('One award was made');
  const overview = await admin.get('studio?check');
  expect(overview.status).toBe(200);
  expect(overview.text).not.toMatch(/must be fixed|private key/);
  expect((await admin.get('studio/settings')).text).toMatch(/Signing <span[^>]*>On</);
  const env = { BADGEWRIGHT_KEY: world.site.read('.badgewright/private.key') };
  const { status, output } = await world.colleague().call(['build', '--frozen'], { env });
  expect(status, output).toBe(0);
});
