/** The endorsements of Open Badges 3.0, which are credentials themselves. Like those of 2.0, they cannot change a verdict. */
import { asArray, hasType, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { decodeJws } from '../../../formats/jws.ts';
import { endorsementsIn, type FoundEndorsement } from '../../checks/endorsements/find.ts';
import type { Session } from '../../session.ts';
import { describe } from './details.ts';
import { checkSchemas } from './schemas.ts';
import { checkAuthenticity, credentialInJws } from './secured.ts';
import { checkStatus } from './status/index.ts';
import { achievementOf, kindOf } from './terms.ts';

export async function checkEndorsements(credential: JsonObject, session: Session): Promise<void> {
  const issuer = isObject(credential.issuer) ? credential.issuer : { id: credential.issuer };
  const badge = achievementOf(credential);
  const found = endorsementsIn({ award: credential, badge, issuer }, (node) => [
    ...asArray(node.endorsement),
    ...asArray(node.endorsementJwt),
  ]).map((one) => ({ ...one, subjects: one.subjects.flatMap((subject) => withBadgeClass(subject, badge)) }));
  if (found.length === 0) return;
  const { checkEachEndorsement } = await import('../../checks/endorsements/check.ts');
  await checkEachEndorsement(found, judge, idOf(issuer), session);
}

/** An achievement that names its own 2.0 BadgeClass, at a URL below its id, may be endorsed under either. */
function withBadgeClass(
  subject: FoundEndorsement['subjects'][number],
  { related }: JsonObject,
): FoundEndorsement['subjects'] {
  const { about, id: home } = subject;
  if (about !== 'badge' || !home?.endsWith('/')) return [subject];
  const ids = asArray(related)
    .filter((other) => hasType(other, 'https://w3id.org/openbadges#BadgeClass'))
    .map(idOf)
    .filter((id) => id?.startsWith(home) && !id.slice(home.length).includes('/'));
  return [subject, ...ids.map((id) => ({ about, id }))];
}

/** Endorsements that it carries in turn are not followed. */
async function judge(link: unknown, session: Session): Promise<JsonObject | undefined> {
  const jws = typeof link === 'string' ? decodeJws(link) : undefined;
  const secured = jws ? credentialInJws(jws) : { document: isObject(link) ? link : {} };
  const { document } = secured;
  if (kindOf(document) !== 'endorsement') {
    session.fail('structure', 'credential.no-endorsement');
    return undefined;
  }
  describe(secured, session);
  if (await checkAuthenticity(secured, session)) {
    await checkStatus(document, session);
    await checkSchemas(document, session);
  }
  return { id: idOf(document), claim: document.credentialSubject, issuedOn: session.badge.issuedOn };
}
