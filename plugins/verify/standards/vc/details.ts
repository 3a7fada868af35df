import { HOURS_RESULT } from '../../../formats/achievement-types.ts';
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { formatDateTime, parseLooseDate } from '../../checks/dates.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import { imageOf, textOf, textOrNumberOf, withoutBlanks } from '../../details.ts';
import type { BadgeDetails, Result } from '../../report.ts';
import type { Session } from '../../session.ts';
import { badgeDetails, claimedIssuer } from '../ob2/details.ts';
import { claimedValidity } from './secured.ts';
import { earnerNameIn } from './subject.ts';
import { achievementOf, kindOf, subjectsOf, validityOf } from './terms.ts';

/** Puts what the credential says into the report. The issuer's id follows once it is proved. */
export function describe({ document: credential, jws }: Secured, session: Session): void {
  session.issuer = claimedIssuer(credential.issuer);
  session.earnerName = earnerNameIn(credential);
  session.badge = {
    ...(kindOf(credential) === 'badge' ? achievementDetails(credential) : claimDetails(credential)),
    ...withoutBlanks({
      issuedOn: formatDateTime(parseLooseDate(credential.awardedDate) ?? validityOf(credential).from),
      expires: formatDateTime(validityOf(credential, claimedValidity(jws)).until),
    }),
  };
}

/** An achievement is the badge class of 2.0, but for a few names. */
function achievementDetails(credential: JsonObject): BadgeDetails {
  const achievement = achievementOf(credential);
  const subject = subjectsOf(credential)[0];
  const { evidence, image } = credential;
  const details = badgeDetails(
    { id: idOf(credential), evidence, image, narrative: subject?.narrative },
    { ...achievement, name: textOf(achievement.name) ?? credential.name, tags: achievement.tag },
  );
  return { ...details, ...courseDetails(subject ?? {}, achievement) };
}

function claimDetails(credential: JsonObject): BadgeDetails {
  const subjects = asArray(credential.credentialSubject).map((one) => (isObject(one) ? one : { id: one }));
  const ownType = asArray(credential.type).find((type) => type !== 'VerifiableCredential');
  return withoutBlanks({
    id: idOf(credential),
    name: textOf(credential.name) ?? textOf(ownType),
    description: textOf(credential.description),
    image: imageOf(credential.image),
    claims: subjects.length > 1 ? { subjects } : subjects[0],
  });
}

/** Some issuers write their numbers as text. */
function amountOf(value: unknown): number | undefined {
  const text = textOrNumberOf(value) ?? '';
  return /^\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function linked(link: unknown, nodes: unknown): JsonObject {
  const id = idOf(link);
  const node = id === undefined ? undefined : asArray(nodes).find((each) => idOf(each) === id);
  return isObject(node) ? node : {};
}

function resultOf({ value, achievedLevel, status }: JsonObject, description: JsonObject): Result[] {
  const { name, resultType, rubricCriterionLevel } = description;
  const written = textOrNumberOf(value);
  const parts = [
    resultType === 'Percent' && amountOf(value) !== undefined ? `${written ?? ''}%` : written,
    textOf(linked(achievedLevel, rubricCriterionLevel).name),
    textOf(status),
  ].filter((part) => part !== undefined);
  if (parts.length === 0) return [];
  return [
    { ...withoutBlanks({ name: name === 'Result' ? undefined : textOf(name) }), value: parts.join(', ') },
  ];
}

/** The kind, hours, credits and results that an Open Badges 3.0 credential states. */
function courseDetails(subject: JsonObject, achievement: JsonObject): BadgeDetails {
  const results = asArray(subject.result)
    .filter(isObject)
    .map((result) => ({
      result,
      description: linked(result.resultDescription, achievement.resultDescription),
    }));
  const hours = results.find(
    ({ result, description }) =>
      description.resultType === HOURS_RESULT && amountOf(result.value) !== undefined,
  );
  return withoutBlanks({
    achievementType: textOf(achievement.achievementType),
    hours: amountOf(hours?.result.value),
    creditsEarned: amountOf(subject.creditsEarned),
    creditsAvailable: amountOf(achievement.creditsAvailable),
    results: results
      .filter((each) => each !== hours)
      .flatMap(({ result, description }) => resultOf(result, description)),
  });
}
