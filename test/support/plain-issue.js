import { createPublicKey } from 'node:crypto';
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import * as Ed25519Multikey from '@digitalbazaar/ed25519-multikey';
import { cryptosuite } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import { issue } from '@digitalbazaar/vc';
import { bundledContext } from '../../dist/formats/json-ld/contexts.js';

const documentLoader = async (url) => ({ documentUrl: url, document: bundledContext(url) });

/** Digital Bazaar's own way to sign a credential: the yardstick for our signatures and their speed. */
export async function plainIssuer(privateKey, id) {
  const jwk = {
    ...createPublicKey(privateKey).export({ format: 'jwk' }),
    ...privateKey.export({ format: 'jwk' }),
  };
  const key = await Ed25519Multikey.fromJwk({ jwk, secretKey: true, id, controller: id.split('#')[0] });
  return (credential) => {
    const suite = new DataIntegrityProof({ signer: key.signer(), cryptosuite });
    // The library's own `date` option would turn the offset into UTC.
    suite.proof = { type: suite.type, created: credential.validFrom };
    return issue({ credential, suite, documentLoader });
  };
}
