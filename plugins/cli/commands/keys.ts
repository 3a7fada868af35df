import { KEY_VARIABLE, keysFile, PRIVATE_FILE } from '../../content/keys/index.ts';
import type { KeyType, PublicKey } from '../../content/model/index.ts';
import { listKeys, markCompromised, newKey, rotateKey, type KeyChange } from '../../issuing/keys/index.ts';
import { buildCommand, UsageError, type Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag, show } from '../command.ts';
import { formatTable, lines, nextBuild } from '../output.ts';

/** The types that a build signs with, and what each adds to an award. */
const outputs = new Map<KeyType, string>([
  ['ed25519', 'an Open Badges 3.0 credential (credential.json, credential.png)'],
  ['rsa', 'a VC-JWT (credential.jwt) and a signed 2.0 assertion (assertion.jws)'],
  ['p256', 'a compact credential (credential.cwt.txt), printed as a QR code on its certificate'],
]);
const types = [...outputs.keys()];
const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(types);

const typeFlag = { type: { value: 'TYPE', help: `${choices}. Default: ed25519` } } as const;

function readKeyType(typed = 'ed25519'): KeyType {
  const type = types.find((each) => each === typed.trim().toLowerCase().replace('-', ''));
  if (type) return type;
  throw new UsageError(`--type takes ${choices}, not "${typed}".`);
}

const nextSteps = (workspace: Workspace): string => `Next:
  1. Back up ${PRIVATE_FILE}, in a password manager for instance. Whoever has it can sign as you.
  2. If a host builds the site, set its secret ${KEY_VARIABLE} to the text of that file. On GitHub:
       gh secret set ${KEY_VARIABLE} < ${PRIVATE_FILE}
     The manual's deploying.md has the other hosts.
  3. Run "${buildCommand(workspace)}", commit ${keysFile(workspace.content)} with the ledger, and deploy.`;

const made = ({ name, type }: PublicKey): string =>
  `Made the key ${name}, which gives each award ${outputs.get(type) ?? 'a signature'}.`;

function describe(workspace: Workspace, { created, companion, former, absent, setAside }: KeyChange): string {
  if (!created && !former) return 'That key is already marked compromised. Nothing was changed.';
  return lines(
    former?.state === 'retired' && `Retired ${former.name}. What it signed stays valid.`,
    former?.state === 'compromised' &&
      `Marked ${former.name} compromised. Once you deploy, nothing that it signed is trusted.\n` +
        'Earners who saved a credential that it signed must download theirs again, from the same page.',
    companion && made(companion),
    created && made(created),
    created &&
      `  Public half:  ${keysFile(workspace.content)}\n  Private half: ${PRIVATE_FILE} (git ignores it)`,
    setAside && `The private file was damaged, and is now ${setAside}.`,
    absent.length > 0 &&
      `The file lacks the private half of ${absent.join(' and ')}, which a build also needs.\n` +
        `Add the text of your backup to its end before you update ${KEY_VARIABLE}, or rotate that key too.`,
    created
      ? nextSteps(workspace)
      : nextBuild(workspace, `commit ${keysFile(workspace.content)} with the ledger, and deploy.`),
  );
}

function reportKeyChange(workspace: Workspace, change: KeyChange, json: boolean): number {
  const { created, companion, former, absent, setAside } = change;
  const result = {
    changed: Boolean(created ?? former),
    created: created && { name: created.name, type: created.type, privateFile: PRIVATE_FILE },
    companion: companion && { name: companion.name, type: companion.type },
    former: former && { name: former.name, type: former.type, state: former.state },
    absent,
    setAside,
  };
  return answer(json, result, describe(workspace, change));
}

const create = defineSiteCommand({
  details: `The public half goes into content/keys.yaml, and the private half into .badgewright/private.key.
With an RSA key as well, each award also gets a VC-JWT and a signed 2.0 assertion.
With a P-256 key, its certificate also carries a signed credential in a QR code.

  badgewright keys new
  badgewright keys new --type rsa
  badgewright keys new --type p256`,
  flags: { ...typeFlag, ...jsonFlag },
  async run({ type, json }, _, workspace) {
    return reportKeyChange(workspace, await newKey(workspace, { type: readKeyType(type) }), json);
  },
});

export const rotate = defineSiteCommand({
  details: `The next build signs every award with the new key. The old private half is not needed, so this is also
the remedy for a lost key.`,
  flags: {
    ...typeFlag,
    compromised: { help: 'Somebody else may have the old key: stop trusting all that it signed' },
    ...jsonFlag,
  },
  async run({ type, compromised, json }, _, workspace) {
    const change = await rotateKey(workspace, { type: readKeyType(type), compromised });
    return reportKeyChange(workspace, change, json);
  },
});

export const list = defineSiteCommand({
  details: 'Also says whether the private half of each active key is at hand. It never prints one.',
  flags: jsonFlag,
  async run({ json }, _, workspace) {
    const keys = await listKeys(workspace);
    const cells = keys.map((key) => [key.name, key.state, key.since?.slice(0, 10) ?? '', key.privateHalf]);
    if (keys.length === 0) return show(json, keys, 'No keys yet.\nNext: badgewright keys new');
    return show(json, keys, formatTable([['name', 'state', 'since', 'private half'], ...cells]));
  },
});

export const compromised = defineSiteCommand({
  operands: '<name>',
  details: `Nothing that the key signed is trusted once you deploy, whatever date it bears. An active key is replaced
by a new one. "badgewright keys list" shows the names.`,
  flags: jsonFlag,
  async run({ json }, [name = ''], workspace) {
    return reportKeyChange(workspace, await markCompromised(workspace, name), json);
  },
});

export { create as new };
