/** The JSON Schemas that a credential says it follows. Its issuer signed it either way, so these only warn. */
import { asArray, hasType, idOf, type JsonObject } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';
import { kindOf } from './terms.ts';

const schemaTypes = ['JsonSchema', 'JsonSchemaValidator2018', '1EdTechJsonSchemaValidator2019'];

const openBadgesSchema =
  /^https:\/\/purl\.imsglobal\.org\/spec\/ob\/v3p0\/schema\/json(-ld)?\/ob_v3p0_(any)?(achievement|endorsement)credential(-jsonschema1|_schema)\.json$/;

const maxSchemas = 4;

export async function checkSchemas(credential: JsonObject, session: Session): Promise<void> {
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
