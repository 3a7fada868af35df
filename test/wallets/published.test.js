// What a wallet can do without the service.
import { expect, test } from 'vitest';
import { loadPrivateKeys } from '../../plugins/content/keys/index.ts';
import { readCatalog } from '../../plugins/issuing/index.ts';
import { plainIssuer } from '../support/plain-issue.js';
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

// The standard counts from a byte's highest bit. Once DIDKit does too, this fails, and the manual's warning can go.
test('DIDKit counts a status list from the lowest bit of each byte, and so misses a revocation', async () => {
  const { invoke } = await makeLearnCard();
  const credential = await (await fetch(`${service.siteUrl}awards/ada/credential.json`)).json();
  await service.change('revoke', 'ada');
  await service.deploy();
  expect((await invoke.verifyCredential(credential)).status).toMatchObject([{ isSet: false }]);

  const { proof, credentialStatus, ...rest } = credential;
  const { site } = await readCatalog(service.site.workspace);
  const { privateKey } = loadPrivateKeys(service.site.root, site.keys, {}).get('ed25519');
  const issue = await plainIssuer(privateKey, proof[0].verificationMethod);
  const statusListIndex = String(Number(credentialStatus.statusListIndex) ^ 7);
  const mirrored = await issue({ ...rest, credentialStatus: { ...credentialStatus, statusListIndex } });
  expect((await invoke.verifyCredential(mirrored)).status).toMatchObject([{ isSet: true }]);
});
