/** An extension leads to its context, the context to a validation entry, and the entry to a JSON Schema. */
import { standardExtensions } from '../../../formats/extensions.ts';
import { asArray, asString, typeOf, type JsonObject } from '../../../formats/json.ts';
import type { FindingArguments } from '../../finding.ts';
import type { Session } from '../../session.ts';
import { compact, loadContext, localName, renameKeys, schemasFor } from './context.ts';
import { extensionTypes, type Extension } from './find.ts';
import { applySchema, type SchemaSource } from './schema.ts';

const maxExtensions = 50;
const jsonLdKeys = ['@context', 'type', '@type'];

/** With `details` if it passed. */
interface Result {
  finding: FindingArguments;
  details?: { type: string; values: JsonObject };
}

/** One that does not pass is a warning, and is left out of the report's details. The award is the issuer's all the same. */
export async function checkEachExtension(extensions: Extension[], session: Session): Promise<void> {
  const nested = session.forAddition();
  // Side by side, so that hosts that do not answer cost one wait between them.
  const results = await Promise.all(
    extensions.slice(0, maxExtensions).map((extension) => checkExtension(extension, nested)),
  );
  for (const { finding, details } of results) {
    if (details) {
      session.pass('extension', ...finding);
      (session.badge.extensions ??= []).push(details);
    } else session.warn(...finding);
  }
  if (extensions.length > maxExtensions)
    session.warn('extension.too-many', { count: extensions.length, limit: maxExtensions });
}

async function checkExtension(extension: Extension, session: Session): Promise<Result> {
  const types = asArray(typeOf(extension.node))
    .flatMap((type) => asString(type) ?? [])
    .filter((type) => !extensionTypes.includes(type));
  const fullType = types[0] ?? 'Extension';
  const type = localName(fullType);

  const rules = await findRules(extension, types, session);
  if ('unreachable' in rules) return { finding: ['extension.unreachable', { type, url: rules.unreachable }] };
  for (const schema of rules.schemas) {
    const result = await applySchema(rules.value, schema, session);
    if (result.outcome === 'breaks')
      return { finding: ['extension.breaks-rules', { type, reason: result.reason }] };
    if (result.outcome !== 'fits')
      return { finding: [`extension.${result.outcome}`, { type, url: result.url }] };
  }
  const values = Object.fromEntries(Object.entries(rules.value).filter(([key]) => !jsonLdKeys.includes(key)));
  return {
    finding: [rules.schemas.length > 0 ? 'extension.fits' : 'extension.no-rules', { type }],
    details: { type: fullType, values },
  };
}

async function findRules(
  { node, contexts }: Extension,
  types: string[],
  session: Session,
): Promise<{ value: JsonObject; schemas: SchemaSource[] } | { unreachable: string }> {
  // The standard ones are built in, so they verify even when the standard's site does not answer.
  for (const standard of Object.values(standardExtensions)) {
    const url = standard.contexts.find((address) => contexts.includes(address));
    if (url && types.map(localName).includes(localName(standard.type))) {
      const value = renameKeys(node, (key) => key.replace(/^(schema:|https?:\/\/schema\.org\/)/, ''));
      return { value, schemas: [{ url, schema: standard.schema }] };
    }
  }
  const context = await loadContext(contexts, session);
  if ('unreachable' in context) return context;
  return { value: compact(node, context), schemas: schemasFor(types, context).map((url) => ({ url })) };
}
