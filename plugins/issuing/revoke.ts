/** Withdraws an award, or undoes that, by the `revoked` key of its entry. */
import { isGiven } from './edit/index.ts';
import { asReason, changeEntry, refuseAddress, resultFor, type RevocationResult } from './entry-change.ts';
import { editSite, findAward } from './find-award.ts';

export function revoke(root: string, typedId: string, typedReason = ''): Promise<RevocationResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    const reason = asReason(typedReason) ?? award.revoked?.reason;
    if (reason !== undefined) refuseAddress(reason, award, catalog);
    const changed = !award.revoked || award.revoked.reason !== reason;
    if (changed) changeEntry(root, award, () => ({ set: { revoked: reason ?? true } }));
    return { ...resultFor(catalog, award), revoked: true, reason, changed };
  });
}

export function undoRevocation(root: string, typedId: string): Promise<RevocationResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    const changed = award.revoked !== undefined;
    if (changed) {
      changeEntry(root, award, ({ defaults }) =>
        isGiven(defaults.revoked) ? { set: { revoked: false } } : { unset: ['revoked'] },
      );
    }
    return { ...resultFor(catalog, award), revoked: false, changed };
  });
}
