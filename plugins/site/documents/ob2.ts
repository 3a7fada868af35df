/** The catalog as Open Badges 2.0 documents. Undefined properties fall away when they are serialised. */
import {
  editionIn,
  otherEditions,
  standingOf,
  type Alignment,
  type Award,
  type Catalog,
  type Edition,
  type Endorsement,
  type Evidence,
  type Related,
  type Revocation,
  type Site,
} from '../../content/model/index.ts';
import { awardPaths, badgePaths, endorsementPath, paths, urlOf } from '../../formats/addresses.ts';
import { formatIdentityHash } from '../../formats/identity.ts';
import type { JsonObject } from '../../formats/json.ts';
import { publicKeyUrls } from '../signing/key-documents.ts';
import { ALWAYS, dateTimeOf, expiryDateOf, issueDateOf } from './dates.ts';
import { extensionProperties } from './extensions.ts';
import { placeholderBadge, placeholderExpiry } from './placeholder.ts';

const CONTEXT = 'https://w3id.org/openbadges/v2';

export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function issuerProfile(site: Site): JsonObject {
  const { name, url, email, description, image } = site.issuer;
  return {
    '@context': CONTEXT,
    type: 'Issuer',
    id: urlOf(site, paths.issuer),
    name,
    url,
    email,
    description,
    image: image && urlOf(site, paths.issuerImage),
    // On a shared host, only what lies under the site's own path may speak for this issuer.
    verification: { type: 'VerificationObject', startsWith: site.url },
    publicKey: publicKeyUrls(site),
    revocationList: urlOf(site, paths.revocations),
    endorsement: unlessEmpty(site.issuer.endorsements),
    ...extensionProperties(site, site.issuer.extensions),
  };
}

function relatedBadge(site: Site, related: Related): JsonObject {
  const id = 'badge' in related ? urlOf(site, badgePaths(related.badge.slug).badgeClass) : related.url;
  const { version, language } = 'badge' in related ? related.badge : related;
  return { id, version, '@language': language };
}

export function alignmentEntry({ name, url, description, framework, code }: Alignment): JsonObject {
  return {
    targetName: name,
    targetUrl: url,
    targetDescription: description,
    targetFramework: framework,
    targetCode: code,
  };
}

export function badgeClass(site: Site, badge: Edition): JsonObject {
  const at = badge.paths;
  return {
    '@context': CONTEXT,
    '@language': badge.language,
    type: 'BadgeClass',
    id: urlOf(site, at.badgeClass),
    name: badge.name,
    description: badge.description,
    image: urlOf(site, at.png),
    criteria: { id: urlOf(site, at.page), narrative: badge.criteria },
    issuer: urlOf(site, paths.issuer),
    tags: unlessEmpty(badge.tags),
    alignment: unlessEmpty(badge.alignment.map(alignmentEntry)),
    version: badge.version,
    related: unlessEmpty([
      ...otherEditions(badge).map(({ paths: other, language }) => ({
        id: urlOf(site, other.badgeClass),
        '@language': language,
      })),
      ...badge.related.map((related) => relatedBadge(site, related)),
    ]),
    endorsement: unlessEmpty(badge.endorsements),
    ...extensionProperties(site, { ...badge.extensions, location: badge.location }),
  };
}

function evidenceEntry({ url, name, description, narrative, genre, audience }: Evidence): JsonObject {
  return { type: 'Evidence', id: url, name, description, narrative, genre, audience };
}

/** Nothing else may remain: validators that overlook `revoked` then still refuse the badge. */
export function revokedAssertion(site: Site, id: string, reason?: string): JsonObject {
  const url = urlOf(site, awardPaths(id).assertion);
  return { '@context': CONTEXT, type: 'Assertion', id: url, revoked: true, revocationReason: reason };
}

