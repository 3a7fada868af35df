/** A Verifiable Credential, of which an Open Badges 3.0 badge is one kind. */
import { asArray, hasType, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { decodeJws, type Jws } from '../../../formats/jws.ts';
import { endorsementsIn, type FoundEndorsement } from '../../checks/endorsements/find.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { describe } from './details.ts';
import { checkAuthenticity, credentialInJws, tokenInEnvelope } from './secured.ts';
import { checkStatus } from './status/index.ts';
import { checkSubject } from './subject.ts';
import { achievementOf, kindOf } from './terms.ts';

export async function verifyCredential(secured: Secured, session: Session): Promise<void> {
  const { document } = secured;
  const isBadge = kindOf(document) === 'badge';
  session.format = isBadge ? 'ob3' : 'vc';
  const isAuthentic = await checkCredential(secured, session);
  if (hasType(document, 'ClrCredential')) session.undetermined('credential', 'credential.learner-record');
  checkSubject(document, session);
  if (isAuthentic && isBadge) await checkEndorsements(document, session);
}

/** What a badge and an endorsement share. Resolves to whether its issuer signed it. */
async function checkCredential(secured: Secured, session: Session): Promise<boolean> {
  describe(secured, session);
  // Until the issuer is known to have signed them, the addresses in a credential are anybody's.
  if (!(await checkAuthenticity(secured, session))) return false;
  await checkStatus(secured.document, session);
  await checkSchemas(secured.document, session);
  return true;
}

export async function read({ json }: Input, session: Session): Promise<Input | undefined> {
  const document = isObject(json) ? json : {};
  const token = tokenInEnvelope(document);
  if (token) return toInput(token);
  if (hasType(document, 'EnvelopedVerifiableCredential')) {
    session.undetermined('input', 'presentation.unsupported-envelope');
  } else await verifyCredential({ document }, session);
  return undefined;
}

export function verifySigned(jws: Jws, session: Session): Promise<void> {
  return verifyCredential(credentialInJws(jws), session);
}

/** Those of Open Badges 3.0 are credentials themselves. Like those of 2.0, they cannot change a verdict. */
async function checkEndorsements(credential: JsonObject, session: Session): Promise<void> {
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
  await checkCredential(secured, session);
  return { id: idOf(document), claim: document.credentialSubject, issuedOn: session.badge.issuedOn };
}

const schemaTypes = ['JsonSchema', 'JsonSchemaValidator2018', '1EdTechJsonSchemaValidator2019'];

const openBadgesSchema =
  /^https:\/\/purl\.imsglobal\.org\/spec\/ob\/v3p0\/schema\/json(-ld)?\/ob_v3p0_(any)?(achievement|endorsement)credential(-jsonschema1|_schema)\.json$/;

const maxSchemas = 4;

/** The JSON Schemas that a credential says it follows. Its issuer signed it either way, so these only warn. */
async function checkSchemas(credential: JsonObject, session: Session): Promise<void> {
  // The check of the structure covers the standard's own schemas, so a badge does not depend on their host.
  const isCovered = (schema: unknown) =>
    kindOf(credential) !== 'other' && openBadgesSchema.test(idOf(schema) ?? '');
  const schemas = asArray(credential.credentialSchema).filter((schema) => !isCovered(schema));
  if (schemas.length > maxSchemas) {
    session.warn('schema.too-many', { count: schemas.length, limit: maxSchemas });
    return;
  }
  for (const schema of schemas) {
    const url = idOf(schema) ?? '';
    if (hasType(schema, ...schemaTypes)) await checkSchema(credential, url, session);
    else session.warn('schema.unknown-type', { url });
  }
}

async function checkSchema(credential: JsonObject, url: string, session: Session): Promise<void> {
  const { applySchema } = await import('../../checks/extensions/schema.ts');
  const result = await applySchema(credential, { url }, session);
  if (result.outcome === 'fits') session.pass('schema', 'schema.fits', { url });
  else if (result.outcome === 'breaks') session.warn('schema.breaks', { url, reason: result.reason });
  else session.warn(`schema.${result.outcome}`, { url: result.url });
}
