/** What someone whose email address is being kept for one message is to be told now. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../content/model/index.ts';
import { isApplicant } from '../../content/reviews/index.ts';
import { identityMatches } from '../../formats/identity.ts';
import type { Workspace } from '../../storage/index.ts';
import { casesIn, selectTopics } from './audience.ts';
import type { Notice } from './notices.ts';

export interface Recipient {
  /** An award's or an application's. */
  id: string;
  email: string;
  /** Of the award's expiry, in place of the news of it. */
  isReminder?: boolean;
}

/** `later` is for an application without an answer, and for a suspended award. */
export type Prospect = Notice | 'later' | 'never';

const byId = <Item extends { id: string }>(items: Item[]) => new Map(items.map((item) => [item.id, item]));

export function prospectsIn(workspace: Workspace, catalog: Catalog): (recipient: Recipient) => Prospect {
  const all = casesIn(workspace, catalog);
  const [awards, cases] = [byId(catalog.awards), byId(all)];
  const topics = byId(selectTopics(catalog, all, { again: [] }, workspace.now()));

  return ({ id, email, isReminder }) => {
    const [award, submission, topic] = [awards.get(id), cases.get(id), topics.get(id)];
    // An application that cannot be read today may be mended.
    if (!award && !submission)
      return existsSync(join(workspace.root, catalog.folder, 'submissions', id)) ? 'later' : 'never';
    // After a correction, the message would go to the wrong person.
    const isTheirs = award
      ? award.email === email || identityMatches(award.recipient, email)
      : submission && isApplicant(submission, email);
    if (!isTheirs) return 'never';
    if (isReminder)
      return topic?.kind === 'award' && !award?.renewedBy ? { ...topic, kind: 'reminder', email } : 'never';
    if (topic) return { ...topic, email };
    if (submission?.state === 'pending' || submission?.state === 'flagged') return 'later';
    if (!award) return submission?.state === 'approved' ? 'later' : 'never';
    return award.suspended && !award.revoked ? 'later' : 'never';
  };
}
