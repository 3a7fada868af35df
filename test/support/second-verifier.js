/** The Digital Credentials Consortium's libraries as a second opinion, reading a built site from disk. */
import { DataIntegrityProof } from '@digitalcredentials/data-integrity';
import { cryptosuite } from '@digitalcredentials/eddsa-rdfc-2022-cryptosuite';
import { verifyCredential } from '@digitalcredentials/vc';
import { checkStatus } from '@digitalcredentials/vc-bitstring-status-list';
import { bundledContext } from '../../plugins/formats/contexts.ts';

function loaderFor(site, siteUrl) {
  function read(url) {
    if (url.startsWith('did:web:')) {
      const [did, fragment] = url.split('#');
      const [host, ...path] = did.split(':').slice(2).map(decodeURIComponent);
      const document = read(`https://${host}/${path.join('/') || '.well-known'}/did.json`);
      const method = document.verificationMethod.find(({ id }) => id === url);
      return fragment ? { '@context': document['@context'], ...method } : document;
    }
    if (!url.startsWith(siteUrl)) throw new Error(`${url} is not on this site.`);
    return site.json(`_site/${url.slice(siteUrl.length)}`);
  }
  return async (url) => ({ contextUrl: null, documentUrl: url, document: bundledContext(url) ?? read(url) });
}

/** `accepted`, `rejected`, or the purposes of the status bits that are set. */
export async function secondOpinion(credential, site, siteUrl) {
  const result = await verifyCredential({
    credential: structuredClone(credential),
    suite: new DataIntegrityProof({ cryptosuite }),
    documentLoader: loaderFor(site, siteUrl),
    now: '2026-06-01T00:00:00Z',
    checkStatus,
  });
  const { results, error } = result.statusResult ?? {};
  if (error) throw error;
  // Some versions call a revoked credential verified, so each bit is looked at.
  const set = results?.filter(({ verified, status }) => status ?? !verified) ?? [];
  if (set.length > 0) return set.map(({ credentialStatus }) => credentialStatus.statusPurpose).join();
  return result.verified && results.length === 2 ? 'accepted' : 'rejected';
}
