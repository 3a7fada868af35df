/** Pauses an award, or ends the pause, by the `suspended` key of its entry. */
import { asReason, changeEntry, refuseAddress, resultFor, type RevocationResult } from './entry-change.ts';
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
    const changed = !award.suspended || award.suspended.reason !== reason;
    if (changed) changeEntry(root, award, () => ({ set: { suspended: reason ?? true } }));
    return { ...resultFor(catalog, award), revoked: false, suspended: true, reason, changed };
  });
}

export function undoSuspension(root: string, typedId: string): Promise<SuspensionResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    const changed = award.suspended !== undefined;
    if (changed) changeEntry(root, award, () => ({ unset: ['suspended'] }));
    return { ...resultFor(catalog, award), revoked: award.revoked !== undefined, suspended: false, changed };
  });
}
