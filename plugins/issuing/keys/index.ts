/** Makes, replaces and distrusts signing keys. A key's entry is never removed, since credentials name it. */
import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, isSeq, parseDocument } from 'yaml';
import { ContentFolder, Findings } from '../../content/files/index.ts';
import {
  formatSecret,
  keysFile,
  PRIVATE_FILE,
  privateKeyLine,
  readKeys,
  readPrivateFile,
} from '../../content/keys/index.ts';
import {
  droppedKeys,
  ledgerFile,
  readLedger,
  recordKeysInLedger,
  siteList,
  type Ledger,
} from '../../content/ledger/index.ts';
import { activeKey, publicHalf, type KeyType, type PublicKey } from '../../content/model/index.ts';
import { decodeText, didYouMean, suggest } from '../../content/values/index.ts';
import { ContentError, quote, saveFile, stateFolder, withLock } from '../../storage/index.ts';
import { loadForEditing, refusal } from '../awards/find.ts';
import { instantOf } from '../stored-text.ts';

export interface KeyChange {
  /** The key that was made. */
  created?: PublicKey;
  /** An Ed25519 key that had to be made with it. */
  companion?: PublicKey;
  /** The key that was retired or marked compromised. */
  former?: PublicKey;
  /** Active keys that the private file lacks. */
  absent: string[];
  /** Where a damaged private file was put. */
  setAside?: string;
}

const generators: Record<KeyType, () => { privateKey: KeyObject }> = {
  ed25519: () => generateKeyPairSync('ed25519'),
  rsa: () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
  p256: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }),
};

const HEADING = `# The public halves of this site's signing keys. Commit this file, and change it with "badgewright keys".
# Never delete an entry: the credentials that its key signed would stop verifying.
`;

/** Reads the keys alone, so that a mistake in an award list cannot delay the answer to a leak. */
export async function siteKeys(root: string): Promise<PublicKey[]> {
  const findings = new Findings();
  const folder = new ContentFolder(root, 'content', findings);
  // Says what is wrong where there is no site.
  if (!folder.has('content/site.yaml')) await loadForEditing(root);
  const keys = readKeys({ folder, findings });
  const problems = findings.problems.sorted();
  if (problems.length > 0) throw new ContentError(problems);
  return keys;
}

