/** The endorsements of Open Badges 3.0, which are credentials themselves. They weigh as those of 2.0 do. */
import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { carriedBy } from '../endorsements/index.ts';
import { decodeJws } from '../jws/token.ts';
import type { Session } from '../session.ts';
import { checkAuthenticity } from './authenticity.ts';
import { describe } from './details.ts';
import { checkSchemas } from './schemas.ts';
import { credentialInJws } from './secured.ts';
import { checkStatus } from './status/index.ts';
import { achievementOf, kindOf } from './terms.ts';

export async function checkEndorsements(credential: JsonObject, session: Session): Promise<void> {
  const issuer = isObject(credential.issuer) ? credential.issuer : { id: credential.issuer };
  const carried = carriedBy({ award: credential, badge: achievementOf(credential), issuer }, (node) => [
    ...asArray(node.endorsement),
    ...asArray(node.endorsementJwt),
  ]);
  if (carried.length === 0) return;
  const { weighAll } = await import('../endorsements/weigh.ts');
  await weighAll(carried, judge, idOf(issuer), session);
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
