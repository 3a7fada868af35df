/** Other people's libraries as a second opinion, reading a built site from disk. */
import { DataIntegrityProof as BazaarProof } from '@digitalbazaar/data-integrity';
import { cryptosuite as bazaarSuite } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import * as bazaarVc from '@digitalbazaar/vc';
import { DataIntegrityProof as DccProof } from '@digitalcredentials/data-integrity';
import { cryptosuite as dccSuite } from '@digitalcredentials/eddsa-rdfc-2022-cryptosuite';
import * as dccVc from '@digitalcredentials/vc';
import { checkStatus } from '@digitalcredentials/vc-bitstring-status-list';
import { bundledContext } from '../../plugins/formats/json-ld/contexts.ts';

function loaderFor(site, siteUrl, contexts) {
  function read(url) {
    if (url.startsWith('did:web:')) {
      const [did, fragment] = url.split('#');
      const [host, ...path] = did.split(':').slice(2).map(decodeURIComponent);
      const document = read(
        `${new URL(siteUrl).protocol}//${host}/${path.join('/') || '.well-known'}/did.json`,
      );
      const method = document.verificationMethod.find(({ id }) => id === url);
      return fragment ? { '@context': document['@context'], ...method } : document;
    }
    if (!url.startsWith(siteUrl)) throw new Error(`${url} is not on this site.`);
    return site.json(`_site/${url.slice(siteUrl.length)}`);
  }
  return async (url) => ({
    contextUrl: null,
    documentUrl: url,
    document: contexts?.get(url) ?? bundledContext(url) ?? read(url),
  });
}

const implementations = {
  digitalcredentials: { vc: dccVc, suite: () => new DccProof({ cryptosuite: dccSuite }) },
  digitalbazaar: { vc: bazaarVc, suite: () => new BazaarProof({ cryptosuite: bazaarSuite }) },
};

/** `accepted`, `rejected`, or the purposes of the status bits that are set. Both read those with DCC's library. */
export async function secondOpinion(
  credential,
  site,
  siteUrl,
  { by = 'digitalcredentials', now = '2026-06-01T00:00:00Z', contexts } = {},
) {
  const { vc, suite } = implementations[by];
  const result = await vc.verifyCredential({
    credential: structuredClone(credential),
    suite: suite(),
    documentLoader: loaderFor(site, siteUrl, contexts),
    now,
    checkStatus,
  });
  const { results, error } = result.statusResult ?? {};
  if (error) throw error;
  // Some versions call a revoked credential verified, so each bit is looked at.
  const set = results?.filter(({ verified, status }) => status ?? !verified) ?? [];
  if (set.length > 0) return set.map(({ credentialStatus }) => credentialStatus.statusPurpose).join();
  const readEveryBit = results?.length === [credential.credentialStatus].flat().length;
  return result.verified && readEveryBit ? 'accepted' : 'rejected';
}
