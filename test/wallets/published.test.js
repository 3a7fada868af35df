// What a wallet can do without the service.
import { expect, test } from 'vitest';
import { makeLearnCard } from './learncard.js';
import { serviceOverHttps } from './support.js';

const service = await serviceOverHttps();

test('DIDKit verifies the published credential, and not a changed one', async () => {
  expect((await fetch(`${service.url}health`)).status).toBe(200);
  const { invoke } = await makeLearnCard();
  const credential = await (await fetch(`${service.siteUrl}awards/ada/credential.json`)).json();
  expect(await invoke.verifyCredential(credential)).toMatchObject({
    checks: ['proof', 'status'],
    errors: [],
  });
  expect((await invoke.verifyCredential({ ...credential, name: 'Another' })).errors).not.toEqual([]);
});
