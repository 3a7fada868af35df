/** From a code to an award. The code is spent by the job, and only its id is ever kept. */
import type { Hono } from 'hono';
import type { ClaimRequest } from '../../../formats/request.ts';
import { foreseeClaim, type Claim } from '../../../issuing/codes/index.ts';
import type { Env, PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { confirmation, type Asked } from './confirmation.ts';
import { codeFinder } from './find-code.ts';
import { claimJobs } from './job.ts';
import { refusalFor } from './refusals.ts';

export function claiming(service: Service): {
  ask: (c: PageContext, request: ClaimRequest) => Promise<void>;
  routes: Hono<Env>;
} {
  const { home, standing } = service;
  const findCode = codeFinder(service);

  const { mail, routes } = confirmation<Asked & { codeId: string }, Claim>(service, {
    name: 'claim',
    jobs: claimJobs(service),
    confirm: ({ codeId, email, name, listed }) => ({
      code: codeId,
      email,
      name,
      listed,
      madeAt: home.now().toISOString(),
    }),
  });

  async function ask(c: PageContext, { code: typed, email, name, listed }: ClaimRequest): Promise<void> {
    const code = await findCode(typed, c.var.visitor?.client ?? '');
    if (!code) throw refusalFor('unknown-code');
    const problem = foreseeClaim((await standing()).catalog, code, name, home.now());
    if (problem) throw refusalFor(problem);
    await mail(c, code.badge, { codeId: code.id, badge: code.badge.slug, email, name, listed });
  }

  return { ask, routes };
}
