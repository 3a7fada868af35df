/** Pauses an award, or ends the pause, by the `suspended` key of its entry. */
import { sole, withdrawByIds, type WithdrawalResult } from './withdraw.ts';

export const suspend = (root: string, typedId: string, reason?: string): Promise<WithdrawalResult> =>
  withdrawByIds(root, 'suspended', [typedId], { reason }).then(sole);

export const undoSuspension = (root: string, typedId: string): Promise<WithdrawalResult> =>
  withdrawByIds(root, 'suspended', [typedId], { undo: true }).then(sole);
