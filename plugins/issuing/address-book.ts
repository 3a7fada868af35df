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
import { homeOf, saveFile, stateFolder } from '../storage/index.ts';
import { discardDrafts } from './notify/drafts.ts';

const FOLDER = 'address-book';
const NAME = 'addresses.tsv';
const HEADER = '# Email addresses for "badgewright notify". Keep this file private. Format 1.\n';

type Book = Map<string, string>;

export const addressBookFile = (root: string): string => join(homeOf(root), '.badgewright', FOLDER, NAME);

/** By root: the books whose changes stay in memory for now. */
const held = new Map<string, Book>();

/** A damaged line is passed over: what is read is checked against a hash before it is used. */
function readBook(root: string): Book {
  if (held.has(root)) return new Map(held.get(root));
  const file = addressBookFile(root);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return new Map([...text.matchAll(/^([\w.-]+)\t(\S+)/gm)].map(([, id = '', email = '']) => [id, email]));
}

/** The whole folder, since a killed save leaves a copy in it. */
function deleteBook(root: string): void {
  if (held.has(root)) held.set(root, new Map());
  else rmSync(join(homeOf(root), '.badgewright', FOLDER), { recursive: true, force: true });
}

function saveBook(root: string, book: Book): void {
  if (held.has(root)) {
    held.set(root, book);
    return;
  }
  const file = join(stateFolder(homeOf(root), FOLDER), NAME);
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

/** Without an email address, the id is forgotten. */
export interface BookChange {
  id: string;
  email?: string | null;
}

/** For edits that may be dropped: what `work` does to the book is not saved, and `changes` says what it is so far. */
export async function holdingBook<T>(
  root: string,
  work: (changes: () => BookChange[]) => Promise<T>,
): Promise<T> {
  const before = readBook(root);
  held.set(root, before);
  try {
    return await work(() => {
      const after = held.get(root) ?? before;
      const differs = (id: string): boolean => before.get(id) !== after.get(id);
      return [...new Set([...before.keys(), ...after.keys()])]
        .filter(differs)
        .map((id) => ({ id, email: after.get(id) }));
    });
  } finally {
    held.delete(root);
  }
}

export function amendBook(root: string, changes: BookChange[]): void {
  const seen = changes.flatMap(({ id, email }) => (email ? { id, email } : []));
  const gone = changes.flatMap(({ id, email }) => (email ? [] : id));
  rememberAddresses(root, {}, seen);
  forgetAddresses(root, gone);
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
