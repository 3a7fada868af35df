/**
 * Private keys as text: a label, then each key as PKCS #8 in base64url, joined by full stops. That is one line of
 * characters which every CI service can store and mask. Issuers keep backups of it, so it stays readable for ever.
 */
import { createPrivateKey, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';

const LABEL = 'badgewright-private-key-1';

export function formatSecret(keys: KeyObject[]): string {
  const encoded = keys.map((key) => key.export({ type: 'pkcs8', format: 'der' }).toString('base64url'));
  // No line break follows, as GitLab will not mask a value that has one.
  return [LABEL, ...encoded].join('.');
}

/** A changed character can leave a key that parses, and whose signatures then fail. */
function signsSoundly(key: KeyObject): boolean {
  const [digest, probe] = [key.asymmetricKeyType === 'ed25519' ? null : 'sha256', Buffer.from(LABEL)];
  return verify(digest, probe, createPublicKey(key), sign(digest, probe, key));
}

/** Undefined if it is damaged. Takes what shells and secret boxes add, and several secrets one after another. */
export function parseSecret(text: string): KeyObject[] | undefined {
  const bare = text.replace(/\\+[nr]|[\s\u200B\\"'`“”‘’]/g, '').replace(/^(export)?BADGEWRIGHT_KEY[=:]/, '');
  const [before, ...secrets] = bare.split(`${LABEL}.`);
  if (before !== '') return undefined;
  try {
    const keys = secrets
      .flatMap((secret) => secret.split('.'))
      .map((key) => createPrivateKey({ key: Buffer.from(key, 'base64url'), type: 'pkcs8', format: 'der' }));
    return keys.every(signsSoundly) ? keys : undefined;
  } catch {
    return undefined;
  }
}

const privateMaterial = new RegExp(
  [
    /badgewright-private-key-\d+\.[\w-]{20}/,
    /PRIVATE KEY-----(?:\s|\\n)*[\w+/]{40}/,
    // The private member of a JWK, and of a Multikey.
    /(?<![\w-])d["']?\s*:\s*["']?[\w-]{43}/,
    /(?:secret|private)KeyMultibase["']?\s*:\s*["']?z\w{40}/,
    // How PKCS #8 begins in base64, for Ed25519, RSA and P-256.
    /MC4CAQAwBQYDK2VwBCIEI|IBADANBgkqhkiG9w0BAQEFAASC|MIGHAgEAMBMGByqGSM49AgEG/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** The number of the first line that holds a private key. */
export function privateKeyLine(text: string): number | undefined {
  const index = text.search(privateMaterial);
  return index === -1 ? undefined : text.slice(0, index).split('\n').length;
}
