// What must hold for a wallet's copy, whichever client fetched it.
import { expect } from 'vitest';
import { makeLearnCard } from './learncard.js';

/** A site's files with an award for each id, to ID@example.org, so that a test can revoke its own. */
export const awardsFor = (...ids) => ({
  'content/awards/wallets.yaml': JSON.stringify({
    badge: 'first-robot',
    issued: '2026-05-04',
    awards: ids.map((id) => ({ id, email: `${id}@example.org`, name: 'Zoë Example' })),
  }),
});

export async function offerOf(service, id) {
  const { status, body } = await service.api('POST', `awards/${id}/offers`, {});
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
  await service.change('revoke', id);
  await service.deploy();
  const later = await verifyCredential(credential);
  expect(later.status).toMatchObject([{ statusPurpose: 'revocation', isSet: true }]);
  expect(later.errors.join()).toMatch(/revoked/i);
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
