/** Data Integrity proofs (eddsa-rdfc-2022) for many documents: from the cache where possible, else on all cores. */
import type { KeyObject } from 'node:crypto';
import type { JsonObject } from '../../formats/json.ts';
import { cachedSignatures, type Cache } from '../cache.ts';
import { runOnAllCores } from '../pool.ts';
import { proofOptions } from './credential-files.ts';

interface Signer {
  privateKey: KeyObject;
  verificationMethod: string;
  cache?: Cache;
  /** Called once for each document. */
  onSigned?: () => void;
}

/** Each document's proofValue. They are read one by one, so a large site's are never in memory at once. */
export async function signAll(documents: Iterable<JsonObject>, signer: Signer): Promise<string[]> {
  const { privateKey, verificationMethod, cache, onSigned } = signer;
  const { known, keyOf, keepOnly } = cachedSignatures(cache);
  const keys: string[] = [];

  function* unsigned() {
    for (const document of documents) {
      const json = JSON.stringify({ document, options: proofOptions(document, verificationMethod) });
      const key = keyOf(json);
      keys.push(key);
      if (known.has(key)) onSigned?.();
      else yield { key, json };
    }
  }

  let sign: ((job: { json: string }) => Promise<string>) | undefined;
  await runOnAllCores(unsigned(), {
    // Loaded late: JSON-LD is heavy, and a rebuild often signs nothing.
    run: async (job) => (sign ??= (await import('./signature.ts')).default(privateKey))(job),
    onDone({ key }, proofValue) {
      known.set(key, proofValue);
      onSigned?.();
    },
    worker: { name: 'signing', data: () => privateKey, minimumJobs: 400 },
  });
  keepOnly(keys);
  return keys.map((key) => known.get(key) ?? '');
}