/** A damaged ledger must not delay the answer to a leak either. The next build reports it. */
function soundLedger(root: string): Ledger | undefined {
  try {
    return readLedger(root, 'content')?.ledger;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** Where the ledger names no keys yet, a new one would hide from the build that the published ones are gone. */
function refuseToCoverLoss(ledger: Ledger | undefined, keys: PublicKey[]): void {
  if (!ledger || siteList(ledger, 'keys').length > 0) return;
  const problems = droppedKeys(ledger, { keys }, ledgerFile('content'));
  if (problems.length > 0) throw new ContentError(problems);
}

async function editKeys(root: string, change: (keys: PublicKey[]) => KeyChange): Promise<KeyChange> {
  // Fails before the lock would leave its folder where there is no site.
  await siteKeys(root);
  return withLock(root, async () => {
    const [keys, ledger] = [await siteKeys(root), soundLedger(root)];
    refuseToCoverLoss(ledger, keys);
    const result = change(keys);
    if (ledger) recordKeysInLedger(root, await siteKeys(root));
    return result;
  });
}

/** Comments stay. */
function savePublicHalves(root: string, keys: PublicKey[]): void {
  const path = join(root, keysFile());
  const decoded = existsSync(path) ? decodeText(readFileSync(path)) : undefined;
  const document = parseDocument(decoded && 'text' in decoded ? decoded.text : `${HEADING}keys:\n`);
  const entries = keys.map(({ name, state, since, spki }) => ({ name, state, since, publicKey: spki }));
  const list = document.get('keys');
  if (!isSeq(list) || list.items.length === 0) document.set('keys', document.createNode(entries));
  else {
    const stored = list.items.filter(isMap);
    for (const entry of entries) {
      const node = stored.find((each) => String(each.get('name')).toLowerCase() === entry.name);
      if (!node) list.add(document.createNode(entry));
      else if (node.get('state') !== entry.state) {
        node.set('state', entry.state);
        if (entry.since) node.set('since', entry.since);
      }
    }
  }
  saveFile(path, document.toString({ lineWidth: 0 }));
}

/** A damaged file may still be mended by hand, so it is never overwritten. */
function setDamagedFileAside(root: string): string {
  let number = 1;
  while (existsSync(join(root, `${PRIVATE_FILE}.damaged-${number}`))) number += 1;
  const aside = `${PRIVATE_FILE}.damaged-${number}`;
  renameSync(join(root, PRIVATE_FILE), join(root, aside));
  return aside;
}

/**
 * The key being replaced stays in the file until the next change. The site then still builds if this stops halfway,
 * and CI can be given the new file before the new keys.yaml is pushed.
 */
function savePrivateHalf(root: string, keys: PublicKey[], privateKey: KeyObject) {
  const stored = readPrivateFile(root);
  const setAside = stored ? undefined : setDamagedFileAside(root);
  const spent = keys.filter(({ state }) => state !== 'active').map(({ name }) => name);
  const kept = (stored ?? []).filter((key) => !spent.includes(publicHalf(key)?.name ?? ''));
  const path = join(root, PRIVATE_FILE);
  stateFolder(root, '');
  if (existsSync(path)) chmodSync(path, 0o600);
  saveFile(path, formatSecret([...kept, privateKey]), 0o600);
  return { held: kept.map((key) => publicHalf(key)?.name), setAside };
}

const withChanged = (keys: PublicKey[], changed?: PublicKey): PublicKey[] =>
  keys.map((key) => (key.name === changed?.name ? changed : key));

function addKey(root: string, keys: PublicKey[], type: KeyType, now: Date, former?: PublicKey) {
  const { privateKey } = generators[type]();
  const material = publicHalf(privateKey);
  if (!material) throw new TypeError(`The new ${type} key is not one that a site can have.`);
  const created: PublicKey = { ...material, state: 'active', since: instantOf(now) };
  const others = withChanged(keys, former);
  const { held, setAside } = savePrivateHalf(root, keys, privateKey);
  savePublicHalves(root, [...others, created]);
  const absent = others.filter(({ state, name }) => state === 'active' && !held.includes(name));
  return { created, former, absent: absent.map(({ name }) => name), setAside };
}

/** Every signed format points to the status lists, and those are signed with Ed25519. */
function addWithEd25519(root: string, keys: PublicKey[], type: KeyType, now: Date): KeyChange {
  if (type === 'ed25519' || activeKey(keys, 'ed25519')) return addKey(root, keys, type, now);
  const { created: companion, setAside } = addKey(root, keys, 'ed25519', now);
  return { ...addKey(root, [...keys, companion], type, now), companion, setAside };
}

export function newKey(root: string, type: KeyType, now: Date): Promise<KeyChange> {
  return editKeys(root, (keys) => {
    const active = activeKey(keys, type);
    if (!active) return addWithEd25519(root, keys, type, now);
    const remedy = `To replace it, or if its private half is lost, run "badgewright keys rotate --type ${type}".`;
    throw refusal('key-exists', `The site already signs with ${active.name}.`, remedy, keysFile());
  });
}

export function rotateKey(
  root: string,
  type: KeyType,
  state: 'retired' | 'compromised',
  now: Date,
): Promise<KeyChange> {
  return editKeys(root, (keys) => {
    const active = activeKey(keys, type);
    if (active) return addKey(root, keys, type, now, { ...active, state, since: instantOf(now) });
    // The last one was retired by hand.
    if (state === 'retired' && keys.some((key) => key.type === type)) return addKey(root, keys, type, now);
    const remedy = `Make one with "badgewright keys new --type ${type}", or see "badgewright keys list".`;
    throw refusal('no-key', `The site has no active ${type} key to replace.`, remedy, keysFile());
  });
}

/** Takes a key's name, id or url. An active key is replaced, so that the site can still sign. */
export function markCompromised(root: string, typed: string, now: Date): Promise<KeyChange> {
  return editKeys(root, (keys) => {
    const wanted = /[^#/]*$/.exec(typed.trim().toLowerCase())?.[0].replace(/(\.jwk)?\.json$/, '') ?? '';
    const key = keys.find(({ name }) => name === wanted);
    if (!key) {
      const names = keys.map(({ name }) => name);
      const remedy = didYouMean(suggest(wanted, names), '"badgewright keys list" shows every name.');
      // What was typed may be the leaked key itself.
      const shown = privateKeyLine(typed) === undefined ? `the name ${quote(wanted)}` : 'that name';
      throw refusal('unknown-signing-key', `No key has ${shown}.`, remedy, keysFile());
    }
    if (key.state === 'compromised') return { absent: [] };
    const former: PublicKey = { ...key, state: 'compromised', since: instantOf(now) };
    if (key.state === 'active') return addKey(root, keys, key.type, now, former);
    savePublicHalves(root, withChanged(keys, former));
    return { former, absent: [] };
  });
}
