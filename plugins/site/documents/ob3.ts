/** The catalog as Open Badges 3.0 credentials, before they are signed. */
import {
  editionIn,
  isInForce,
  otherEditions,
  type Award,
  type Catalog,
  type Edition,
  type Evidence,
  type Related,
  type Site,
} from '../../content/model/index.ts';
import { awardPaths, badgePaths, paths, urlOf } from '../../formats/addresses.ts';
import { didWebOf } from '../../formats/did-web.ts';
import { formatIdentityHash } from '../../formats/identity.ts';
import type { JsonObject } from '../../formats/json.ts';
import { CONTEXT, endorsementJwtTerm } from '../../formats/json-ld/ob3-context.ts';
import { courseProperties } from './course.ts';
import { ALWAYS, expiryDateOf, issueDateOf } from './dates.ts';
import { alignmentEntry, unlessEmpty } from './ob2.ts';
import { placeholderBadge, placeholderExpiry } from './placeholder.ts';
import { statusEntry } from './status-lists.ts';

const imageAt = (site: Site, path: string): JsonObject => ({ id: urlOf(site, path), type: 'Image' });

/** The standard's schema takes a language, a script and a region, but no variant such as `ca-valencia` has. */
const withoutVariant = (language?: string): string | undefined =>
  language?.replace(/-(\w{5,8}|\d\w{3})$/, '');

export function profile(site: Site): JsonObject {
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
  return { id, type: ['Related'], version, inLanguage: withoutVariant(language) };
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
    inLanguage: withoutVariant(badge.language),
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
        inLanguage: withoutVariant(language),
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

function endorsementsOf({ receivedEndorsements }: Catalog, path: string): JsonObject | undefined {
  const all = receivedEndorsements.get(path)?.map(({ secured }) => secured);
  return (
    all && {
      endorsement: unlessEmpty(all.filter((secured) => typeof secured !== 'string')),
      endorsementJwt: unlessEmpty(all.filter((secured) => typeof secured === 'string')),
    }
  );
}

function claims(catalog: Catalog, award: Award): JsonObject {
  const { site } = catalog;
  const badge = editionIn(award.badge, award.language);
  const course = courseProperties(site, badge, award);
  const endorsed = [paths.issuer, badge.paths.page, awardPaths(award.id).page].map((path) =>
    endorsementsOf(catalog, path),
  );
  const [ofIssuer, ofBadge, ofAward] = endorsed;
  return {
    ...(endorsed.some((node) => node?.endorsementJwt) && { '@context': [...CONTEXT, endorsementJwtTerm] }),
    issuer: { ...profile(site), ...course.issuer, ...ofIssuer },
    name: badge.name,
    description: badge.description,
    validFrom: issueDateOf(site, award),
    validUntil: expiryDateOf(site, award),
    credentialSubject: {
      id: award.did,
      type: ['AchievementSubject'],
      identifier: identifiers(award),
      narrative: award.narrative,
      ...course.subject,
      achievement: { ...achievement(site, badge), ...course.achievement, ...ofBadge },
    },
    evidence: unlessEmpty(award.evidence.map(evidenceEntry)),
    ...ofAward,
  };
}

/**
 * Well-formed, so that verifiers get as far as its status, yet without earner, badge or date. One that skips the
 * status still reads only that the award was revoked or suspended.
 */
function placeholderClaims(site: Site, award: Award): JsonObject {
  const page = urlOf(site, awardPaths(award.id).page);
  const badge = placeholderBadge(award);
  return {
    issuer: profile(site),
    name: badge.name,
    validFrom: ALWAYS,
    validUntil: placeholderExpiry(award),
    credentialSubject: {
      id: `${page}#withheld`,
      type: ['AchievementSubject'],
      achievement: { id: `${page}#revoked`, type: ['Achievement'], ...badge },
    },
  };
}

/** What is signed must be what is written, which has no undefined properties. */
export const asWritten = (document: JsonObject): JsonObject =>
  JSON.parse(JSON.stringify(document)) as JsonObject;

export function credential(catalog: Catalog, award: Award): JsonObject {
  const { site } = catalog;
  return asWritten({
    '@context': CONTEXT,
    id: urlOf(site, awardPaths(award.id).credential),
    type: ['VerifiableCredential', 'OpenBadgeCredential'],
    ...(isInForce(award) ? claims(catalog, award) : placeholderClaims(site, award)),
    credentialStatus: statusEntry(catalog, award.id),
  });
}
