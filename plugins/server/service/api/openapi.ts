/** The OpenAPI document, made from the definitions that check the requests. */
import { STATUS_CODES } from 'node:http';
import { createRequire } from 'node:module';
import { isObject } from '../../../formats/json.ts';
import { packageFolder } from '../../../storage/index.ts';
import { keySchema } from './idempotency.ts';
import { partsOf, type Fields, type Operation } from './operation.ts';
import { problemSchema } from './problems.ts';

const parametersIn = (place: 'path' | 'query', fields: Fields = {}): object[] =>
  Object.entries(fields).map(([name, schema]) => ({ name, in: place, required: place === 'path', schema }));

const keyParameter = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'For a day, a repeat with this key does nothing and gets the first answer.',
  schema: keySchema,
};

const problem = (description: string): object => ({
  description,
  content: { 'application/problem+json': { schema: problemSchema } },
});

const responses = {
  Refused: problem(
    'Nothing was changed. 400: not JSON. 401: a wrong token. 404: unknown. 409: at odds with what exists. ' +
      '413: too large. 415: another media type. 422: a bad field. 429: too many wrong tokens.',
  ),
  Failed: problem('Nothing was confirmed. After a 503, wait as Retry-After says and send it again.'),
};

function describe(operation: Operation): object {
  const { id, summary, description, params, query, body, files = [], answers } = operation;
  const { path, takesKey } = partsOf(operation);
  const content = {
    ...(body !== undefined && { 'application/json': { schema: body } }),
    ...Object.fromEntries(files.map((type) => [type, {}])),
  };
  const required = isObject(body) && Array.isArray(body.required) && body.required.length > 0;
  const own = Object.entries(answers).map(([status, schema]): [string, object] => [
    status,
    {
      description: STATUS_CODES[status],
      ...(schema !== null && { content: { 'application/json': { schema } } }),
    },
  ]);
  return {
    operationId: id,
    tags: [path.split('/')[2]],
    summary,
    description,
    parameters: [
      ...parametersIn('path', params),
      ...parametersIn('query', query),
      ...(takesKey ? [keyParameter] : []),
    ],
    ...(Object.keys(content).length > 0 && { requestBody: { required, content } }),
    responses: {
      ...Object.fromEntries(own),
      '4XX': { $ref: '#/components/responses/Refused' },
      '5XX': { $ref: '#/components/responses/Failed' },
    },
  };
}

/** Puts each schema that has a title into `named`, and a reference in its place. */
function withReferences(value: unknown, named: Record<string, unknown>): unknown {
  if (Array.isArray(value)) return value.map((item) => withReferences(item, named));
  if (!isObject(value)) return value;
  const copy = Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withReferences(part, named)]),
  );
  if (typeof value.title !== 'string') return copy;
  named[value.title] = copy;
  return { $ref: `#/components/schemas/${value.title}` };
}

export function openApiDocument(url: string, operations: Operation[], webhooks: object): object {
  const { version } = createRequire(import.meta.url)(packageFolder('package.json')) as { version: string };
  const [paths, schemas]: [Record<string, object>, Record<string, unknown>] = [{}, {}];
  for (const operation of operations) {
    const { method, path } = partsOf(operation);
    const template = path.replace(/:(\w+)/g, '{$1}');
    paths[template] = { ...paths[template], [method.toLowerCase()]: describe(operation) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Badgewright', version, description: 'A write answers once it is pushed to git.' },
    servers: [{ url: new URL(url).origin }],
    security: [{ token: [] }],
    paths: withReferences(paths, schemas),
    webhooks: withReferences(webhooks, schemas),
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer', description: 'BADGEWRIGHT_API_TOKEN' } },
      responses: withReferences(responses, schemas),
      schemas,
    },
  };
}
