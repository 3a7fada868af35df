/** Applicants hear the answer however the review came, wherever an address book here has their email address. */
import type { Catalog } from '../../../content/model/index.ts';
import { addressesFor, casesIn, selectTopics, type Topic } from '../../../issuing/notify/index.ts';
import { submissionsIn } from '../changed-submissions.ts';
import type { Change } from '../queue/contract.ts';
import type { Service } from '../service.ts';
import { tell } from './tell.ts';

/** The service keeps its address book in the folder that it was started in. */
export function knownAddresses({ home }: Service, catalog: Catalog): (topic: Topic) => string | undefined {
  return addressesFor(home.root, catalog, []);
}

export async function tellApplicants(service: Service, change: Change): Promise<void> {
  // Not only new reviews: a lifted flag also lets an answer stand.
  const changed = submissionsIn(change);
  if (changed.size === 0) return;
  const { home, queue, database, standing } = service;
  const { catalog } = await standing();
  const cases = casesIn(queue.workspace, catalog);
  const addressOf = knownAddresses(service, catalog);
  const topics = selectTopics(catalog, cases, { again: [] }, home.now(), changed);
  database.transaction(() => {
    for (const topic of topics) {
      const email = addressOf(topic);
      if (email !== undefined) tell(service, { id: topic.id, email });
    }
  });
}
