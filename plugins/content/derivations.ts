/** Ids, salts and earner keys. Published awards depend on every byte here: never change them. */
import { hash } from 'node:crypto';
import { base32crockford } from '@scure/base';
import type { HashedIdentity } from '../formats/identity.ts';

// A JSON array keeps the parts apart, and its first item keeps the purposes apart.
const encode = (purpose: string, ...parts: string[]): string =>
  JSON.stringify([`badgewright/${purpose}/1`, ...parts]);

function sixteenCharacters(text: string): string {
  return base32crockford.encode(hash('sha256', text, 'buffer').subarray(0, 10)).toLowerCase();
}

/** `email` is normalised, and `issued` is as `parseDate` returns it, so the site's time zone plays no part. */
export function deriveId(idSeed: string, slug: string, email: string, issued: string): string {
  return sixteenCharacters(encode('id', idSeed, slug, email, issued));
}

export function deriveSalt(idSeed: string, id: string): string {
  return sixteenCharacters(encode('salt', idSeed, id));
}

export function deriveEarner(idSeed: string, email: string): string {
  return sixteenCharacters(encode('earner', idSeed, email)).slice(0, 13);
}

/** What `hashEmail` gives for the award's salt, at the speed of Node's own hash. */
export function deriveRecipient(idSeed: string, id: string, email: string): HashedIdentity {
  const salt = deriveSalt(idSeed, id);
  return { algorithm: 'sha256', hex: hash('sha256', email + salt), salt };
}
