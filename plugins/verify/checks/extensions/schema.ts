/** Checking a value against a stranger's JSON Schema, of draft 04 or later. */
import { dereference, validate, type Schema, type SchemaDraft } from '@cfworker/json-schema';
import { asString, type JsonObject } from '../../../formats/json.ts';
import { fetchObject } from '../../fetch-object.ts';
import type { Finding } from '../../finding.ts';
import type { Session } from '../../session.ts';
import { withoutFragment } from '../../web-address.ts';
import { Budget } from './schema-budget.ts';
import { explain } from './schema-reasons.ts';

export interface SchemaSource {
  url: string;
  /** Given, it is not fetched. */
  schema?: object;
}

export type SchemaResult =
  | { outcome: 'fits' }
  /** In English, such as "age must be at least 42". */
  | { outcome: 'breaks'; reason: Finding }
  /** `unusable`: the schema is faulty, loops, or would take too long. */
  | { outcome: 'unreachable' | 'unusable'; url: string };

type Lookup = Record<string, Schema | boolean>;

/** The schema and those that it refers to. */
const maxDocuments = 6;

class UnknownReference extends Error {}

/** Never rejects. Another document is fetched only when the value leads to a `$ref` to it. */
export async function applySchema(
  value: unknown,
  source: SchemaSource,
  session: Session,
): Promise<SchemaResult> {
  const lookup = Object.create(null) as Lookup;
  const loaded = new Set<string>();
  let draft: SchemaDraft | undefined;

  for (let url = withoutFragment(source.url); !loaded.has(url) && loaded.size < maxDocuments;) {
    const found =
      loaded.size === 0 && source.schema ? { json: source.schema } : await fetchObject(url, session);
    if ('problem' in found) return { outcome: 'unreachable', url };
    loaded.add(url);
    try {
      const schema = structuredClone(found.json) as JsonObject;
      draft ??= draftOf(schema);
      register(schema, url, lookup);
      return run(value, source.url, draft, lookup);
    } catch (error) {
      if (!(error instanceof UnknownReference)) break;
      url = withoutFragment(error.message);
    }
  }
  return { outcome: 'unusable', url: source.url };
}

/** Draft 07 only adds to 06. It also stands in where none is named, unless the schema has a form that only 04 has. */
function draftOf(schema: JsonObject): SchemaDraft {
  const named = asString(schema.$schema) ?? '';
  if (named.includes('2020-12')) return '2020-12';
  if (named.includes('2019-09')) return '2019-09';
  if (named.includes('draft-04')) return '4';
  return /"exclusiveM(in|ax)imum":(true|false)/.test(JSON.stringify(schema)) ? '4' : '7';
}

/** Under the address that it came from as well as under its own id, which may differ. */
function register(schema: JsonObject, url: string, lookup: Lookup): void {
  const parts = dereference(schema, undefined, new URL(url));
  const ownId = (schema as Schema).__absolute_uri__ ?? url;
  for (const [uri, part] of Object.entries(parts)) {
    lookup[uri] ??= part;
    if (withoutFragment(uri) === ownId) lookup[url + uri.slice(ownId.length)] ??= part;
  }
}

function run(value: unknown, url: string, draft: SchemaDraft, lookup: Lookup): SchemaResult {
  const budget = new Budget(value);
  const references = new Proxy(lookup, {
    get(_, uri: string) {
      const schema = lookup[uri];
      if (schema === undefined) throw new UnknownReference(uri);
      return budget.watchSchema(schema);
    },
  });
  const root = { $ref: url.replace(/#$/, '') };
  const { valid, errors } = validate(budget.watchValue(value), root, draft, references);
  return valid ? { outcome: 'fits' } : { outcome: 'breaks', reason: explain(errors) };
}
