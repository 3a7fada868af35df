/** Serves operations: reads and checks the request, runs it at most once, and words the answer. */
import { Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Env, PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { idempotency, type Answer } from './idempotency.ts';
import { ApiProblem, partsOf, type Operation } from './operation.ts';
import { apiProblemOf, problemAnswer } from './problems.ts';
import { requestReader } from './request.ts';

function send(c: PageContext, { status, body, isReplay }: Answer): Response {
  if (isReplay) c.header('Idempotent-Replayed', 'true');
  if (body === undefined) return c.body(null, status as ContentfulStatusCode);
  const type = status < 400 ? 'application/json' : 'application/problem+json';
  return c.body(JSON.stringify(body), status as ContentfulStatusCode, { 'Content-Type': type });
}

export function routesFor(service: Service, operations: Operation[]): Hono<Env> {
  const [app, once] = [new Hono<Env>(), idempotency(service)];
  for (const operation of operations) {
    const { method, path, reads, takesKey } = partsOf(operation);
    const read = requestReader(operation);

    async function answer(c: PageContext): Promise<Answer> {
      const input = await read(c);
      if (reads) await service.queue.refresh(0);
      const key = takesKey ? c.req.header('idempotency-key') : undefined;
      return once(key, operation.route, input, (means) =>
        operation.handle({ ...input, ...means, c }).catch((error: unknown) => {
          const problem = apiProblemOf(error, input);
          if (!problem) throw error;
          return problemAnswer(problem);
        }),
      );
    }

    app.on(method, path, async (c) => {
      try {
        return send(c, await answer(c));
      } catch (error) {
        if (!(error instanceof ApiProblem)) throw error;
        return send(c, problemAnswer(error));
      }
    });
  }
  return app;
}
