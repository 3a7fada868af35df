/**
 * The email addresses that this computer has seen, by award or submission id, so that nobody has to find a
 * spreadsheet again to tell people. Write it under the site's lock, and never on a dry run.
 */
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { deriveEarner, type Site } from '../content/model/index.ts';
import { parseMailbox } from '../content/values/index.ts';
import { identityMatches, type HashedIdentity } from '../formats/identity.ts';
import { once } from '../formats/memoize.ts';
import { saveFile, stateFolder } from '../storage/index.ts';
import { discardDrafts } from './notify/drafts.ts';

const FOLDER = 'address-book';
const NAME = 'addresses.tsv';
const HEADER = '# Email addresses for "badgewright notify". Keep this file private. Format 1.\n';

type Book = Map<string, string>;

export const addressBookFile = (root: string): string => join(root, '.badgewright', FOLDER, NAME);

/** A damaged line is passed over: what is read is checked against a hash before it is used. */
function readBook(root: string): Book {
  const file = addressBookFile(root);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return new Map([...text.matchAll(/^([\w.-]+)\t(\S+)/gm)].map(([, id = '', email = '']) => [id, email]));
}

/** The whole folder, since a killed save leaves a copy in it. */
function deleteBook(root: string): void {
  rmSync(join(root, '.badgewright', FOLDER), { recursive: true, force: true });
}

function saveBook(root: string, book: Book): void {
  const file = join(stateFolder(root, FOLDER), NAME);
  // A save keeps a file's mode, and a copied folder may have lost it.
  if (existsSync(file)) chmodSync(file, 0o600);
  saveFile(file, HEADER + [...book].map(([id, email]) => `${id}\t${email}\n`).join(''), 0o600);
}

/** Where the site has turned the book off, this deletes it instead. */
export function rememberAddresses(
  root: string,
  site: Pick<Site, 'addressBook'>,
  seen: { id: string; email: string }[],
): void {
  if (site.addressBook === false) {
    deleteBook(root);
    return;
  }
  const book = readBook(root);
  let changed = false;
  for (const { id, email: typed } of seen) {
    const email = parseMailbox(typed)?.email;
    if (email === undefined || book.get(id) === email) continue;
    book.set(id, email);
    changed = true;
  }
  if (changed) saveBook(root, book);
}

/** Drafts hold them too. With `email`, also whatever else is filed under it, such as awards on another branch. */
export function forgetAddresses(root: string, ids: string[], email?: string): void {
  const book = readBook(root);
  const going = [...ids, ...[...book].flatMap(([id, kept]) => (kept === email ? id : []))];
  discardDrafts(root, going);
  for (const id of going) book.delete(id);
  if (book.size === 0) deleteBook(root);
  else if (going.length > 0) saveBook(root, book);
}

/** An award or a submission. */
export interface Addressee {
  id: string;
  recipient: HashedIdentity;
  email?: string;
  earner?: string;
}

/** The function gives an address only if it fits the hash, so a correction made elsewhere sends nothing astray. */
export function addressFinder(root: string, site: Site): (addressee: Addressee) => string | undefined {
  const book: Book = site.addressBook === false ? new Map<string, string>() : readBook(root);
  // What a colleague awarded to someone whom this computer knows.
  const byEarner = once(
    () => new Map([...book.values()].map((email) => [deriveEarner(site.idSeed, email), email])),
  );
  return ({ id, recipient, email, earner = '' }) => {
    const ifFitting = (known?: string) => (known && identityMatches(recipient, known) ? known : undefined);
    return email ?? ifFitting(book.get(id)) ?? ifFitting(byEarner().get(earner));
  };
}

/** The ids under which the book has an email address that passes the test. */
export const idsInBook = (root: string, isMeant: (email: string) => boolean): string[] =>
  [...readBook(root)].flatMap(([id, email]) => (isMeant(email) ? id : []));
