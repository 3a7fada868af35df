/** Where messages wait as files. Apart from notify.ts, so that deleting one does not load the mail library. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';

export const OUTBOX = '.badgewright/outbox';

const endings = { award: '.eml', reminder: '.reminder.eml', review: '.review.eml' };

/** What a message tells of: an award, its coming expiry, or a review that says "not yet". */
export type Kind = keyof typeof endings;

export const draftName = (id: string, kind: Kind): string => id + endings[kind];

/** For what has been sent or no longer holds, where a draft would invite a mistake. */
export function discardDrafts(root: string, ids: string[], kinds = Object.keys(endings) as Kind[]): void {
  for (const name of ids.flatMap((id) => kinds.map((kind) => draftName(id, kind))))
    rmSync(join(root, OUTBOX, name), { force: true });
}
