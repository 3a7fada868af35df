import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { imageOf, present, textOf } from '../details.ts';
import { badgeDetails, issuerDetails } from '../ob2/details.ts';
import type { BadgeDetails } from '../report.ts';
import type { Session } from '../session.ts';
import { formatDateTime } from '../steps/dates.ts';
import { achievementOf, kindOf, parseMoment, subjectsOf, validityOf } from './terms.ts';

/** Puts what the credential says into the report. */
export function describe(credential: JsonObject, session: Session): void {
  const { issuer } = credential;
  const { from, until } = validityOf(credential);
  session.issuer = issuerDetails(isObject(issuer) ? issuer : { id: issuer });
  session.badge = {
    ...(kindOf(credential) === 'badge' ? achievementDetails(credential) : claimDetails(credential)),
    ...present({
      issuedOn: formatDateTime(parseMoment(credential.awardedDate) ?? from),
      expires: formatDateTime(until),
    }),
  };
}

/** An achievement is the badge class of 2.0, but for a few names. */
function achievementDetails(credential: JsonObject): BadgeDetails {
  const achievement = achievementOf(credential);
  const subject = subjectsOf(credential)[0];
  const { evidence, image } = credential;
  return badgeDetails(
    { id: idOf(credential), evidence, image, narrative: subject?.narrative },
    { ...achievement, tags: achievement.tag },
  );
}

function claimDetails(credential: JsonObject): BadgeDetails {
  const subjects = asArray(credential.credentialSubject).map((one) => (isObject(one) ? one : { id: one }));
  const ownType = asArray(credential.type).find((type) => type !== 'VerifiableCredential');
  return {
    ...present({
      id: idOf(credential),
      name: textOf(credential.name) ?? textOf(ownType),
      description: textOf(credential.description),
      image: imageOf(credential.image),
      claims: subjects.length > 1 ? { subjects } : subjects[0],
    }),
  };
}
