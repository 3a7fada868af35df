/** An h-badge as an Open Badges assertion. Where it has no criteria or evidence, its page stands for them. */
import { formatIdentityHash } from '../../../formats/identity.ts';
import type { JsonObject } from '../../../formats/json.ts';
import { withoutFragment } from '../../web-address.ts';
import { formatDateTime } from '../../checks/dates.ts';
import type { SoundHBadge } from './rules.ts';

export interface Award extends SoundHBadge {
  /** h-badge has no expiry, but an assertion that the page links may. */
  expires?: string;
}

function identityOf({ recipient }: Award): { identity: string; salt?: string } {
  if (typeof recipient === 'string') return { identity: recipient };
  return { identity: formatIdentityHash(recipient), salt: recipient.salt || undefined };
}

function toOb05(award: Award): JsonObject {
  const { url, name, image, description, criteria = url, evidence = url, expires } = award;
  const { identity, salt } = identityOf(award);
  const issuer = { origin: new URL(award.issuer).origin, name: award.issuerName };
  return {
    recipient: identity,
    salt,
    evidence,
    issued_on: formatDateTime(award.issuedOn).replace('T00:00:00.000Z', ''),
    expires,
    badge: { version: '0.5.0', name, image, description, criteria, issuer },
  };
}

function toOb2(award: Award): JsonObject {
  const { url, name, image, description, criteria = url, evidence = url, expires } = award;
  const issuer = { id: award.issuer, type: 'Issuer', name: award.issuerName, url: award.issuer };
  // The badge class has no address of its own, and in JSON-LD it must not share the assertion's id.
  const id = `${withoutFragment(url)}#badge-class-${encodeURIComponent(name)}`;
  return {
    '@context': 'https://w3id.org/openbadges/v2',
    id: url,
    type: 'Assertion',
    recipient: {
      type: 'email',
      hashed: typeof award.recipient !== 'string',
      ...identityOf(award),
      name: award.earnerName,
    },
    badge: { id, type: 'BadgeClass', name, description, image, criteria, issuer },
    verification: { type: 'HostedBadge' },
    issuedOn: formatDateTime(award.issuedOn),
    expires,
    evidence,
  };
}

export const assertionWriters = { '0.5': toOb05, '2.0': toOb2 };

export type AssertionVersion = keyof typeof assertionWriters;
