/**
 * For a registered application that can keep no token, such as a phone's. Anyone can claim to be one, so it is always on
 * one device: the response code goes only to a registered address, and is useless without the starter's secret.
 */
import { Hono, type Handler } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { JSONSchema } from 'json-schema-to-ts';
import type { Env, PageContext } from '../../web/index.ts';
import { ApiProblem, type Data } from '../api/operation.ts';
import { problemAnswer } from '../api/problems.ts';
import { requestReader } from '../api/request.ts';
import { line, object } from '../api/schema.ts';
import type { Limit } from '../limits.ts';
import type { Service } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { API_READER } from './api.ts';
import { requestsOf } from './requests.ts';
import { badField, resultOf, startFields, startIn, unknownRequest } from './starting.ts';

/** Reads and refuses as the API does. */
function taking<const Body extends JSONSchema>(
  body: Body,
  handle: (c: PageContext, body: Data<Body>) => Response | Promise<Response>,
): Handler<Env> {
  const read = requestReader({ body });
  return async (c) => {
    try {
      return await handle(c, (await read(c)).body as Data<Body>);
    } catch (error) {
      if (!(error instanceof ApiProblem)) throw error;
      const { status, body: problem } = problemAnswer(error);
      return c.json(problem, status as ContentfulStatusCode, { 'Content-Type': 'application/problem+json' });
    }
  };
}

const readerFor = (secret: string): string => `application ${secret}`;

export function applicationRoutes(service: Service, starts: Limit): Hono<Env> {
  const requests = requestsOf(service);
  const start = taking(object(startFields, 'application', 'redirectUri'), async (c, body) => {
    await starts.take(c.var.visitor?.client);
    const { start, application } = await startIn(service, body);
    if (body.mdoc && !application?.docTypes?.includes(body.mdoc.docType)) {
      const [detail, remedy] = [
        'The application may not ask for this.',
        'List it under its docTypes in service.yaml.',
      ];
      throw badField('mdoc/docType', 'unregistered-doc-type', detail, remedy);
    }
    const secret = randomToken();
    const own = [readerFor(secret)];
    const who =
      application?.resultAvailableInFrontChannel === false
        ? { readers: [API_READER], watchers: own }
        : { readers: own };
    return c.json({ ...(await requests.start({ ...start, ...who, isStranger: true })), secret }, 201);
  });
  const result = taking(object({ id: line, secret: line, responseCode: line }, 'id', 'secret'), (c, body) => {
    const seen = requests.read(body.id, readerFor(body.secret), body.responseCode);
    if (!seen) throw unknownRequest();
    return c.json(resultOf(seen.view));
  });
  const routes = new Hono<Env>();
  routes.post('/proof/app/requests', start).post('/proof/app/results', result);
  return routes;
}
