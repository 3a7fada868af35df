/** An award's signed files. Only its proofValue is kept from signing; the credential is made again to be written. */
import type { Award } from '../../content/model/index.ts';
import { awardPaths } from '../../formats/addresses.ts';
import type { JsonObject } from '../../formats/json.ts';
import { once } from '../../formats/memoize.ts';
import { assertionToSign } from '../documents/ob2.ts';
import { credential } from '../documents/ob3.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { artOf, bakerOf, type Publication } from '../publication.ts';
import { signAssertionJws, signCredentialJwt } from './jwt.ts';

/** A proof is dated like its document, since the clock must not reach the output. */
export function proofOptions({ validFrom }: JsonObject, verificationMethod: string): JsonObject {
  return {
    type: 'DataIntegrityProof',
    created: validFrom,
    verificationMethod,
    cryptosuite: 'eddsa-rdfc-2022',
    proofPurpose: 'assertionMethod',
  };
}

/** Open Badges 3.0 wants an array even of one proof. */
export function withProof(document: JsonObject, verificationMethod: string, proofValue?: string): JsonObject {
  return { ...document, proof: [{ ...proofOptions(document, verificationMethod), proofValue }] };
}

export function credentialFiles(publication: Publication, award: Award): OutputFile[] {
  const { site, signed } = publication;
  if (!signed) return [];
  const { verificationMethod, proofValues, rsa } = signed;
  const at = awardPaths(award.id);
  const unsigned = once(() => credential(publication, award));
  const secured = () => withProof(unsigned(), verificationMethod, proofValues.get(award.id));
  const baked = () => bakerOf(artOf(publication, award.badge).png)(JSON.stringify(secured()), { version: 3 });
  const files = [jsonFile(at.credential, secured), { path: at.credentialPng, contents: baked }];
  if (rsa) {
    files.push(
      { path: at.credentialJwt, contents: () => signCredentialJwt(unsigned(), site, rsa) },
      { path: at.assertionJws, contents: () => signAssertionJws(assertionToSign(site, award), site, rsa) },
    );
  }
  const compact = signed.compact?.get(award.id);
  if (compact) files.push({ path: at.credentialCwt, contents: () => compact });
  return files;
}
