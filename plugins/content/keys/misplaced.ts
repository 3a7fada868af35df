/** Content is committed, and may be public, so it must hold no private key. */
import { ContentError, type Problem } from '../../storage/index.ts';
import type { ContentFolder } from '../files/folder.ts';
import { decodeText } from '../values/text.ts';
import { privateKeyLine } from './secret.ts';

// The keys that a site can have take less, as DER.
const LONGEST_KEY = 5000;

function lineOfKey(bytes: Buffer): number | undefined {
  const decoded = decodeText(bytes);
  if ('text' in decoded) return privateKeyLine(decoded.text);
  // DER is binary, and is known by its form in base64.
  const asDer = bytes.length < LONGEST_KEY ? privateKeyLine(bytes.toString('base64')) : undefined;
  return asDer ?? privateKeyLine(bytes.toString('latin1'));
}

/** Throws at once, since any other complaint about the same line would quote the key. */
export function refusePrivateKeys(content: ContentFolder): void {
  // Whatever reads a file as content reports the trouble with it.
  const folder = content.quiet();
  const files = folder.allFiles().filter((file) => !/\.(png|jpe?g|webp)$/i.test(file));
  const problems = files.flatMap((file): Problem[] => {
    const bytes = folder.readBytes(file);
    const line = bytes && lineOfKey(bytes);
    if (line === undefined) return [];
    const message = 'This holds a private key. Whoever can read it can sign with it.';
    const remedy =
      "Remove it. The site's private key belongs in .badgewright/private.key, or in BADGEWRIGHT_KEY.\n" +
      'If it was ever pushed or shared, then run "badgewright keys rotate --compromised".';
    const actions = [{ name: 'rotateKey', compromised: true }];
    return [{ code: 'private-key-in-content', file, line, message, remedy, actions }];
  });
  if (problems.length > 0) throw new ContentError(problems);
}
