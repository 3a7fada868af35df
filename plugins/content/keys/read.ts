/** Reads `keys.yaml`, the public halves of the site's signing keys. */
import { quote } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';
import type { Reading } from '../files/reading.ts';
import { readValidYaml } from '../files/yaml.ts';
import { activeKey, keyStates, parsePublicKey, type PublicKey } from '../model/public-key.ts';
import { keysSchema, type KeysFile } from '../schemas/all.ts';
import { validator } from '../schemas/validate.ts';
import { Calendar } from '../values/dates.ts';
import { didYouMean, suggest } from '../values/suggest.ts';
import { refusePrivateKeys } from './misplaced.ts';

type Entry = NonNullable<KeysFile['keys']>[number];

const validate = validator<KeysFile>(keysSchema);
const restore = 'Restore the entry from git. "badgewright keys" makes every change that this file needs.';

export const keysFile = (folder = 'content'): string => `${folder}/keys.yaml`;

function readEntry(entry: Entry, place: Position, { problems }: Findings): PublicKey | undefined {
  const material = parsePublicKey(entry.publicKey);
  const state = keyStates.find((each) => each === entry.state.toLowerCase());
  // The name doubles as a checksum: most changes to an Ed25519 key give another well-formed key.
  if (material?.name !== entry.name.toLowerCase()) {
    const message = material
      ? 'This public key does not belong to the name beside it, so one of them was changed.'
      : 'This is not an Ed25519, P-256 or RSA public key.';
    problems.add(place.at('publicKey'), { code: 'bad-key', message, remedy: restore });
  } else if (!state) {
    problems.add(place.at('state'), {
      code: 'bad-key-state',
      message: `${quote(entry.state)} is not a state of a key.`,
      remedy: didYouMean(suggest(entry.state, keyStates), `Use one of: ${keyStates.join(', ')}.`),
    });
  } else {
    const since = entry.since === undefined ? undefined : new Calendar('UTC').start(entry.since).instant;
    return { ...material, state, since };
  }
  return undefined;
}

function checkAgainst(earlier: PublicKey[], key: PublicKey, place: Position, { problems }: Findings): void {
  const rival = key.state === 'active' ? activeKey(earlier, key.type) : undefined;
  if (earlier.some(({ name }) => name === key.name)) {
    const remedy = 'Keep one entry. If either says "compromised", keep that one.';
    problems.add(place, { code: 'duplicate-key', message: `${key.name} is listed twice.`, remedy });
  } else if (rival) {
    problems.add(place.at('state'), {
      code: 'two-active-keys',
      message: `${rival.name} and ${key.name} are both active, and only one key of a type can sign.`,
      remedy: 'Set "state: retired" on one of them. What it signed stays valid.',
    });
  }
}

/** In the order of the file. */
export function readKeys({ folder, findings }: Pick<Reading, 'folder' | 'findings'>): PublicKey[] {
  const file = keysFile(folder.name);
  refusePrivateKeys(folder);
  for (const name of folder.namesIn(folder.name)) {
    if (!/^keys\.ya?ml$/i.test(name) || name === 'keys.yaml') continue;
    const message = `Keys are read from ${file} alone, which "badgewright keys" edits.`;
    const remedy = 'Rename this file to keys.yaml, or move its entries there and remove it.';
    findings.problems.add(`${folder.name}/${name}`, { code: 'misnamed-keys', message, remedy });
  }
  const source = folder.has(file) ? readValidYaml(file, validate, folder) : undefined;
  const keys: PublicKey[] = [];
  source?.keys.keys?.forEach((entry, index) => {
    const place = source.place.at('keys', index);
    const key = readEntry(entry, place, findings);
    if (!key) return;
    checkAgainst(keys, key, place, findings);
    keys.push(key);
  });
  return keys;
}
