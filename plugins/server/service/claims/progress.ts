/** How far a confirmed claim or application has come. */
import { awardPaths, urlOf } from '../../../formats/addresses.ts';
import { isDeployed } from '../deployed.ts';
import type { Verdict } from '../queue/contract.ts';
import type { Service } from '../service.ts';
import { within } from '../timers.ts';
import { refusalFor } from './refusals.ts';

/** A job's result: an award's id, an application's id, or the code of the problem that stood in the way. */
export type Ending =
  { award: string; wasHeld: boolean } | { application: string; badge: string } | { problem: string };

interface Progress {
  state: 'waiting' | 'delayed' | 'awarded' | 'shown' | 'filed' | 'refused';
  slug?: string;
  /** They had the badge before this claim. */
  wasHeld?: boolean;
  /** The award's page, once it is there. */
  url?: string;
  /** The refusal's. */
  code?: string;
}

const HOST_MS = 1000;

const refused = (problem = ''): Progress => ({ state: 'refused', code: refusalFor(problem).code });

export async function progressOf(service: Service, verdict: Verdict<Ending> | 'waiting'): Promise<Progress> {
  if (verdict === 'waiting') return { state: service.queue.trouble() ? 'delayed' : 'waiting' };
  if ('problems' in verdict) return refused();
  const ending = verdict.result;
  if ('problem' in ending) return refused(ending.problem);
  if ('application' in ending) return { state: 'filed', slug: ending.badge };

  const { site, awards } = (await service.standing()).catalog;
  const award = awards.find(({ id }) => id === ending.award);
  if (!award || award.revoked) return refused('revoked-earner');
  const about = { slug: award.badge.slug, wasHeld: ending.wasHeld };
  // A slow host must not keep the good news back.
  const isShown = await within(HOST_MS, isDeployed(service, award.id));
  return isShown
    ? { ...about, state: 'shown', url: urlOf(site, awardPaths(award.id).page) }
    : { ...about, state: 'awarded' };
}
