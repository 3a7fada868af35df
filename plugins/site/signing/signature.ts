/** The eddsa-rdfc-2022 signature: Ed25519 over the hashes of the canonical proof options and document. */
import { hash, sign, type KeyObject } from 'node:crypto';
import { base58 } from '@scure/base';
import type { JsonObject } from '../../formats/json.ts';
import { canonicalise } from './canonical.ts';

const digest = async (document: JsonObject): Promise<Buffer> =>
  hash('sha256', await canonicalise(document), 'buffer');

/** Gives the proofValue for `{document, options}`, which come as text since that crosses threads fastest. */
export default function createSigner(privateKey: KeyObject): (job: { json: string }) => Promise<string> {
  // Many awards share a date, and so their proof options.
  const optionDigests = new Map<string, Buffer>();
  return async ({ json }) => {
    const { document, options } = JSON.parse(json) as Record<'document' | 'options', JsonObject>;
    const inContext = { '@context': document['@context'], ...options };
    const key = JSON.stringify(inContext);
    const optionDigest = optionDigests.get(key) ?? (await digest(inContext));
    optionDigests.set(key, optionDigest);
    return `z${base58.encode(sign(null, Buffer.concat([optionDigest, await digest(document)]), privateKey))}`;
  };
}
