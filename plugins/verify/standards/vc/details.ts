import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { imageOf, textOf, withoutBlanks } from '../../details.ts';
import { badgeDetails, claimedIssuer } from '../ob2/details.ts';
import type { BadgeDetails } from '../../report.ts';
import type { Session } from '../../session.ts';
import { formatDateTime, parseLooseDate } from '../../checks/dates.ts';
import { courseDetails } from './course.ts';
import { earnerNameIn } from './earner.ts';
import { claimedValidity } from './secured.ts';
import { achievementOf, kindOf, subjectsOf, validityOf } from './terms.ts';
import type { Secured } from '../../checks/proofs/index.ts';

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
