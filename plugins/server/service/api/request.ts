/** Reads a request's path, query and body, and holds them against the operation's schemas. */
import type { DefinedError, ValidateFunction } from 'ajv';
import type { JSONSchema } from 'json-schema-to-ts';
import { parseDate, parseMailbox, suggest } from '../../../content/values/index.ts';
import { memoize, once } from '../../../formats/memoize.ts';
import { isEvidenceLink } from '../../../formats/request/fields.ts';
import { quote } from '../../../storage/index.ts';
import type { PageContext } from '../../web/index.ts';
import { ApiProblem, type Call, type Fault, type Operation } from './operation.ts';
import { object } from './schema.ts';

export type Input = Pick<Call, 'params' | 'query' | 'body'>;

const formats = {
  email: (text: string) => !/[<>\s]/.test(text.trim()) && parseMailbox(text) !== undefined,
  date: (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined,
  uri: isEvidenceLink,
};
const examples: Record<string, string> = {
  email: 'one email address, such as ada@example.org',
  date: 'a real day, such as 2026-05-04',
  uri: 'an http or https link without a password',
};

/** A path and a query hold only text, so their numbers and booleans are converted. */
const compilerFor = (coerceTypes: boolean) =>
  once(async () => {
    const { Ajv2020 } = await import('ajv/dist/2020.js');
    const ajv = new Ajv2020({ allErrors: true, allowUnionTypes: true, verbose: true, coerceTypes, formats });
    return memoize((schema: object): ValidateFunction => ajv.compile(schema), new WeakMap());
  });
const compilers = { pointer: compilerFor(false), parameter: compilerFor(true) };

const step = (name: string): string => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;

function explain(error: DefinedError): Fault & { pointer: string } {
  const pointer = error.instancePath;
  if (error.keyword === 'additionalProperties') {
    const name = error.params.additionalProperty;
    const known = Object.keys((error.parentSchema?.properties ?? {}) as object);
    const meant = suggest(name, known);
    const choices = known.length > 0 ? ` These are known: ${known.join(', ')}.` : '';
    const remedy = meant ? `Did you mean "${meant}"?` : `Leave it out.${choices}`;
    const detail = `${quote(name)} is not known here.`;
    return { code: 'unknown-field', pointer: pointer + step(name), detail, remedy };
  }
  if (error.keyword === 'required') {
    const name = error.params.missingProperty;
    const detail = `"${name}" is missing.`;
    return { code: 'missing-field', pointer: pointer + step(name), detail, remedy: 'Add it.' };
  }
  const subject = pointer ? quote(pointer.slice(1)) : 'The body';
  const wanted =
    (error.keyword === 'format' && examples[error.params.format]) ||
    (error.keyword === 'enum' && `one of ${error.params.allowedValues.join(', ')}`) ||
    'a value that fits its schema in /api/openapi.json';
  const detail = `${subject} ${error.message ?? 'is not valid'}.`;
  return { code: 'bad-value', pointer, detail, remedy: `Give ${wanted}.` };
}

const MOST_FAULTS = 50;

export async function faultsIn(
  schema: JSONSchema,
  value: unknown,
  place: keyof typeof compilers,
): Promise<Fault[]> {
  const validate = (await compilers[place]())(schema as object);
  if (validate(value)) return [];
  return (validate.errors as DefinedError[])
    .slice(0, MOST_FAULTS)
    .map(explain)
    .map(({ pointer, ...fault }) => ({
      ...fault,
      [place]: place === 'pointer' ? pointer : pointer.slice(1),
    }));
}

async function readBody(c: PageContext, { files = [] }: Pick<Operation, 'files'>): Promise<unknown> {
  const bytes = new Uint8Array(await c.req.arrayBuffer());
  if (bytes.length === 0) return {};
  const type = c.req.header('content-type')?.split(';')[0]?.trim().toLowerCase() ?? '';
  if (files.includes(type)) return bytes;
  if (type !== 'application/json')
    throw new ApiProblem(415, {
      code: 'bad-media-type',
      parameter: 'Content-Type',
      detail: type ? `The body is sent as ${quote(type)}.` : 'The body has no media type.',
      remedy: `Send it as ${['application/json', ...files].join(' or ')}.`,
    });
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const detail = `The body is not JSON: ${(error as Error).message}`;
    throw new ApiProblem(400, { code: 'bad-json', detail, remedy: 'Send one JSON object, in UTF-8.' });
  }
}

export function requestReader(
  operation: Pick<Operation, 'params' | 'query' | 'body' | 'files'>,
): (c: PageContext) => Promise<Input> {
  const [inPath, inQuery] = [object(operation.params ?? {}), object(operation.query ?? {})];
  const inBody = operation.body ?? object({});
  return async (c) => {
    const params = { ...c.req.param() };
    const strays = await faultsIn(inPath, params, 'parameter');
    if (strays.length > 0) throw new ApiProblem(404, ...strays);
    // One that is given twice stays a list, and is refused as such.
    const query = Object.fromEntries(
      Object.entries(c.req.queries()).map(([name, all]) => [name, all.length === 1 ? all[0] : all]),
    );
    const body = await readBody(c, operation);
    const faults = [
      ...(await faultsIn(inQuery, query, 'parameter')),
      ...(body instanceof Uint8Array ? [] : await faultsIn(inBody, body, 'pointer')),
    ];
    if (faults.length > 0) throw new ApiProblem(422, ...faults);
    return { params, query, body };
  };
}
