/** Content is committed, and may be public, so it must hold no private key. */
import type { ContentFolder } from '../folder.ts';
import { ContentError, type Problem } from '../problems.ts';
import { decodeText } from '../text.ts';
import { privateKeyLine } from './secret.ts';

const subfolders = ['awards', 'badges', 'endorsements', 'extensions', 'keys'];
const textFile = /\.(ya?ml|md|json|jwk|pem|key|txt|env)$/i;

/** Throws at once, since any other complaint about the same line would quote the key. */
export function refusePrivateKeys(folder: ContentFolder): void {
  const files = [
    ...folder.namesIn(folder.name).map((name) => `${folder.name}/${name}`),
    ...subfolders.flatMap((subfolder) => folder.filesUnder(subfolder)),
  ].filter((file) => textFile.test(file) && folder.has(file));

  const problems = files.flatMap((file): Problem[] => {
    const decoded = decodeText(folder.readBytes(file) ?? new Uint8Array());
    const line = 'text' in decoded ? privateKeyLine(decoded.text) : undefined;
    if (line === undefined) return [];
    const message = 'This holds a private key. Whoever can read it can sign with it.';
    const remedy =
      "Remove it. The site's private key belongs in .badgewright/private.key, or in BADGEWRIGHT_KEY.\n" +
      'If it was ever pushed or shared, then run "badgewright keys rotate --compromised".';
    return [{ code: 'private-key-in-content', file, line, message, remedy }];
  });
  if (problems.length > 0) throw new ContentError(problems);
}
