import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { imageOf, linkOf, present, textOf, textOrNumberOf } from '../../details.ts';
import type { Alignment, BadgeDetails, Evidence, IssuerDetails } from '../../report.ts';
import { formatDateTime, parseLooseDate } from '../../checks/dates.ts';
import { withId } from './terms.ts';

/** A bare address stands for a node with that id. */
function asNode(value: unknown): JsonObject {
  return isObject(value) ? value : { id: value };
}

function listOf<T>(values: unknown, convert: (value: unknown) => T | undefined): T[] {
  return asArray(values).flatMap((value) => convert(value) ?? []);
}

export function badgeDetails(assertion: JsonObject, badge: JsonObject): BadgeDetails {
  return {
    ...present({
      id: idOf(assertion),
      name: textOrNumberOf(badge.name),
      description: textOf(badge.description),
      image: imageOf(assertion.image) ?? imageOf(badge.image),
      criteria: present({ url: linkOf(badge.criteria), narrative: textOf(asNode(badge.criteria).narrative) }),
      narrative: textOf(assertion.narrative),
      evidence: listOf(assertion.evidence, evidenceDetails),
      // Moodle writes the plural.
      alignment: listOf(badge.alignment ?? badge.alignments, alignmentDetails),
      tags: listOf(badge.tags, textOrNumberOf),
      issuedOn: formatDateTime(parseLooseDate(assertion.issuedOn)),
      expires: formatDateTime(parseLooseDate(assertion.expires)),
    }),
  };
}

function evidenceDetails(value: unknown): Evidence | undefined {
  const evidence = asNode(value);
  return present({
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
  return present({ url: linkOf(targetUrl), name: textOf(targetName), framework: textOf(targetFramework) });
}

export function issuerDetails(issuer: JsonObject): IssuerDetails {
  return {
    ...present({
      id: idOf(issuer),
      name: textOrNumberOf(issuer.name),
      description: textOf(issuer.description),
      url: linkOf(issuer.url),
      email: textOf(issuer.email),
      image: imageOf(issuer.image),
    }),
  };
}

/** What a profile says of itself, without the id, which anyone can copy. */
export function claimedIssuer(issuer: JsonObject = {}): IssuerDetails {
  return issuerDetails(withId(issuer, undefined));
}
