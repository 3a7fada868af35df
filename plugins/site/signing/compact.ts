/** The compact credentials that a P-256 key signs, for the QR code on a certificate. */
import { p256 } from '@noble/curves/nist.js';
import type { SigningKey } from '../../content/keys/index.ts';
import { isInForce, type Catalog } from '../../content/model/index.ts';
import { compactPrefix, writeCompact } from '../../formats/cbor/cwt.ts';
import { cachedSignatures, type Cache } from '../cache.ts';
import { compactDrafts } from '../documents/compact.ts';

/** What a QR code of version 27 holds at error correction M. A denser one is hard to scan at the size printed. */
const MAX_CHARACTERS = 1637;

/** By id, for each award in force, unless the site's url is so long that no draft fits. */
export function signCompact(catalog: Catalog, signer: SigningKey, cache: Cache): Map<string, string> {
  const { known, keyOf, keepOnly } = cachedSignatures(cache);
  const secret = Buffer.from(signer.privateKey.export({ format: 'jwk' }).d ?? '', 'base64url');
  const used: string[] = [];

  // Node's ECDSA draws a random nonce. This one derives it (RFC 6979), so the same award gives the same bytes.
  function sign(message: Uint8Array): Uint8Array {
    const key = keyOf(message);
    const signature =
      known.get(key) ??
      Buffer.from(p256.sign(message, secret, { extraEntropy: false })).toString('base64url');
    known.set(key, signature);
    used.push(key);
    return Uint8Array.from(Buffer.from(signature, 'base64url'));
  }

  const credentials = new Map<string, string>();
  for (const award of catalog.awards.filter(isInForce)) {
    for (const claims of compactDrafts(catalog, award)) {
      const text = writeCompact(compactPrefix.semantic, claims, signer.key.name, sign);
      if (text.length > MAX_CHARACTERS) continue;
      credentials.set(award.id, text);
      break;
    }
  }
  keepOnly(used);
  return credentials;
}
