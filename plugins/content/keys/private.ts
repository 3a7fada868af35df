/** Finds the private halves of the active keys. No message here may hold any part of one. */
import type { KeyObject } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ContentError, homeOf, refusal, type Problem } from '../../storage/index.ts';
import { publicHalf, type KeyType, type PublicKey } from '../model/public-key.ts';
import { decodeText } from '../values/text.ts';
import { keysFile } from './read.ts';
import { parseSecret } from './secret.ts';

export const PRIVATE_FILE = '.badgewright/private.key';
export const KEY_VARIABLE = 'BADGEWRIGHT_KEY';

export interface SigningKey {
  key: PublicKey;
  privateKey: KeyObject;
}

export type SigningKeys = Map<KeyType, SigningKey>;
type Environment = Record<string, string | undefined>;

/** Undefined if the file is damaged. */
export function readPrivateFile(root: string): KeyObject[] | undefined {
  const path = join(homeOf(root), PRIVATE_FILE);
  if (!existsSync(path)) return [];
  try {
    const decoded = decodeText(readFileSync(path));
    return 'text' in decoded ? parseSecret(decoded.text) : undefined;
  } catch (error) {
    const message = `The private key cannot be read (${(error as NodeJS.ErrnoException).code ?? 'unknown'}).`;
    const remedy = 'Check that it is a file, and that it belongs to the user who runs this command.';
    throw refusal({ code: 'unreadable-file', file: PRIVATE_FILE, message, remedy });
  }
}

function damaged(file: string, remedy: string, actions?: Problem['actions']): never {
  const message =
    'This is not a whole Badgewright private key: it was cut short or changed, or is something else.';
  throw refusal({ code: 'damaged-private-key', file, message, remedy, actions });
}

const fromVariable = (env: Environment): KeyObject[] =>
  parseSecret(env[KEY_VARIABLE] ?? '') ??
  damaged(KEY_VARIABLE, `Set it to the whole text of ${PRIVATE_FILE}, not to that file's path.`);

const fromFile = (root: string): KeyObject[] =>
  readPrivateFile(root) ??
  damaged(PRIVATE_FILE, 'Restore it from your backup. Without one, run "badgewright keys rotate".', [
    { name: 'rotateKey' },
  ]);

/** The active keys whose private half was not found. */
export function missingKeys(keys: PublicKey[], found: SigningKeys): PublicKey[] {
  return keys.filter(({ state, type }) => state === 'active' && !found.has(type));
}

/** Those that can be found, in the variable and then in the file. Throws a ContentError if one is damaged. */
export function loadPrivateKeys(root: string, keys: PublicKey[], env: Environment): SigningKeys {
  const found: SigningKeys = new Map();
  for (const read of [() => fromVariable(env), () => fromFile(root)]) {
    const wanted = missingKeys(keys, found);
    if (wanted.length === 0) break;
    for (const privateKey of read()) {
      const spki = publicHalf(privateKey)?.spki;
      const key = wanted.find((each) => each.spki === spki);
      if (key) found.set(key.type, { key, privateKey });
    }
  }
  return found;
}

/** What a real build throws when `missingKeys` gives any. */
export function missingKeysError(
  root: string,
  missing: PublicKey[],
  env: Environment,
  folder?: string,
): ContentError {
  const holdings = Object.entries({ [KEY_VARIABLE]: fromVariable(env), [PRIVATE_FILE]: fromFile(root) })
    .filter(([, held]) => held.length > 0)
    .map(
      ([source, held]) =>
        `${source} holds ${held.map((key) => publicHalf(key)?.name ?? 'an unknown key').join(', ')}`,
    );
  return new ContentError(
    missing.map(({ name, type }) => ({
      code: holdings.length > 0 ? 'wrong-private-key' : 'missing-private-key',
      file: keysFile(folder),
      message:
        holdings.length > 0
          ? `The private key does not match: the site signs with ${name}, but ${holdings.join(' and ')}.`
          : `The private half of the key ${name} is missing, so nothing can be signed.`,
      remedy: [
        `On your own machine, restore the newest ${PRIVATE_FILE} from your backup.`,
        `In CI, set the secret ${KEY_VARIABLE} to the text of that file.`,
        `If it is lost, run "badgewright keys rotate --type ${type}". Earlier credentials stay valid.`,
      ].join('\n'),
      actions: [{ name: 'rotateKey', type }],
    })),
  );
}
