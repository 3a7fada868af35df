/** All that a key adds to a site. A site without one never loads this folder. */
import { join } from 'node:path';
import {
  keysFile,
  loadPrivateKeys,
  missingKeys,
  missingKeysError,
  type SigningKeys,
} from '../../content/keys/index.ts';
import { isInForce, signsCredentials, type Catalog } from '../../content/model/index.ts';
import { ContentError, writableStateFolder, type Problem } from '../../storage/index.ts';
import type { Publication, Signed } from '../publication.ts';
import { issuerKeyProperties, keyFiles } from './key-documents.ts';

export interface SigningPlace {
  /** The site's root, which holds the private key and the cache. */
  root: string;
  env: Record<string, string | undefined>;
}

/** Status lists are signed anew for each revocation, so a site that has credentials needs a key that signs. */
export function requireActiveKey({ site }: Catalog): void {
  if (!signsCredentials(site)) return;
  if (site.keys.some(({ type, state }) => type === 'ed25519' && state === 'active')) return;
  const message = 'No Ed25519 key is active, so credentials and their status lists cannot be signed.';
  const remedy = 'Run "badgewright keys rotate" for a new one.';
  throw new ContentError([{ code: 'no-active-key', file: keysFile(), message, remedy }]);
}

function privateHalves(catalog: Catalog, { root, env }: SigningPlace): SigningKeys {
  requireActiveKey(catalog);
  const { keys } = catalog.site;
  const found = loadPrivateKeys(root, keys, env);
  const missing = missingKeys(keys, found);
  if (missing.length > 0) throw missingKeysError(root, missing, env);
  return found;
}

function leftOut(problem: Problem): Problem {
  const message = `${problem.message} This preview leaves out the signed credentials and status lists.`;
  return { ...problem, message };
}

function tooLongToPrint({ awards }: Catalog, { compact }: Signed): Problem[] {
  const [first, ...others] = compact ? awards.filter((award) => isInForce(award) && !compact.has(award)) : [];
  if (!first) return [];
  const which = others.length > 0 ? `${first.id} and ${others.length} more` : first.id;
  const message = `The award ${which} got no compact credential, as its QR code would be too dense to scan.`;
  const remedy =
    "The code holds the site's url four times, so a shorter url makes room. The address is still printed.";
  return [{ code: 'compact-too-long', file: keysFile(), message, remedy }];
}

/** Throws a ContentError where a real build lacks a private half. */
export async function withSignatures(unsigned: Publication, place: SigningPlace): Promise<Publication> {
  const { site, warnings } = unsigned;
  const publicKeys = {
    files: keyFiles(site, site.keys),
    issuerProperties: issuerKeyProperties(site, site.keys),
  };
  const publication = { ...unsigned, publicKeys };
  let signers;
  try {
    signers = privateHalves(publication, place);
  } catch (error) {
    if (!site.preview || !(error instanceof ContentError)) throw error;
    return { ...publication, warnings: [...warnings, ...error.problems.map(leftOut)] };
  }
  const ed25519 = signers.get('ed25519');
  if (!ed25519) return publication;
  const { signCredentials } = await import('./credential-files.ts');
  // Each url has its own signatures, and a preview must not push out those of the real build.
  const cacheFolder = writableStateFolder(place.root, site.preview ? join('cache', 'preview') : 'cache');
  const [rsa, p256] = [signers.get('rsa'), signers.get('p256')];
  const signed = await signCredentials(publication, { ed25519, rsa, p256, cacheFolder });
  return { ...publication, signed, warnings: [...warnings, ...tooLongToPrint(publication, signed)] };
}
