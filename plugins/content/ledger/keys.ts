/** The keys that saved credentials may name. None may vanish, and a compromised one stays so. */
import { posix } from 'node:path';
import type { Problem } from '../../storage/index.ts';
import { keysFile } from '../keys/read.ts';
import type { Site } from '../model/catalog.ts';
import type { PublicKey } from '../model/public-key.ts';
import { signsCredentials } from '../model/standing.ts';
import { listField, siteList, type Fields, type Ledger } from './format.ts';
import { recordedIndexes } from './status-indexes.ts';
import { ifNeverDeployed, problemsFor } from './wording.ts';

/** Until a build has signed an award, keys come and go freely. */
export function hasSigned(ledger: Ledger): boolean {
  const { byAward, retired } = recordedIndexes(ledger);
  return byAward.size + retired.length > 0;
}

/** Both lists only grow, so a merge in any order gives the same. */
export function keyFields(ledger: Ledger, keys: PublicKey[]): Fields {
  const adding = (field: string, added: PublicKey[]) =>
    listField([...siteList(ledger, field), ...added.map(({ name }) => name)]);
  const compromised = keys.filter(({ state }) => state === 'compromised');
  return { keys: adding('keys', keys), compromised: adding('compromised', compromised) };
}

/** Only an RSA key signs 2.0 assertions. */
export function signsAssertions(ledger: Ledger, keys: PublicKey[]): boolean {
  return [...siteList(ledger, 'keys'), ...keys.map(({ name }) => name)].some((name) =>
    name.startsWith('rsa-'),
  );
}

export const missingKeyNames = (ledger: Ledger, keys: PublicKey[]): string[] =>
  siteList(ledger, 'keys').filter((name) => !keys.some((key) => key.name === name));

/** Also for a ledger that names no keys yet, whose status indexes show that there was one. */
export function droppedKeys(ledger: Ledger, site: Pick<Site, 'keys'>, file: string): Problem[] {
  const folder = posix.dirname(file);
  if (!signsCredentials(site) && recordedIndexes(ledger).byAward.size > 0) {
    return [
      {
        code: 'dropped-keys',
        file,
        message:
          'The site has published signed credentials and now has no Ed25519 key, so every one of them would stop verifying.',
        remedy:
          `Put the keys back in ${folder}/, from git's history if need be. To replace a lost or leaked key, then run "badgewright keys rotate".\n` +
          `If no signed build was ever deployed, put back ${file} as it was before the first one.`,
        actions: [{ name: 'rotateKey' }],
      },
    ];
  }
  const compromised = siteList(ledger, 'compromised');
  return problemsFor(missingKeyNames(ledger, site.keys), 'keys', (name) => {
    const [effect, state] = compromised.includes(name)
      ? ['verifiers could no longer tell that it is compromised', '"state: compromised"']
      : [
          'saved credentials that it signed would stop verifying',
          '"state: retired" if another key has taken its place',
        ];
    return {
      code: 'dropped-keys',
      file: keysFile(folder),
      message: `The published key ${name} would disappear, and ${effect}.`,
      remedy: `Put its entry back, from git's history if need be, with ${state}.\n${ifNeverDeployed(name)}`,
      actions: [{ name: 'forget', id: name }],
    };
  });
}

export function retrustedKeys(ledger: Ledger, { keys }: Site, file: string): Problem[] {
  const compromised = siteList(ledger, 'compromised');
  const retrusted = keys.filter(({ name, state }) => state !== 'compromised' && compromised.includes(name));
  return problemsFor(retrusted, 'keys', ({ name, state }) => ({
    code: 'compromised-key',
    file: keysFile(posix.dirname(file)),
    message: `The key ${name} was marked compromised, and is now ${state}. Whatever someone forges with it would verify.`,
    remedy: `Run "badgewright keys compromised ${name}".`,
    actions: [{ name: 'markCompromised', id: name }],
  }));
}
