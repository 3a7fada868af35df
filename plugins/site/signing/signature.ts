/** The eddsa-rdfc-2022 signature: Ed25519 over the hashes of the canonical proof options and document. */
import { hash, sign, type KeyObject } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { JsonObject } from '../../formats/json.ts';
import { canonicalise } from './canonical.ts';

const digest = async (document: JsonObject): Promise<Buffer> =>
  hash('sha256', await canonicalise(document), 'buffer');

/** Many awards share a date, and so their proof options. */
const optionDigests = new Map<string, Buffer>();

export async function signBatch(batch: string[], privateKey: KeyObject): Promise<Uint8Array[]> {
  const signatures = [];
  for (const json of batch) {
    const { document, options } = JSON.parse(json) as Record<'document' | 'options', JsonObject>;
    const inContext = { '@context': document['@context'], ...options };
    const key = JSON.stringify(inContext);
    const optionDigest = optionDigests.get(key) ?? (await digest(inContext));
    optionDigests.set(key, optionDigest);
    signatures.push(sign(null, Buffer.concat([optionDigest, await digest(document)]), privateKey));
    // On the main thread, lets the pool hear from its workers.
    await setImmediate();
  }
  return signatures;
}
