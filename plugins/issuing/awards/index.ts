/** Adds awards and looks after them. */
export { addAwards, type Added, type AddResult, type Difference, type Skipped, type Updated } from './add.ts';
export { applyExpiry, type ExpiryChange } from './apply-expiry.ts';
export { award, type Awarding, type Details, type Earners, type UnusedDefault } from './awarding/award.ts';
export { listOfRows } from './awarding/wording.ts';
export type { Corrected } from './correct.ts';
export { removableKeys, type Changes, type RemovableKey } from './corrections/changes.ts';
export { edit, type EditResult } from './edit.ts';
export { erase, type Erasure } from './erase.ts';
export { findBadge, idIn, loadForEditing, refusal } from './find.ts';
export { forget, type ForgetResult } from './forget.ts';
export { listAwards, statuses, type Filter, type Row } from './list.ts';
export { findAwardableBadge } from './request.ts';
export { revokeSelection, undoRevocation, type BulkResult, type EndorsementResult } from './revoke.ts';
export { seal, type SealResult } from './seal.ts';
export { awardsInList, awardsOfRows, type Selection } from './select.ts';
export { withdrawByIds, type WithdrawalResult, type WithdrawOptions } from './withdraw.ts';
