import { expect, test } from 'vitest';
import { ADMIN, openService } from '../support/service.js';

const running = await openService();
const admin = await running.signIn(ADMIN);

test('the frame says who is signed in, and has no Publish', async () => {
  const { status, text } = await admin.get('studio/badges');
  expect(status).toBe(200);
  for (const part of [ADMIN, 'href="/me"', '/sign-out', '/studio/requests', '/studio/courses'])
    expect(text).toContain(part);
  expect(text).not.toContain('/studio/publish');
});

test("what is done on one's own computer is closed, to admins too", async () => {
  const paths = ['publish', 'setup', 'signing', 'signing/keys', 'signing/backup', 'signing/secret'];
  for (const path of [...paths, 'settings/address', 'settings/host']) {
    expect((await admin.get(`studio/${path}`)).status, path).toBe(404);
    expect((await admin.post(`studio/${path}`)).status, path).toBe(404);
  }
});
