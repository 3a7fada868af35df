/** From the address of an h-badge to an Open Badges assertion that says the same. */
import { formatIdentityHash } from '../formats/identity.ts';
import type { JsonObject } from '../formats/json.ts';
import { formatDateTime } from './checks/dates.ts';
import type { Message } from './finding.ts';
import { read as fetchAddress } from './inputs/address.ts';
import { toInput } from './inputs/input.ts';
import { wordReport } from './messages/index.ts';
import { read } from './read.ts';
import { readers } from './readers.ts';
import type { Report } from './report.ts';
import { Session, type VerifyOptions } from './session.ts';
import { choose } from './standards/h-badge/choose.ts';
import { checkRules, type SoundHBadge } from './standards/h-badge/rules.ts';
import { withoutFragment } from './web-address.ts';

/** `report` says why there is no assertion. `notes` are doubts about the record that the page links. */
export type Bridged = { assertion: JsonObject; notes: Message[] } | { assertion?: undefined; report: Report };

export async function bridge(
  url: string,
  version: AssertionVersion,
  options: VerifyOptions = {},
): Promise<Bridged> {
  const session = new Session(options, readers);
  const page = await fetchAddress(toInput(url), session);
  const chosen = page && choose(page, session);
  if (!page?.url || !chosen) return { report: wordReport(session.report()) };

  const sound = chosen.badge && checkRules(chosen.badge, page.url, session);
  if (chosen.badge && !sound) return { report: wordReport(session.report()) };

  // Bridging must not give a withdrawn or expired award a fresh start.
  const linked = session.nested();
  if (chosen.assertion) await read(page, linked);
  const report = wordReport(linked.report());
  if (['invalid', 'revoked'].includes(report.verdict)) return { report };
  if (!sound) {
    session.undetermined('input', 'h-badge.none');
    return { report: wordReport(session.report()) };
  }
  const doubts = report.checks.filter(({ status }) => status === 'failed' || status === 'undetermined');
  return {
    assertion: assertionWriters[version]({ ...sound, expires: report.badge.expires }),
    notes: [...doubts, ...report.warnings],
  };
}

interface Award extends SoundHBadge {
  /** h-badge has no expiry, but an assertion that the page links may. */
  expires?: string;
}

function identityOf({ recipient }: Award): { identity: string; salt?: string } {
  if (typeof recipient === 'string') return { identity: recipient };
  return { identity: formatIdentityHash(recipient), salt: recipient.salt || undefined };
}

/** In both versions the page stands for criteria and evidence that an h-badge leaves out. */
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

const assertionWriters = { '0.5': toOb05, '2.0': toOb2 };

export type AssertionVersion = keyof typeof assertionWriters;
