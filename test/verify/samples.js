/** One valid badge of each signed kind: its `claims`, and `carrying`, which puts others under the same signature. */
import { generateKeyPairSync, sign as signBytes } from 'node:crypto';
import { base32nopad } from '@scure/base';
import { encode } from 'cborg';
import { readCompact, writeCompact } from '../../plugins/formats/cbor/cwt.ts';
import { verify } from '../../plugins/verify/index.ts';
import {
  badgeCredential,
  newJwtSigner,
  newSigner,
  presentation,
  sign,
  signJwt,
} from '../support/credentials.js';
import { address, documents, fetchFrom, home, now } from './issuer.js';

const [club, earner, jwtClub] = await Promise.all([newSigner(), newSigner(), newJwtSigner()]);
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const p256 = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const keyUrl = `${home}key.json`;
const paper = { id: 'did:web:paper.example#key', publicKeyJwk: p256.publicKey.export({ format: 'jwk' }) };

export const web = {
  ...documents({ issuer: { publicKey: keyUrl } }),
  [keyUrl]: {
    id: keyUrl,
    owner: `${home}issuer.json`,
    publicKeyPem: rsa.publicKey.export({ type: 'spki', format: 'pem' }),
  },
  'https://paper.example/.well-known/did.json': {
    id: 'did:web:paper.example',
    verificationMethod: [paper],
    assertionMethod: [paper.id],
  },
};

/** Throws what the verifier would only have reported as an interruption. */
export function check(input, options, served = web) {
  const onError = (error) => {
    throw error;
  };
  return verify(input, { now, fetch: fetchFrom(served), onError, ...options });
}

async function token(claims, signer, header) {
  const resigned = (other) => signJwt(other, signer, header);
  const [head, , signature] = (await resigned(claims)).split('.');
  const carrying = (other) =>
    `${head}.${Buffer.from(JSON.stringify(other)).toString('base64url')}.${signature}`;
  return { claims, carrying, resigned };
}

function compact(claims) {
  const signer = (bytes) => signBytes('sha256', bytes, { key: p256.privateKey, dsaEncoding: 'ieee-p1363' });
  const resigned = (other) => writeCompact('CSC:/1/', other, 'key', signer);
  const { protectedBytes, signature } = readCompact(resigned(claims)).message;
  const carrying = (other) =>
    `CSC:/1/${base32nopad.encode(encode([protectedBytes, new Map(), encode(other), signature]))}`;
  return { claims, carrying, resigned };
}

const embedded = (claims) => ({ claims, carrying: (other) => JSON.stringify(other) });
const dates = { validUntil: '2030-01-01T00:00:00Z' };
const credential = await sign(badgeCredential(club, dates, { id: earner.id }), club);
const signedAssertion = { ...web[address], verification: { type: 'SignedBadge', creator: keyUrl } };

export const signed = {
  'a signed 2.0 assertion': await token(signedAssertion, { alg: 'RS256', ...rsa }, {}),
  'a 3.0 credential': embedded(credential),
  'a VC-JWT': await token(badgeCredential(jwtClub, dates), jwtClub),
  'a presentation': embedded(
    await sign(presentation(earner, [credential]), earner, { challenge: 'c-1', domain: 'jobs.example' }),
  ),
  'a CWT': compact(
    new Map([
      [1, 'did:web:paper.example'],
      [4, 2e9],
      [5, 1e9],
      ['name', 'Example Earner'],
      ['badge', { name: 'First Robot', tags: ['robotics'] }],
    ]),
  ),
};
