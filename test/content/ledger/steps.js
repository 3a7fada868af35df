/** What an issuer may do to a clone: commands, edits by hand, and what a build's problems tell them to do. */
import { stringify } from 'yaml';
import { applyExpiry } from '../../../plugins/issuing/awards/apply-expiry.ts';
import { erase } from '../../../plugins/issuing/awards/erase.ts';
import { forget } from '../../../plugins/issuing/awards/forget.ts';
import { markCompromised, newKey, rotateKey } from '../../../plugins/issuing/keys/index.ts';
import { revoke, suspend, undoRevocation } from '../../../plugins/issuing/awards/index.ts';

import { badgeFile, listFile } from '../load.js';
import { keysFile, privateFile } from './clone.js';
import { ledgerFile } from './published.js';

export const ids = ['ada', 'bo'];
export const now = new Date('2028-01-01T00:00:00Z');
export const entryText = (id) => `  - id: ${id}\n    email: ${id}@example.org\n    name: Example ${id}\n`;

/** Whether an entry that is published anew has expired by `now`. */
export function hasExpired(clone, { expires }) {
  return expires ? expires === '2027-01-01' : clone.read(badgeFile).includes('validFor: 1 year');
}

const pick = (items, choice) => items[choice % items.length];

/** Before its first build an award is only its entry, and nobody has a copy. */
function wish({ wishes }, id, key, value) {
  if (wishes.has(`${id} published`)) wishes.set(`${id} ${key}`, value);
}

const withdrawing = (command, key) => async (clone, id) => {
  await command(clone.workspace, [id]);
  wish(clone, id, key, true);
};

const undoing = (command, key) => async (clone, id) => {
  await command(clone.workspace, id);
  wish(clone, id, key, false);
};

function noteKeys(clone, { former }) {
  clone.secrets.add(clone.read(privateFile));
  if (former?.state === 'compromised') clone.wishes.set(`${former.name} compromised`, true);
}

const keyType = (choice) => pick(['ed25519', 'p256', 'rsa'], choice);

export const commands = {
  revoke: withdrawing(revoke, 'revoked'),
  suspend: withdrawing(suspend, 'suspended'),
  undoRevocation: undoing(undoRevocation, 'revoked'),
  undoSuspension: undoing((workspace, id) => suspend(workspace, [id], { undo: true }), 'suspended'),
  async applyExpiry(clone, id) {
    await applyExpiry(clone.workspace, [id]);
    const entry = clone.entry(id);
    if (!entry.expires && !entry.erased) wish(clone, id, 'expired', hasExpired(clone, entry));
  },
  async erase(clone, id) {
    await erase(clone.workspace, id, async () => {});
    wish(clone, id, 'erased', true);
  },
  async forget(clone, id) {
    await forget(clone.workspace, [id]);
    const { wishes, copies } = clone;
    const wasVoid = ['revoked', 'suspended', 'erased'].some(
      (key) => !wishes.values(`${id} ${key}`, false).includes(false),
    );
    for (const copy of copies) {
      if (copy.id !== id) continue;
      wishes.set(`${copy.number} forgotten`, true);
      if (wasVoid) wishes.set(`${copy.number} void`, true);
    }
    for (const key of ['revoked', 'suspended', 'erased', 'published']) wishes.set(`${id} ${key}`, false);
    wishes.set(`${id} expired`, undefined);
  },
  newKey: async (clone, _, choice) =>
    noteKeys(clone, await newKey(clone.workspace, { type: keyType(choice) })),
  rotateKey: async (clone, _, choice) =>
    noteKeys(clone, await rotateKey(clone.workspace, { type: keyType(choice) })),
  markCompromised: async (clone, _, choice) =>
    noteKeys(clone, await markCompromised(clone.workspace, pick(clone.keys(), choice)?.name ?? '')),
};

function editKeys(clone, change) {
  if (clone.keys().length > 0) clone.write({ [keysFile]: stringify({ keys: change(clone.keys()) }) });
}

/** None of these may stop a build. */
export const edits = {
  setValidFor: (clone, _, choice) =>
    clone.edit(badgeFile, /validFor:.*/, `validFor: ${pick(['1 year', '', '5 years'], choice)}`),
  setExpires(clone, id, choice) {
    if (!clone.entry(id)?.erased)
      clone.setKey(id, 'expires', pick(['2027-01-01', 'never', '2040-01-01'], choice));
  },
  revokeByHand(clone, id) {
    if (!clone.entry(id)?.erased) clone.setKey(id, 'revoked', 'By hand');
  },
};

export const mishaps = {
  loseLines(clone, id) {
    for (const key of ['revoked', 'suspended', 'expires']) clone.setKey(id, key);
  },
  loseEntry: (clone, id) =>
    clone.edit(listFile, new RegExp(`^  - (id: ${id}\n(    .*\n)+|\\{ id: ${id},.*\n)`, 'm'), ''),
  reuseIds(clone) {
    for (const id of ids) if (!clone.entry(id)) clone.edit(listFile, /$/, entryText(id));
  },
  loseKey: (clone, _, choice) => editKeys(clone, (keys) => keys.filter((key) => key !== pick(keys, choice))),
  loseKeysFile: (clone) => clone.write({ [keysFile]: null }),
  trustKeys: (clone) =>
    editKeys(clone, (keys) =>
      keys.map((key) => (key.state === 'compromised' ? { ...key, state: 'retired' } : key)),
    ),
  loseLedgerLine: (clone, _, choice) =>
    clone.edit(ledgerFile, pick([/^retired .*\n/m, /^erased .*\n/m], choice), ''),
};

/** Every key that the branch has had, from git's history. The newest sound one of each type signs. */
async function putKeysBack(clone) {
  const typeOf = ({ name }) => name.split('-')[0];
  const known = [...clone.knownKeys.values()];
  const sound = known.filter(({ name }) => !clone.wishes.has(`${name} compromised`));
  const stateOf = (key) => {
    if (!sound.includes(key)) return 'compromised';
    return sound.findLast((each) => typeOf(each) === typeOf(key)) === key ? 'active' : 'retired';
  };
  clone.write({ [keysFile]: stringify({ keys: known.map((key) => ({ ...key, state: stateOf(key) })) }) });
}

/** By a problem's code, so that a history goes on after a build has stopped. */
export const remedies = {
  'lost-revocation': (clone, id, choice) =>
    pick([commands.revoke, commands.undoRevocation], choice)(clone, id),
  'lost-suspension': (clone, id, choice) =>
    pick([commands.suspend, commands.undoSuspension], choice)(clone, id),
  'lost-expiry': (clone, id, choice) =>
    pick([commands.applyExpiry, edits.setExpires], choice)(clone, id, choice),
  'erased-award': commands.erase,
  'dropped-award': commands.forget,
  'forgotten-award': commands.forget,
  'dropped-keys': putKeysBack,
  'compromised-key': putKeysBack,
  'two-active-keys': putKeysBack,
  'no-active-key': (clone) => commands.rotateKey(clone, '', 0),
};
