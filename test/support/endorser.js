/** Somebody else, who signs Open Badges 3.0 endorsements with other people's libraries. */
import { newJwtSigner, newSigner, OB3, sign, signJwt, VC2 } from './credentials.js';

export function endorsementOf(subject, issuerId = 'did:example:guild', members = {}) {
  return {
    '@context': [VC2, OB3],
    id: `https://guild.example.org/endorsements/${encodeURIComponent(subject)}`,
    type: ['VerifiableCredential', 'EndorsementCredential'],
    name: 'Endorsement',
    issuer: { id: issuerId, type: ['Profile'], name: 'Example Guild' },
    validFrom: '2026-01-01T00:00:00Z',
    credentialSubject: { id: subject, type: ['EndorsementSubject'], endorsementComment: 'Sound work.' },
    ...members,
  };
}

export async function endorseAsJson(subject) {
  const signer = await newSigner();
  return JSON.stringify(await sign(endorsementOf(subject, signer.id), signer), null, 2);
}

export async function endorseAsJwt(subject, members) {
  const signer = await newJwtSigner();
  const credential = endorsementOf(subject, signer.id, members);
  return signJwt({ ...credential, iss: signer.id, sub: subject, jti: credential.id }, signer);
}
