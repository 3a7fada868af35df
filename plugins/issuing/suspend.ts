/** Pauses an award, or ends the pause, by the `suspended` key of its entry. */
import {
  asReason,
  refuseAddress,
  restore,
  resultFor,
  withdraw,
  type RevocationResult,
} from './entry-change.ts';
import { editSite, findAward, refusal } from './find-award.ts';

export interface SuspensionResult extends RevocationResult {
  suspended: boolean;
}

export function suspend(root: string, typedId: string, typedReason = ''): Promise<SuspensionResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    if (award.revoked) {
      const remedy = `To pause it instead, first run "badgewright revoke ${award.id} --undo".`;
      throw refusal('revoked-award', `The award ${award.id} is revoked.`, remedy, award.place.file);
    }
    const reason = asReason(typedReason) ?? award.suspended?.reason;
    if (reason !== undefined) refuseAddress(reason, award, catalog);
    const changed = withdraw(root, award, 'suspended', reason);
    return { ...resultFor(catalog, award), revoked: false, suspended: true, reason, changed };
  });
}

export function undoSuspension(root: string, typedId: string): Promise<SuspensionResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    const changed = restore(root, award, 'suspended');
    return { ...resultFor(catalog, award), revoked: award.revoked !== undefined, suspended: false, changed };
  });
}
