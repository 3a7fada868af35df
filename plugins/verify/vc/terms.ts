/** Reading a credential's terms, whichever version of the data model it uses. */
import { asArray, hasType, isObject, type JsonObject } from '../../formats/json.ts';
import { parseDateTime } from '../steps/dates.ts';

export type Kind = 'badge' | 'endorsement' | 'other';

export const badgeTypes = ['OpenBadgeCredential', 'AchievementCredential'];

export function subjectsOf(credential: JsonObject): JsonObject[] {
  return asArray(credential.credentialSubject).filter(isObject);
}

/** What presents an achievement is held to the rules for a badge, whatever type it gives itself. */
export function kindOf(credential: JsonObject): Kind {
  const hasAchievement = subjectsOf(credential).some((subject) => hasType(subject, 'AchievementSubject'));
  if (hasType(credential, ...badgeTypes) || hasAchievement) return 'badge';
  return hasType(credential, 'EndorsementCredential') ? 'endorsement' : 'other';
}

export function achievementOf(credential: JsonObject): JsonObject {
  const achievement = subjectsOf(credential)[0]?.achievement;
  return isObject(achievement) ? achievement : {};
}

/** The data model reads a time without a zone as UTC. */
export function parseMoment(value: unknown): Date | undefined {
  return typeof value === 'string' ? (parseDateTime(value) ?? parseDateTime(`${value}Z`)) : undefined;
}

/** Where the terms of both versions are present, both hold. */
export function validityOf(credential: JsonObject): { from?: Date; until?: Date } {
  const inOrder = (...values: unknown[]) =>
    values.flatMap((value) => parseMoment(value) ?? []).sort((one, other) => +one - +other);
  return {
    from: inOrder(credential.validFrom, credential.issuanceDate).at(-1),
    until: inOrder(credential.validUntil, credential.expirationDate).at(0),
  };
}
