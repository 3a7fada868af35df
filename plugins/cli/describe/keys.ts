/** What the `keys` commands share: the type that was asked for, and the words for what changed. */
import { KEY_VARIABLE, keysFile, PRIVATE_FILE } from '../../content/keys/index.ts';
import type { KeyType, PublicKey } from '../../content/model/index.ts';
import type { KeyChange } from '../../issuing/keys/index.ts';
import { answer, lines } from '../output.ts';
import { UsageError } from '../usage-error.ts';

/** The types that a build signs with, and what each adds to an award. */
const outputs = new Map<KeyType, string>([
  ['ed25519', 'an Open Badges 3.0 credential (credential.json, credential.png)'],
  ['rsa', 'a VC-JWT (credential.jwt) and a signed 2.0 assertion (assertion.jws)'],
  ['p256', 'a compact credential (credential.cwt.txt), printed as a QR code on its certificate'],
]);
const types = [...outputs.keys()];
const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(types);

export const typeFlag = { type: { value: 'TYPE', help: `${choices}. Default: ed25519` } } as const;

export function readKeyType(typed = 'ed25519'): KeyType {
  const type = types.find((each) => each === typed.trim().toLowerCase().replace('-', ''));
  if (type) return type;
  throw new UsageError(`--type takes ${choices}, not "${typed}".`);
}

const nextSteps = `Next:
  1. Back up ${PRIVATE_FILE}, in a password manager for instance. Whoever has it can sign as you.
  2. If a host builds the site, set its secret ${KEY_VARIABLE} to the text of that file. On GitHub:
       gh secret set ${KEY_VARIABLE} < ${PRIVATE_FILE}
     The manual's deploying.md has the other hosts.
  3. Run "badgewright build", commit ${keysFile()} with the ledger, and deploy.`;

const made = ({ name, type }: PublicKey): string =>
  `Made the key ${name}, which gives each award ${outputs.get(type) ?? 'a signature'}.`;

function describe({ created, companion, former, absent, setAside }: KeyChange): string {
  if (!created && !former) return 'That key is already marked compromised. Nothing was changed.';
  return lines(
    former?.state === 'retired' && `Retired ${former.name}. What it signed stays valid.`,
    former?.state === 'compromised' &&
      `Marked ${former.name} compromised. Once you deploy, nothing that it signed is trusted.\n` +
        'Earners who saved a credential that it signed must download theirs again, from the same page.',
    companion && made(companion),
    created && made(created),
    created && `  Public half:  ${keysFile()}\n  Private half: ${PRIVATE_FILE} (git ignores it)`,
    setAside && `The private file was damaged, and is now ${setAside}.`,
    absent.length > 0 &&
      `The file lacks the private half of ${absent.join(' and ')}, which a build also needs.\n` +
        `Add the text of your backup to its end before you update ${KEY_VARIABLE}, or rotate that key too.`,
    created ? nextSteps : `Next: run "badgewright build", commit ${keysFile()} with the ledger, and deploy.`,
  );
}

export function reportKeyChange(change: KeyChange, json: boolean): number {
  const { created, companion, former, absent, setAside } = change;
  const result = {
    changed: Boolean(created ?? former),
    created: created && { name: created.name, type: created.type, privateFile: PRIVATE_FILE },
    companion: companion && { name: companion.name, type: companion.type },
    former: former && { name: former.name, type: former.type, state: former.state },
    absent,
    setAside,
  };
  return answer(json, result, describe(change));
}
