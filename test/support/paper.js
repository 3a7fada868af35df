/** An issuer of compact credentials with a key of its own. Serve `document` at `documentUrl`. */
import { generateKeyPairSync, sign } from 'node:crypto';
import { writeCompact } from '../../plugins/formats/cbor/cwt.ts';

export function makePaperIssuer(host = 'issuer.example') {
  const id = `did:web:${host}`;
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const signer = (bytes) => sign('sha256', bytes, { key: privateKey, dsaEncoding: 'ieee-p1363' });
  const method = { id: `${id}#paper`, publicKeyJwk: publicKey.export({ format: 'jwk' }) };
  return {
    documentUrl: `https://${host}/.well-known/did.json`,
    document: { id, verificationMethod: [method], assertionMethod: [method.id] },
    /** `claims` are [key, value] pairs. */
    issue: (...claims) => writeCompact('CSC:/1/', new Map([[1, id], ...claims]), 'paper', signer),
  };
}

const seconds = (day) => Date.parse(day) / 1000;

/** For each check that can be turned off, a claim that does not pass it and the verdict that follows. */
export const stumblingClaims = [
  ['not-before', [5, seconds('2100-01-01')], 'not-yet-valid'],
  ['expiry', [4, seconds('2020-01-01')], 'expired'],
  ['revocation', [-65537, new Map().set(2, 0).set(3, 'https://issuer.example/gone.json')], 'undetermined'],
];
