/** For the site's verifier page, when a host keeps browsers out. */
import { Hono } from 'hono';
import { parseJson } from '../../../formats/json.ts';
import type { Env } from '../../web/index.ts';
import { ApiProblem } from '../api/operation.ts';
import { problemAnswer } from '../api/problems.ts';
import { faultsIn } from '../api/request.ts';
import { rateLimit } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Area } from '../service.ts';
import { createPool, poolLimits } from './pool.ts';
import { answer, questionSchema, type Question } from './question.ts';

export const verifying: Area = (service) => {
  // Threads of its own, so that strangers cannot hold up the API or a wallet. They mostly wait for other hosts.
  const verify = createPool(service, { ...poolLimits, atOnce: 4 });
  const checks = rateLimit(1000, 10);

  const app = new Hono<Env>();
  app.post('/verify', async (c) => {
    if (!(await service.standing()).catalog.site.service) throw new Refusal(404, 'not-found');
    await checks.take(c.var.visitor?.client);
    const question = parseJson(await c.req.text());
    try {
      const faults = await faultsIn(questionSchema, question, 'pointer');
      if (faults.length > 0) throw new ApiProblem(422, ...faults);
      return c.json(await answer(verify, question as Question));
    } catch (error) {
      if (!(error instanceof ApiProblem)) throw error;
      return c.json(problemAnswer(error).body, error.status, { 'Content-Type': 'application/problem+json' });
    }
  });
  return app;
};
