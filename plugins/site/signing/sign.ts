/** Data Integrity proofs (eddsa-rdfc-2022) for many documents: from the cache where possible, else on all cores. */
import type { KeyObject } from 'node:crypto';
import type { JsonObject } from '../../formats/json.ts';
import { runOnAllCores } from '../pool.ts';
import { SignatureCache } from './cache.ts';
import { proofOptions } from './credential-files.ts';

interface Signer {
  privateKey: KeyObject;
  verificationMethod: string;
  cacheFolder?: string;
  /** Called once for each document. */
  onSigned?: () => void;
}

/** Each document's proofValue. They are read one by one, so a large site's are never in memory at once. */
export async function signAll(documents: Iterable<JsonObject>, signer: Signer): Promise<string[]> {
  const { privateKey, verificationMethod, cacheFolder, onSigned } = signer;
  const cache = new SignatureCache(cacheFolder, privateKey);
  const keys: string[] = [];

  function* unsigned() {
    for (const document of documents) {
      const json = JSON.stringify({ document, options: proofOptions(document, verificationMethod) });
      const key = cache.keyOf(json);
      keys.push(key);
      if (cache.get(key)) onSigned?.();
      else yield { key, json };
    }
  }

  let sign: ((job: { json: string }) => Promise<string>) | undefined;
  await runOnAllCores(unsigned(), {
    // Loaded late: JSON-LD is heavy, and a rebuild often signs nothing.
    run: async (job) => (sign ??= (await import('./signature.ts')).default(privateKey))(job),
    onDone({ key }, proofValue) {
      cache.set(key, proofValue);
      onSigned?.();
    },
    worker: { module: 'signing/signature.js', data: () => privateKey, minimumJobs: 400 },
  });
  cache.keepOnly(keys);
  return keys.map((key) => cache.get(key) ?? '');
}
