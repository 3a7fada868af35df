import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { formatDateTime, parseLooseDate } from '../../checks/dates.ts';
import { imageOf, linkOf, textOf, textOrNumberOf, unlessBlank, withoutBlanks } from '../../details.ts';
import type { Alignment, BadgeDetails, Evidence, IssuerDetails } from '../../report.ts';

/** A bare address stands for a node with that id. */
function asNode(value: unknown): JsonObject {
  return isObject(value) ? value : { id: value };
}

function listOf<T>(values: unknown, convert: (value: unknown) => T | undefined): T[] {
  return asArray(values).flatMap((value) => convert(value) ?? []);
}

export function badgeDetails(assertion: JsonObject, badge: JsonObject): BadgeDetails {
  return withoutBlanks({
    id: idOf(assertion),
    name: textOrNumberOf(badge.name),
    description: textOf(badge.description),
    image: imageOf(assertion.image) ?? imageOf(badge.image),
    criteria: unlessBlank({
      url: linkOf(badge.criteria),
      narrative: textOf(asNode(badge.criteria).narrative),
    }),
    narrative: textOf(assertion.narrative),
    evidence: listOf(assertion.evidence, evidenceDetails),
    // Moodle writes the plural.
    alignment: listOf(badge.alignment ?? badge.alignments, alignmentDetails),
    tags: listOf(badge.tags, textOrNumberOf),
    issuedOn: formatDateTime(parseLooseDate(assertion.issuedOn)),
    expires: formatDateTime(parseLooseDate(assertion.expires)),
  });
}

function evidenceDetails(value: unknown): Evidence | undefined {
  const evidence = asNode(value);
  return unlessBlank({
    url: linkOf(evidence),
    name: textOf(evidence.name),
    description: textOf(evidence.description),
    narrative: textOf(evidence.narrative),
    genre: textOf(evidence.genre),
    audience: textOf(evidence.audience),
  });
}

function alignmentDetails(value: unknown): Alignment | undefined {
  const { targetUrl, targetName, targetFramework } = asNode(value);
  return unlessBlank({
    url: linkOf(targetUrl),
    name: textOf(targetName),
    framework: textOf(targetFramework),
  });
}

/** What a profile says of itself, without the id, which anyone can copy. */
export function claimedIssuer(profile: unknown): IssuerDetails {
  const issuer = asNode(profile);
  return withoutBlanks({
    name: textOrNumberOf(issuer.name),
    description: textOf(issuer.description),
    url: linkOf(issuer.url),
    email: textOf(issuer.email),
    image: imageOf(issuer.image),
  });
}
