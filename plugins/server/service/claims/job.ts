/** The job that spends codes, for the site's form and the API alike. Those that wait together make one list. */
import { settleClaims, type Claim, type ClaimOutcome } from '../../../issuing/codes/index.ts';
import { tell } from '../mail/tell.ts';
import { perService } from '../service.ts';
import type { Ending } from './progress.ts';

/** `code` is the code's id. A quiet claim gets no message. */
type ClaimJob = Claim & { isQuiet?: boolean };
/** A repeat is a claim that did not itself make its award. */
type ClaimEnding = Ending & { isRepeat?: true };

function endingOf(outcome: ClaimOutcome, all: ClaimOutcome[]): ClaimEnding {
  if ('faults' in outcome) return { problem: outcome.faults[0]?.code ?? '' };
  if ('added' in outcome) return { award: outcome.added.id, wasHeld: false };
  const { award, reason } = outcome.skipped;
  if (award) return { award: award.id, wasHeld: reason === 'held', isRepeat: true };
  // Two links of one person met in this batch.
  const first = all.find(
    (other) =>
      !('faults' in other) && other.badge === outcome.badge && other.claim.email === outcome.claim.email,
  );
  return first && first !== outcome ? { ...endingOf(first, all), isRepeat: true } : { problem: '' };
}

export const claimJobs = perService((service) =>
  service.queue.define<ClaimJob, ClaimEnding>({
    name: 'claim',
    async apply(workspace, claims) {
      const { outcomes } = await settleClaims(workspace, claims, { byId: true });
      return outcomes.map((outcome) => ({ result: endingOf(outcome, outcomes) }));
    },
    onConfirmed(ending, { email, isQuiet }) {
      if ('award' in ending && !ending.wasHeld && !isQuiet) tell(service, { id: ending.award, email });
    },
  }),
);
