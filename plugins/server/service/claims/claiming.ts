/** From a code to an award. The code is spent by the job, and only its id is ever kept. */
import type { Hono } from 'hono';
import type { ClaimRequest } from '../../../formats/request.ts';
import { foreseeClaim, settleClaims, type Claim, type ClaimOutcome } from '../../../issuing/codes/index.ts';
import type { Env, PageContext } from '../../web/index.ts';
import { tell } from '../mail/tell.ts';
import type { Service } from '../service.ts';
import { confirmation, type Asked } from './confirmation.ts';
import { codeFinder } from './find-code.ts';
import type { Ending } from './progress.ts';
import { refusalFor } from './refusals.ts';

function endingOf(outcome: ClaimOutcome, all: ClaimOutcome[]): Ending {
  if ('faults' in outcome) return { problem: outcome.faults[0]?.code ?? '' };
  if ('added' in outcome) return { award: outcome.added.id, wasHeld: false };
  const { award, reason } = outcome.skipped;
  if (award) return { award: award.id, wasHeld: reason === 'held' };
  // Two links of one person met in this batch.
  const first = all.find(
    (other) =>
      !('faults' in other) && other.badge === outcome.badge && other.claim.email === outcome.claim.email,
  );
  return first && first !== outcome ? endingOf(first, all) : { problem: '' };
}

export function claiming(service: Service): {
  ask: (c: PageContext, request: ClaimRequest) => Promise<void>;
  routes: Hono<Env>;
} {
  const { home, queue, standing } = service;
  const findCode = codeFinder(service);

  const jobs = queue.define<Claim, Ending>({
    name: 'claim',
    async apply(workspace, claims) {
      const { outcomes } = await settleClaims(workspace, claims, { byId: true });
      return outcomes.map((outcome) => ({ result: endingOf(outcome, outcomes) }));
    },
    onConfirmed(ending, { email }) {
      if ('award' in ending && !ending.wasHeld) tell(service, { id: ending.award, email });
    },
  });

  const { mail, routes } = confirmation<Asked & { codeId: string }, Claim>(service, {
    name: 'claim',
    jobs,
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
