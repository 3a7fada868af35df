/** Signs a site's credentials, endorsements and status lists. A site without a key never loads this. */
import {
  keysFile,
  loadPrivateKeys,
  missingKeys,
  missingKeysError,
  type SigningKey,
  type SigningKeys,
} from '../../content/keys/index.ts';
import { activeKey, isInForce, signsCredentials, type Catalog } from '../../content/model/index.ts';
import { signedEndorsementPaths } from '../../formats/addresses.ts';
import type { JsonObject } from '../../formats/json.ts';
import { ContentError, refusal, type Problem, type Workspace } from '../../storage/index.ts';
import type { ProgressListener } from '../build-summary.ts';
import { Cache } from '../cache.ts';
import { endorsementCredential, endorsementStatus } from '../documents/endorsement-credentials.ts';
import { credential } from '../documents/ob3.ts';
import { statusLists } from '../documents/status-lists.ts';
import { jsonText } from '../output/file.ts';
import type { Signed } from '../publication.ts';
import { proofOptions } from './credential-files.ts';
import { signCredentialJwt } from './jwt.ts';
import { keyId } from './key-documents.ts';
import { signAll } from './sign.ts';

type SigningPlace = Pick<Workspace, 'root' | 'env'>;

/** Status lists are signed anew for each revocation, so a site that has credentials needs a key that signs. */
export function requireActiveKey({ site, folder }: Catalog): void {
  if (!signsCredentials(site) || activeKey(site.keys, 'ed25519')) return;
  throw refusal({
    code: 'no-active-key',
    file: keysFile(folder),
    message: 'No Ed25519 key is active, so credentials and their status lists cannot be signed.',
    remedy: 'Run "badgewright keys rotate" for a new one.',
    actions: [{ name: 'rotateKey' }],
  });
}

function privateHalves(catalog: Catalog, { root, env }: SigningPlace): SigningKeys {
  requireActiveKey(catalog);
  const { keys } = catalog.site;
  const found = loadPrivateKeys(root, keys, env);
  const missing = missingKeys(keys, found);
  if (missing.length > 0) throw missingKeysError(root, missing, env, catalog.folder);
  return found;
}

function leftOut(problem: Problem): Problem {
  const message = `${problem.message} This preview leaves out the signed credentials and status lists.`;
  return { ...problem, message };
}

function tooLongToPrint({ awards, folder }: Catalog, compact: Signed['compact']): Problem[] {
  const [first, ...others] = awards.filter((award) => isInForce(award) && compact?.has(award.id) === false);
  if (!first) return [];
  const which = others.length > 0 ? `${first.id} and ${others.length} more` : first.id;
  const message = `The award ${which} got no compact credential, as its QR code would be too dense to scan.`;
  const remedy =
    "The code holds the site's url four times, so a shorter url makes room. The address is still printed.";
  return [{ code: 'compact-too-long', file: keysFile(folder), message, remedy }];
}

/** Throws a ContentError where a real build lacks a private half. */
export async function signSite(
  catalog: Catalog,
  place: SigningPlace,
  onProgress?: ProgressListener,
): Promise<{ signed?: Signed; warnings: Problem[] }> {
  const { site, awards, endorsements } = catalog;
  let signers;
  try {
    signers = privateHalves(catalog, place);
  } catch (error) {
    if (!site.preview || !(error instanceof ContentError)) throw error;
    return { warnings: error.problems.map(leftOut) };
  }
  const [ed25519, rsa, p256] = [signers.get('ed25519'), signers.get('rsa'), signers.get('p256')];
  if (!ed25519) return { warnings: [] };
  const verificationMethod = keyId(site, ed25519.key);
  // Each url has its own signatures, and a preview must not push out those of the real build.
  const cacheOf = ({ key, privateKey }: SigningKey) =>
    new Cache(place.root, `${key.type}${site.preview ? '-preview' : ''}`, privateKey);

  const lists = [...statusLists(catalog), ...endorsements.map((given) => endorsementStatus(site, given))];
  const endorsing = endorsements.map((given) => ({
    paths: signedEndorsementPaths(given.slug),
    document: endorsementCredential(site, given),
  }));
  const others = [...lists, ...endorsing].map(({ document }) => document);
  function* unsigned(): Iterable<JsonObject> {
    for (const award of awards) yield credential(catalog, award);
    yield* others;
  }
  let done = 0;
  const onSigned = () => onProgress?.('signing', ++done, awards.length + others.length);
  const signer = { privateKey: ed25519.privateKey, verificationMethod, cache: cacheOf(ed25519), onSigned };
  const values = await signAll(unsigned(), signer);

  const proofOf = (document: JsonObject): JsonObject => ({
    ...proofOptions(document, verificationMethod),
    proofValue: values[awards.length + others.indexOf(document)],
  });
  const documents = new Map<string, string>();
  for (const { path, document } of lists)
    documents.set(path, jsonText({ ...document, proof: proofOf(document) }));
  for (const { paths, document } of endorsing) {
    documents.set(paths.credential, jsonText({ ...document, proof: [proofOf(document)] }));
    if (rsa) documents.set(paths.credentialJwt, signCredentialJwt(document, site, rsa));
  }
  const proofValues = new Map(awards.map(({ id }, index) => [id, values[index] ?? '']));
  const compact = p256 && (await import('./compact.ts')).signCompact(catalog, p256, cacheOf(p256));
  const signed = { verificationMethod, proofValues, documents, rsa, compact };
  return { signed, warnings: tooLongToPrint(catalog, compact) };
}
