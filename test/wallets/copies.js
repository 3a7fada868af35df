// What must hold for a wallet's copy, whichever client fetched it.
import { expect } from 'vitest';
import { verify } from '../../plugins/verify/node/index.ts';
import { makeLearnCard } from './learncard.js';

/** A site's files with an award for each id, to ID@example.org, so that a test can revoke its own. */
export const awardsFor = (...ids) => ({
  'content/awards/wallets.yaml': JSON.stringify({
    badge: 'first-robot',
    issued: '2026-05-04',
    awards: ids.map((id) => ({ id, email: `${id}@example.org`, name: 'Zoë Example' })),
  }),
});

export async function offerOf(service, id, grant) {
  const { status, body } = await service.api('POST', `awards/${id}/offers`, { grant });
  expect(status, JSON.stringify(body)).toBe(201);
  return body;
}

/** Revokes the award on the way. */
export async function expectSoundCopy(service, credential, { id, did }) {
  expect(credential).toMatchObject({
    id: `${service.siteUrl}awards/${id}/credential.json`,
    credentialSubject: { id: did },
  });
  const { verifyCredential } = (await makeLearnCard()).invoke;
  expect(await verifyCredential(credential)).toMatchObject({
    checks: ['proof', 'status'],
    errors: [],
    status: [{ isSet: false }],
  });
  const stolen = {
    ...credential,
    credentialSubject: { ...credential.credentialSubject, id: 'did:example:1' },
  };
  expect((await verifyCredential(stolen)).checks).not.toContain('proof');

  await expectNoTrace(service, did);
  // By our verifier: published.test.js shows why DIDKit cannot tell.
  const verdict = async () => (await verify(credential, { allowSites: [service.siteUrl] })).verdict;
  expect(await verdict()).toBe('valid');
  await service.change('revoke', id);
  await service.deploy();
  expect(await verdict()).toBe('revoked');
}

export async function expectNoTrace(service, did) {
  const traces = await service.traces();
  expect(traces).toEqual({
    remote: expect.stringContaining('first-robot'),
    site: expect.stringContaining('OpenBadgeCredential'),
    log: expect.stringContaining('POST /wallet/'),
  });
  // Without the prefix, whose colons might be escaped.
  const key = did.split(':').at(-1);
  expect(Object.keys(traces).filter((place) => traces[place].includes(key))).toEqual([]);
}
