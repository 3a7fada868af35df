import { generateKeyPairSync } from 'node:crypto';
import * as Ed25519Multikey from '@digitalbazaar/ed25519-multikey';
import { base58 } from '@scure/base';
import { expect, test } from 'vitest';
import { fromMultibase, toMultibase } from '../../plugins/formats/multikey.ts';

const jwkOf = (...kind) => generateKeyPairSync(...kind).publicKey.export({ format: 'jwk' });

test('an Ed25519 key is written and read as another library does', async () => {
  const jwk = jwkOf('ed25519');
  const { publicKeyMultibase } = await Ed25519Multikey.fromJwk({ jwk });
  expect(toMultibase(jwk)).toBe(publicKeyMultibase);
  expect(fromMultibase(publicKeyMultibase)).toEqual(jwk);
});

test('a P-256 key is compressed, and comes back whole', () => {
  for (let round = 0; round < 16; round += 1) {
    const jwk = jwkOf('ec', { namedCurve: 'P-256' });
    expect(toMultibase(jwk)).toMatch(/^zDn/);
    expect(fromMultibase(toMultibase(jwk))).toEqual(jwk);
  }
});

const encoded = (prefix, length, byte) =>
  `z${base58.encode(Uint8Array.from([...prefix, ...Array(length).fill(byte)]))}`;

test.each([
  ['nothing', ''],
  ['letters outside base58', 'z0OIl'],
  ['a short key', encoded([0xed, 0x01], 31, 7)],
  ['a private key', encoded([0x80, 0x26], 32, 7)],
  ['a point off the curve', encoded([0x80, 0x24, 2], 32, 255)],
  ['a very long text', `z${'2'.repeat(1e6)}`],
])('%s is no public key', (_, text) => {
  expect(fromMultibase(text)).toBeUndefined();
});