/** This version knows no pause, so a suspended award is revoked for as long as that lasts. */
function revocationOf({ revoked, suspended }: Award): Revocation | undefined {
  return (
    revoked ?? (suspended && { reason: suspended.reason ? `Suspended: ${suspended.reason}` : 'Suspended' })
  );
}

export function assertion(site: Site, award: Award): JsonObject {
  const revocation = revocationOf(award);
  if (revocation) return revokedAssertion(site, award.id, revocation.reason);
  const at = awardPaths(award.id);
  return {
    '@context': CONTEXT,
    type: 'Assertion',
    id: urlOf(site, at.assertion),
    recipient: {
      type: 'email',
      hashed: true,
      salt: award.recipient.salt,
      identity: formatIdentityHash(award.recipient),
      name: award.name,
    },
    badge: urlOf(site, editionIn(award.badge, award.language).paths.badgeClass),
    verification: { type: 'HostedBadge' },
    issuedOn: issueDateOf(site, award),
    expires: expiryDateOf(site, award),
    image: urlOf(site, at.png),
    narrative: award.narrative,
    evidence: unlessEmpty(award.evidence.map(evidenceEntry)),
    endorsement: unlessEmpty(award.endorsements),
    ...extensionProperties(site, award.extensions),
  };
}

/** A signed assertion must be whole, since verifiers reach the issuer's key and revocation list through its badge. */
export function assertionToSign(site: Site, award: Award): JsonObject {
  const revocation = revocationOf(award);
  if (!revocation) return assertion(site, award);
  const at = awardPaths(award.id);
  const page = urlOf(site, at.page);
  return {
    ...revokedAssertion(site, award.id, revocation.reason),
    recipient: { type: 'url', hashed: false, identity: `${page}#withheld` },
    badge: {
      type: 'BadgeClass',
      // Not a web address, which verifiers would fetch in place of what is embedded.
      id: 'urn:uuid:6f1d0c52-8b7e-4a39-9c44-2e5b7a90d3f1',
      ...placeholderBadge(award),
      image: urlOf(site, at.png),
      issuer: urlOf(site, paths.issuer),
    },
    issuedOn: ALWAYS,
    expires: placeholderExpiry(award),
  };
}

export function endorsement(
  site: Site,
  { slug, subject, comment, issued, revoked }: Endorsement,
): JsonObject {
  const head = { '@context': CONTEXT, type: 'Endorsement', id: urlOf(site, endorsementPath(slug)) };
  if (revoked) return { ...head, revoked: true, revocationReason: revoked.reason };
  return {
    ...head,
    claim: { id: subject, endorsementComment: comment },
    issuer: urlOf(site, paths.issuer),
    issuedOn: dateTimeOf(site, issued),
    verification: { type: 'HostedBadge' },
  };
}

/**
 * Anyone can read the list, and an id from it leads to the earner's name once a suspension is over. So an unlisted
 * award's suspension is there only if a signed assertion may exist, whose verifiers look nowhere else.
 */
function publicRevocationOf(site: Site, award: Award): Revocation | undefined {
  if (award.listed || standingOf(award) !== 'suspended') return revocationOf(award);
  return site.keys.some(({ type }) => type === 'rsa') ? {} : undefined;
}

export function revocationList({ site, awards, erased, forgotten, endorsements }: Catalog): JsonObject {
  const entry = (path: string, revoked: Award['revoked']) =>
    revoked ? [{ id: urlOf(site, path), revocationReason: revoked.reason }] : [];
  return {
    '@context': CONTEXT,
    type: 'RevocationList',
    id: urlOf(site, paths.revocations),
    issuer: urlOf(site, paths.issuer),
    revokedAssertions: [
      ...awards.flatMap((award) => entry(awardPaths(award.id).assertion, publicRevocationOf(site, award))),
      ...[...erased, ...forgotten].flatMap((id) => entry(awardPaths(id).assertion, {})),
      ...endorsements.flatMap(({ slug, revoked }) => entry(endorsementPath(slug), revoked)),
    ],
  };
}
