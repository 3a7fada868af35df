/** An award's credential, signed anew for its holder. It keeps the id and the status entry, and so falls with the award. */
import type { SigningKey } from '../../content/keys/index.ts';
import type { Award, Catalog } from '../../content/model/index.ts';
import type { JsonObject } from '../../formats/json.ts';
import { once } from '../../formats/memoize.ts';
import { credential } from '../documents/ob3.ts';
import { proofOptions, withProof } from './credential-files.ts';
import { keyId } from './key-documents.ts';

export type HolderCopier = (catalog: Catalog, award: Award, did: string) => Promise<JsonObject>;

/** It passes by the cache of signatures, so nothing that is derived from the DID is stored. */
export function holderCopier({ key, privateKey }: SigningKey): HolderCopier {
  const signer = once(async () => (await import('./signature.ts')).default(privateKey));
  return async (catalog, award, did) => {
    const [document, method] = [credential(catalog, { ...award, did }), keyId(catalog.site, key)];
    const json = JSON.stringify({ document, options: proofOptions(document, method) });
    return withProof(document, method, await (await signer())({ json }));
  };
}
