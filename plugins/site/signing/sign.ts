/** Data Integrity proofs (eddsa-rdfc-2022) for many documents: from the cache where possible, else on all cores. */
import type { KeyObject } from 'node:crypto';
import { base58 } from '@scure/base';
import type { JsonObject } from '../../formats/json.ts';
import { SignatureCache } from './cache.ts';
import { signOnAllCores } from './pool.ts';

/** Made on demand, so that a large site's credentials are never in memory at once. */
export interface Documents {
  count: number;
  at(index: number): JsonObject;
}

export interface Signer {
  privateKey: KeyObject;
  verificationMethod: string;
  cacheFolder?: string;
}

function proofOptions(created: unknown, verificationMethod: string): JsonObject {
  const cryptosuite = 'eddsa-rdfc-2022';
  return {
    type: 'DataIntegrityProof',
    created,
    verificationMethod,
    cryptosuite,
    proofPurpose: 'assertionMethod',
  };
}

/** A proof is dated like its document, since the clock must not reach the output. */
export async function signAll(documents: Documents, signer: Signer): Promise<(index: number) => JsonObject> {
  const { privateKey, verificationMethod, cacheFolder } = signer;
  const cache = new SignatureCache(cacheFolder, privateKey);
  const dates: unknown[] = [];
  const keys: string[] = [];

  function* unsigned() {
    for (let index = 0; index < documents.count; index++) {
      const document = documents.at(index);
      dates[index] = document.validFrom;
      const json = JSON.stringify({
        document,
        options: proofOptions(document.validFrom, verificationMethod),
      });
      const key = cache.keyOf(json);
      keys[index] = key;
      if (!cache.get(key)) yield { key, json };
    }
  }

  await signOnAllCores(unsigned(), privateKey, (key, signature) =>
    cache.set(key, `z${base58.encode(signature)}`),
  );
  cache.keepOnly(keys);
  return (index) => ({
    ...proofOptions(dates[index], verificationMethod),
    proofValue: cache.get(keys[index] ?? ''),
  });
}
