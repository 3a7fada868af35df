/** An award as the claims of a semantic CWT, before it is signed. Each byte here makes the printed code denser. */
import { hash } from 'node:crypto';
import { editionIn, type Award, type Catalog } from '../../content/model/index.ts';
import { awardPaths, urlOf } from '../../formats/addresses.ts';
import { cwtClaim, statusKey, type Claims } from '../../formats/cbor/cwt.ts';
import { didWebOf } from '../../formats/did-web.ts';
import { CONTEXT } from '../../formats/json-ld/ob3-context.ts';
import type { StatusPurpose } from '../../formats/status-list.ts';
import { expiryDateOf, issueDateOf } from './dates.ts';
import { hashedAddress } from './ob3.ts';
import { statusPlace } from './status-lists.ts';

const SHORT_NAME_BYTES = 120;

const seconds = (instant: string): number => Math.floor(Date.parse(instant) / 1000);

function shortened(name: string): string {
  if (Buffer.byteLength(name) <= SHORT_NAME_BYTES) return name;
  // Only whole characters are written, and the ellipsis takes three bytes.
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(SHORT_NAME_BYTES - 3));
  return `${name.slice(0, read).trimEnd()}…`;
}

function status(catalog: Catalog, award: Award, purpose: StatusPurpose): Map<number, unknown> {
  const { bit, list } = statusPlace(catalog, award.id, purpose);
  return new Map<number, unknown>().set(statusKey.index, bit).set(statusKey.url, list);
}

/** `nbf` and `exp` are numbers, which tell the issuer's day only in UTC. */
function datesWithOffset({ site }: Catalog, award: Award): object {
  const dates = { validFrom: issueDateOf(site, award), validUntil: expiryDateOf(site, award) };
  return Object.fromEntries(Object.entries(dates).filter(([, date]) => date && !date.endsWith('Z')));
}

function claims(catalog: Catalog, award: Award, subject: object, dates?: object): Claims {
  const page = urlOf(catalog.site, awardPaths(award.id).page);
  const all: Claims = new Map();
  all.set(cwtClaim.iss, didWebOf(catalog.site.url));
  all.set(cwtClaim.nbf, seconds(award.issued.instant));
  if (award.expires) all.set(cwtClaim.exp, seconds(award.expires.instant));
  all.set(cwtClaim.cti, Uint8Array.from(hash('sha256', page, 'buffer').subarray(0, 16)));
  all.set(cwtClaim.status, status(catalog, award, 'revocation'));
  all.set('suspension', status(catalog, award, 'suspension'));
  // Not an OpenBadgeCredential, which would need the badge's description and criteria.
  return all.set('vc', {
    '@context': CONTEXT,
    id: page,
    type: ['VerifiableCredential'],
    ...dates,
    credentialSubject: { type: 'AchievementSubject', ...subject },
  });
}

/** The fullest first. The award's page, which each of them names, has what a later one leaves out. */
export function* compactDrafts(catalog: Catalog, award: Award): Iterable<Claims> {
  const badge = editionIn(award.badge, award.language);
  const names = (write: (name: string) => string = String) => ({
    ...(award.name && { name: write(award.name) }),
    achievement: { name: write(badge.name) },
  });
  const subject = { ...names(), identifier: [hashedAddress(award)] };
  yield claims(catalog, award, subject, datesWithOffset(catalog, award));
  yield claims(catalog, award, subject);
  yield claims(catalog, award, names());
  yield claims(catalog, award, names(shortened));
}
