/** Signs a site's credentials, endorsements and status lists. Only the proofs are kept; documents are made again to be written. */
import type { SigningKey } from '../../content/keys/index.ts';
import type { Award, Badge } from '../../content/model/index.ts';
import { awardPaths, signedEndorsementPaths } from '../../formats/addresses.ts';
import { createBaker, type Baker } from '../../formats/baking/index.ts';
import type { JsonObject } from '../../formats/json.ts';
import { endorsementCredential, endorsementStatus } from '../documents/endorsement-credentials.ts';
import { assertionToSign } from '../documents/ob2.ts';
import { credential } from '../documents/ob3.ts';
import { statusLists } from '../documents/status-lists.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { artOf, type Publication, type Signed } from '../publication.ts';
import { signAssertionJws, signCredentialJwt } from './jwt.ts';
import { keyId } from './key-addresses.ts';
import { signAll } from './sign.ts';

interface Signers {
  ed25519: SigningKey;
  rsa: SigningKey | undefined;
  p256: SigningKey | undefined;
  cacheFolder: string | undefined;
}

function* tokenFiles(publication: Publication, award: Award, rsa: SigningKey): Iterable<OutputFile> {
  const { site } = publication;
  const at = awardPaths(award.id);
  yield {
    path: at.credentialJwt,
    contents: () => signCredentialJwt(credential(publication, award), site, rsa),
  };
  yield { path: at.assertionJws, contents: () => signAssertionJws(assertionToSign(site, award), site, rsa) };
}

export async function signCredentials(publication: Publication, signers: Signers): Promise<Signed> {
  const { site, awards } = publication;
  const { ed25519, rsa, p256, cacheFolder } = signers;
  const lists = [
    ...statusLists(publication),
    ...publication.endorsements.map((given) => endorsementStatus(site, given)),
  ];
  const endorsements = publication.endorsements.map((given) => ({
    paths: signedEndorsementPaths(given.slug),
    document: endorsementCredential(site, given),
  }));
  const others = [...lists, ...endorsements];

  function at(index: number): JsonObject {
    const award = awards[index];
    const document = award ? credential(publication, award) : others[index - awards.length]?.document;
    if (!document) throw new RangeError(`There is no document ${index} to sign.`);
    return document;
  }
  const proofAt = await signAll(
    { count: awards.length + others.length, at },
    { privateKey: ed25519.privateKey, verificationMethod: keyId(site, ed25519.key), cacheFolder },
  );
  // Open Badges 3.0 wants an array even of one proof.
  const signedAt = (index: number): JsonObject => ({ ...at(index), proof: [proofAt(index)] });

  const compact = p256 && (await import('./compact.ts')).signCompact(publication, p256, cacheFolder);

  const bakers = new Map<Badge, Baker>();
  function bake(badge: Badge, document: JsonObject): Uint8Array {
    const baker = bakers.get(badge) ?? createBaker(artOf(publication, badge).png);
    bakers.set(badge, baker);
    return baker(JSON.stringify(document), { version: 3 });
  }

  function* files(): Iterable<OutputFile> {
    for (const [index, { path, document }] of lists.entries())
      yield jsonFile(path, () => ({ ...document, proof: proofAt(awards.length + index) }));
    for (const [index, { paths, document }] of endorsements.entries()) {
      yield jsonFile(paths.credential, () => signedAt(awards.length + lists.length + index));
      if (rsa) yield { path: paths.credentialJwt, contents: () => signCredentialJwt(document, site, rsa) };
    }
    for (const [index, award] of awards.entries()) {
      const own = awardPaths(award.id);
      yield jsonFile(own.credential, () => signedAt(index));
      yield { path: own.credentialPng, contents: () => bake(award.badge, signedAt(index)) };
      if (rsa) yield* tokenFiles(publication, award, rsa);
      const text = compact?.get(award);
      if (text) yield { path: own.credentialCwt, contents: () => text };
    }
  }
  return { files, hasTokens: rsa !== undefined, compact };
}
