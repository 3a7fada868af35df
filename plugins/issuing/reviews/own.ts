/** Applications as their applicant may see them: without the mentor, and without the reason for a flag. */
import type { Badge, Catalog } from '../../content/model/index.ts';
import { isApplicant, type State } from '../../content/reviews/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { openReviewQueue, type Case } from './open.ts';

export interface OwnApplication {
  id: string;
  badge: Badge;
  name?: string;
  /** The day, in the site's time zone. */
  submitted: string;
  state: State;
  /** Of the review that decided it. */
  response?: string;
}

/** A kept catalog is replaced whenever a file of the content changes. */
const casesOf = new WeakMap<Catalog, Case[]>();

/** Newest first. */
export function applicationsBy(workspace: Workspace, catalog: Catalog, email: string): OwnApplication[] {
  const cases = casesOf.get(catalog) ?? openReviewQueue(workspace, catalog).cases;
  casesOf.set(catalog, cases);
  return cases
    .filter((found) => isApplicant(found, email))
    .map(({ id, badge, name, submitted, state, reviews }) => {
      const response = state === 'approved' || state === 'rejected' ? reviews.at(-1)?.response : undefined;
      return { id, badge, name, submitted: submitted.day, state, response };
    })
    .reverse();
}
