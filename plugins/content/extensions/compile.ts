/** Compiles an issuer's JSON Schema with the ajv for its draft. Loaded only by sites that have one. */
import type { Ajv, ErrorObject, Options, ValidateFunction } from 'ajv';
import { asString, type JsonObject } from '../../formats/json.ts';
import { parseDate } from '../values/dates.ts';
import { parseMailbox } from '../values/email.ts';

const isUri = (text: string): boolean => URL.canParse(text) && !/\s/.test(text);
const isDate = (pattern: RegExp) => (text: string) =>
  pattern.test(text) && parseDate(text.slice(0, 10)) !== undefined;

const options: Options = {
  allErrors: true,
  verbose: true,
  ownProperties: true,
  // JSON Schema lets a schema have keywords and formats of its own.
  strict: false,
  logger: false,
  formats: {
    uri: isUri,
    url: isUri,
    email: (text: string) => parseMailbox(text)?.email === text.toLowerCase(),
    date: isDate(/^\d{4}-\d\d-\d\d$/),
    'date-time': isDate(/^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)$/i),
  },
};

const draft07 = async () => new (await import('ajv')).Ajv(options);
const drafts: Record<string, () => Promise<Pick<Ajv, 'compile' | 'validateSchema' | 'errors'>>> = {
  'http://json-schema.org/draft-04/schema#': async () =>
    new (await import('ajv-draft-04')).default.default(options),
  // Draft 07 only adds keywords to 06.
  'http://json-schema.org/draft-06/schema#': draft07,
  'http://json-schema.org/draft-07/schema#': draft07,
  'https://json-schema.org/draft/2019-09/schema': async () =>
    new (await import('ajv/dist/2019.js')).Ajv2019(options),
  'https://json-schema.org/draft/2020-12/schema': async () =>
    new (await import('ajv/dist/2020.js')).Ajv2020(options),
};

export type Compiled = { draft: string; validate: ValidateFunction } | { fault: string; error?: ErrorObject };

/** Without `$schema`, a schema is draft 07 unless it has the boolean bounds of draft 04. */
function draftOf(schema: JsonObject): string {
  const isOld = /"exclusiveM(in|ax)imum":(true|false)/.test(JSON.stringify(schema));
  return asString(schema.$schema) ?? `http://json-schema.org/draft-0${isOld ? 4 : 7}/schema#`;
}

export async function compile(schema: JsonObject): Promise<Compiled> {
  const bare = (address: string): string => address.replace(/^https?:|#$/g, '');
  const [draft, load] = Object.entries(drafts).find(([known]) => bare(known) === bare(draftOf(schema))) ?? [];
  if (!draft || !load) return { fault: '"$schema" must name draft 04, 06, 07, 2019-09 or 2020-12' };
  const ajv = await load();
  // With `$async`, ajv would answer with a promise, which passes for "valid".
  const rules = Object.fromEntries(
    Object.entries(schema).filter(([key]) => key !== '$schema' && key !== '$async'),
  );
  try {
    if (ajv.validateSchema(rules) === true) return { draft, validate: ajv.compile(rules) };
    return { fault: 'it breaks the rules of its draft', error: ajv.errors?.[0] };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { fault: error.message };
  }
}
