import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { imageOf, linkOf, present, textOf } from '../details.ts';
import type { Alignment, BadgeDetails, Evidence, IssuerDetails } from '../report.ts';
import { formatDateTime, parseDateTime } from '../steps/dates.ts';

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
      name: textOf(badge.name),
      description: textOf(badge.description),
      image: imageOf(assertion.image) ?? imageOf(badge.image),
      criteria: present({ url: linkOf(badge.criteria), narrative: textOf(asNode(badge.criteria).narrative) }),
      narrative: textOf(assertion.narrative),
      evidence: listOf(assertion.evidence, evidenceDetails),
      alignment: listOf(badge.alignment, alignmentDetails),
      tags: listOf(badge.tags, textOf),
      issuedOn: formatDateTime(parseDateTime(assertion.issuedOn)),
      expires: formatDateTime(parseDateTime(assertion.expires)),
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
      name: textOf(issuer.name),
      description: textOf(issuer.description),
      url: linkOf(issuer.url),
      email: textOf(issuer.email),
      image: imageOf(issuer.image),
    }),
  };
}
