/** The service's own LTI keys. Each is made when first needed, and kept beside the database. */
import { createHmac, createPrivateKey, createPublicKey, generateKeyPair, type KeyObject } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { calculateJwkThumbprint, type JWK } from 'jose';
import type { Platform } from '../../../content/index.ts';
import { stateFolder } from '../../../storage/index.ts';
import type { Ground } from '../service.ts';
import { randomToken } from '../tokens.ts';

async function kept({ home }: Ground, name: string, make: () => string | Promise<string>): Promise<string> {
  const path = join(stateFolder(home.root, 'service'), name);
  const made = existsSync(path) ? undefined : await make();
  // Another request may have made it meanwhile.
  if (made !== undefined && !existsSync(path)) {
    writeFileSync(`${path}.new`, made, { mode: 0o600, flush: true });
    renameSync(`${path}.new`, path);
  }
  return readFileSync(path, 'utf8');
}

async function makeKey(): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

/** It signs only the requests for access tokens, and never a badge. */
export async function toolKey(ground: Ground): Promise<{ privateKey: KeyObject; publicJwk: JWK }> {
  const privateKey = createPrivateKey(await kept(ground, 'lti-key.pem', makeKey));
  const jwk = createPublicKey(privateKey).export({ format: 'jwk' }) as JWK;
  return {
    privateKey,
    publicJwk: { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: 'RS256', use: 'sig' },
  };
}

/** For LTI 1.1. It is derived, so service.yaml holds none, and one platform's tells nothing of another's. */
export async function sharedSecret(ground: Ground, { id, secretVersion = 1 }: Platform): Promise<string> {
  const given = ground.home.env.BADGEWRIGHT_LTI_SECRET?.trim() ?? '';
  const root = given || (await kept(ground, 'lti-secret', randomToken));
  return createHmac('sha256', root).update(`${id} ${secretVersion}`).digest('hex');
}
