/** Saves a change to a submission and brings its award in line. Each step is safe to repeat after a kill. */
import type { Site } from '../../content/model/index.ts';
import { isWithdrawn, rivalsOf, WITHDRAWN, type State } from '../../content/reviews/index.ts';
import { awardPaths, urlOf } from '../../formats/addresses.ts';
import { ContentError, type Problem } from '../../storage/index.ts';
import { addAwards, type AddResult, type AwardRequest } from '../awards/add.ts';
import { restore, withdraw } from '../awards/entry-change.ts';
import { editSite } from '../awards/find.ts';
import { findCase, openReviewQueue, type Case, type ReviewQueue } from './open.ts';

/** `held`: they have the badge through another award. `left-revoked`: the issuer revoked it for a reason of their own. */
export type Outcome = 'awarded' | 'restored' | 'revoked' | 'stands' | 'held' | 'left-revoked';

export interface Settlement {
  site: Site;
  id: string;
  state: State;
  /** The submission or its award. */
  changed: boolean;
  award?: { id: string; url: string; outcome: Outcome };
  /** Why the award could not be made. The change itself is saved. */
  problems: Problem[];
}

type Effect = [id: string, outcome: Outcome] | undefined;

/** A picture may show a child or a home, so it stays in the repository and only its reflection is published. */
function requestFor({ id, folder, badge, recipient, earner, name, listed, evidence }: Case): AwardRequest {
  return {
    badge: badge.slug,
    email: '',
    sealed: { id, recipient, earner },
    name,
    listed,
    evidence: evidence.flatMap(({ url, image, reflection }) => [
      { url, narrative: reflection },
      ...(image === undefined ? [] : [{ name: `${folder}/${image}`, genre: 'Image', private: true }]),
    ]),
  };
}

function amendAward(root: string, { catalog }: ReviewQueue, found: Case): Effect {
  const { id, state, award } = found;
  if (!award) return undefined;
  if (state !== 'approved') {
    if (award.revoked) return undefined;
    withdraw(root, award, 'revoked', WITHDRAWN);
    return [id, 'revoked'];
  }
  if (!isWithdrawn(award)) return [id, award.revoked ? 'left-revoked' : 'stands'];
  const [rival] = rivalsOf(found, catalog.awards);
  if (rival) return [rival.id, 'held'];
  restore(root, award, 'revoked');
  return [id, 'restored'];
}

async function makeAward(root: string, id: string, now: Date): Promise<Effect> {
  const attempt = (renew: boolean): Promise<AddResult> =>
    addAwards(
      root,
      (catalog) => {
        // Another command may have come between the two locks.
        const found = findCase(openReviewQueue(root, catalog), id);
        return found.state === 'approved' && !found.award ? [requestFor(found)] : [];
      },
      { now, renew, source: `submission ${id}` },
    );
  const first = await attempt(false);
  // New work earns a badge again once the earlier award has expired or been revoked.
  const { added, skipped } = first.skipped.some(({ reason }) => reason !== 'held')
    ? await attempt(true)
    : first;
  return added[0] ? [id, 'awarded'] : skipped[0] && [skipped[0].award.id, 'held'];
}

/** `change` runs under the lock, and says whether it wrote anything. */
export async function changeSubmission(
  root: string,
  typedId: string,
  now: Date,
  change: (found: Case, queue: ReviewQueue) => boolean,
): Promise<Settlement> {
  const { site, found, saved, amended } = await editSite(root, (catalog) => {
    const before = openReviewQueue(root, catalog);
    const saved = change(findCase(before, typedId), before);
    const queue = openReviewQueue(root, catalog);
    const found = findCase(queue, typedId);
    return { site: catalog.site, found, saved, amended: amendAward(root, queue, found) };
  });
  const { id, state } = found;
  const problems: Problem[] = [];
  let effect = amended;
  try {
    if (state === 'approved' && !found.award) effect = await makeAward(root, id, now);
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    problems.push(...error.problems);
  }
  const award = effect && { id: effect[0], url: urlOf(site, awardPaths(effect[0]).page), outcome: effect[1] };
  const changed = saved || ['awarded', 'restored', 'revoked'].includes(award?.outcome ?? '');
  return { site, id, state, changed, award, problems };
}
