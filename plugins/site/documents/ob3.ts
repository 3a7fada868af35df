/** The catalog as Open Badges 3.0 credentials, before they are signed. */
import type { Award, Catalog, Evidence, Related, Site } from '../../content/catalog.ts';
import { editionIn, otherEditions, type Edition } from '../../content/editions.ts';
import { awardPaths, badgePaths, paths, urlOf } from '../../formats/addresses.ts';
import { didWebOf } from '../../formats/did-web.ts';
import { formatIdentityHash } from '../../formats/identity.ts';
import type { JsonObject } from '../../formats/json.ts';
import { ALWAYS } from './dateless.ts';
import { alignmentEntry, revokedPlaceholder, unlessEmpty } from './ob2.ts';
import { CREDENTIALS_CONTEXT, statusEntries } from './status-lists.ts';

export const CONTEXT = [CREDENTIALS_CONTEXT, 'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json'];

const imageAt = (site: Site, path: string): JsonObject => ({ id: urlOf(site, path), type: 'Image' });

function profile(site: Site): JsonObject {
  const { name, url, email, description, image } = site.issuer;
  return {
    id: didWebOf(site.url),
    type: ['Profile'],
    name,
    url,
    email,
    description,
    image: image && imageAt(site, paths.issuerImage),
  };
}

function relatedAchievement(site: Site, related: Related): JsonObject {
  const id = 'badge' in related ? urlOf(site, badgePaths(related.badge.slug).page) : related.url;
  const { version, language } = 'badge' in related ? related.badge : related;
  return { id, type: ['Related'], version, inLanguage: language };
}

function achievement(site: Site, badge: Edition): JsonObject {
  const at = badge.paths;
  return {
    id: urlOf(site, at.page),
    type: ['Achievement'],
    name: badge.name,
    description: badge.description,
    criteria: { id: `${urlOf(site, at.page)}#criteria`, narrative: badge.criteria || undefined },
    image: imageAt(site, at.png),
    tag: unlessEmpty(badge.tags),
    alignment: unlessEmpty(badge.alignment.map((each) => ({ type: ['Alignment'], ...alignmentEntry(each) }))),
    inLanguage: badge.language,
    version: badge.version,
    related: [
      {
        id: urlOf(site, at.badgeClass),
        type: ['Related', 'https://w3id.org/openbadges#BadgeClass'],
        version: 'Open Badges v2p0',
      },
      ...otherEditions(badge).map(({ paths: other, language }) => ({
        id: urlOf(site, other.page),
        type: ['Related'],
        inLanguage: language,
      })),
      ...badge.related.map((related) => relatedAchievement(site, related)),
    ],
  };
}

export function hashedAddress({ recipient }: Award): JsonObject {
  const identityHash = formatIdentityHash(recipient);
  return {
    type: 'IdentityObject',
    identityType: 'emailAddress',
    hashed: true,
    identityHash,
    salt: recipient.salt,
  };
}

/** A subject has no property for its name: the standard makes that one more identifier. */
function identifiers(award: Award): JsonObject[] {
  const { name } = award;
  return [
    hashedAddress(award),
    ...(name ? [{ type: 'IdentityObject', identityType: 'name', hashed: false, identityHash: name }] : []),
  ];
}

function evidenceEntry({ url, name, description, narrative, genre, audience }: Evidence): JsonObject {
  return { id: url, type: ['Evidence'], name, description, narrative, genre, audience };
}

function claims(site: Site, award: Award): JsonObject {
  const badge = editionIn(award.badge, award.language);
  return {
    name: badge.name,
    description: badge.description,
    validFrom: award.issued.instant,
    validUntil: award.expires?.instant,
    credentialSubject: {
      id: award.did,
      type: ['AchievementSubject'],
      identifier: identifiers(award),
      narrative: award.narrative,
      achievement: achievement(site, badge),
    },
    evidence: unlessEmpty(award.evidence.map(evidenceEntry)),
  };
}

/**
 * Well-formed, so that verifiers get as far as its status, yet without earner, badge or date. One that skips the
 * status still reads only that the award was revoked.
 */
function revokedClaims(site: Site, id: string): JsonObject {
  const page = urlOf(site, awardPaths(id).page);
  const { name, description, criteria } = revokedPlaceholder;
  return {
    name,
    validFrom: ALWAYS,
    credentialSubject: {
      id: `${page}#withheld`,
      type: ['AchievementSubject'],
      achievement: {
        id: `${page}#revoked`,
        type: ['Achievement'],
        name,
        description,
        criteria,
      },
    },
  };
}

/** Suspension changes the status list and nothing here. */
export function credential(catalog: Catalog, award: Award): JsonObject {
  const { site } = catalog;
  const document = {
    '@context': CONTEXT,
    id: urlOf(site, awardPaths(award.id).credential),
    type: ['VerifiableCredential', 'OpenBadgeCredential'],
    issuer: profile(site),
    ...(award.revoked ? revokedClaims(site, award.id) : claims(site, award)),
    credentialStatus: statusEntries(catalog, award.id),
  };
  // What is signed must be what is written, which has no undefined properties.
  return JSON.parse(JSON.stringify(document)) as JsonObject;
}
