import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { badgeCredential, newJwtSigner, presentation, signJwt, VC2 } from '../support/credentials.js';
import { address, documents, fetchFrom, now } from './issuer.js';

const club = await newJwtSigner();
const badge = badgeCredential(club);
const base64url = (json) => Buffer.from(JSON.stringify(json)).toString('base64url');
const envelope = (id) => ({ '@context': VC2, type: 'EnvelopedVerifiableCredential', id });
const withProof = (proof) => ({ ...badge, proof });

const sdJwt = await signJwt({ ...badge, _sd: ['digest'], _sd_alg: 'sha-256' }, club);
const disclosure = base64url(['salt', 'name', 'Ada Example']);
const healthCard = `${base64url({ zip: 'DEF', alg: 'ES256' })}.3ZJLb9sw.c2ln`;
const seal = { signatures: [{ protected: base64url({ alg: 'RS256', b64: false }), signature: 'c2ln' }] };
const blockcerts2 = {
  ...documents()[address],
  id: 'urn:uuid:0a1b2c3d-4e5f-4a6b-8c7d-9e0f1a2b3c4d',
  verification: { type: ['MerkleProofVerification2017', 'Extension'] },
  signature: { type: ['MerkleProof2017', 'Extension'], merkleRoot: '00' },
};

const samples = [
  ['Blockcerts 1', { certificate: {}, assertion: {}, recipient: {}, verify: { type: 'ECDSA(secp256k1)' } }],
  ['Blockcerts 1', { '@context': 'https://w3id.org/blockcerts/v1', document: {}, receipt: {} }],
  ['Blockcerts 2', blockcerts2],
  ['Blockcerts 3', withProof({ type: 'MerkleProof2019' })],
  ['Blockcerts 3', withProof([{ type: 'DataIntegrityProof', cryptosuite: 'merkle-proof-2019' }])],
  ['OpenAttestation', { data: {}, signature: { type: 'SHA3MerkleProof' } }],
  ['OpenAttestation', withProof({ type: 'OpenAttestationMerkleProofSignature2018' })],
  ['AnonCreds', { schema_id: 'example:2:course:1.0', cred_def_id: 'example:3:CL:1:tag', values: {} }],
  ['AnonCreds', { proof: {}, requested_proof: {}, identifiers: [] }],
  ['CLR 1.0', { '@context': 'https://purl.imsglobal.org/spec/clr/v1p0/context', learner: {} }],
  ['SD-JWT VC', `${await signJwt({ vct: 'urn:example:course' }, club, { typ: 'dc+sd-jwt' })}~${disclosure}~`],
  ['SD-JWT', `${sdJwt}~${disclosure}~`],
  // Without its disclosures it would pass for a plain JWT, whose holder may have left out an expiry.
  ['SD-JWT', sdJwt],
  ['SD-JWT', envelope(`data:application/vc+sd-jwt,${sdJwt}~`)],
  ['SD-JWT', { payload: 'e30', protected: 'e30', signature: 'c2ln', header: { disclosures: [] } }],
  ['JWE', `${base64url({ alg: 'ECDH-ES', enc: 'A256GCM' })}..aXY.dGV4dA.dGFn`],
  ['JWE', { protected: 'e30', iv: 'aXY', ciphertext: 'dGV4dA' }],
  ['SMART Health Card', 'shc:/5676290952432060'],
  ['SMART Health Card', healthCard],
  ['SMART Health Card', { verifiableCredential: [healthCard] }],
  ['EU Digital COVID Certificate (HC1)', 'HC1:6BFOXN%TS3DH'],
  ['Europass (XML)', '<?xml version="1.0"?><eup:europassCredential xsdVersion="0.10.0"/>'],
  ['Europass (JAdES)', { payload: JSON.stringify({ type: ['EuropeanDigitalCredential'] }), ...seal }],
  ['JWS JSON / JAdES', { payload: base64url(badge), ...seal }],
  ['COSE', envelope('data:application/vc+cose;base64,0oRD')],
  ['COSE', Uint8Array.of(0xd2, 0x84, 0x43, 0xa1, 0x01, 0x26)],
  ['CBOR-LD', 'VP1-B3ECQDIYACEMHIGDODB'],
  ['mDoc IssuerSigned', Buffer.from('\xa2jnameSpaces\xa0jissuerAuth', 'latin1').toString('base64url')],
  ['OpenID4VCI Credential Offer', 'openid-credential-offer://?credential_offer=%7B%7D'],
];

const named = (format) => ({
  verdict: 'undetermined',
  checks: [{ code: 'input.unchecked-format', params: { format } }],
});

test.each(samples)('%s is named, and not judged (%#)', async (format, input) => {
  const fetch = fetchFrom({});
  expect(await verify(input, { fetch, now })).toMatchObject(named(format));
});

test('one in a presentation is named in its part', async () => {
  const entries = [`${sdJwt}~`, envelope('data:application/vc+cose;base64,0oRD'), blockcerts2];
  expect(await verify(presentation({}, entries), { now })).toMatchObject({
    verdict: 'undetermined',
    parts: ['SD-JWT', 'COSE', 'Blockcerts 2'].map(named),
  });
});

test('an envelope of any other kind is not judged either', async () => {
  expect((await verify(envelope('data:application/example,AAAA'))).verdict).toBe('undetermined');
});

test('a hosted badge that is also anchored in a blockchain is checked as hosted', async () => {
  const fetch = fetchFrom(documents({ assertion: { signature: blockcerts2.signature } }));
  expect((await verify(address, { fetch, now })).verdict).toBe('valid');
});
