/** Adds awards and looks after them. */
export {
  addAwards,
  type Added,
  type AddOptions,
  type AddResult,
  type AwardRequest,
  type Difference,
  type Skipped,
  type Updated,
} from './add.ts';
export { applyExpiry, type ExpiryChange } from './apply-expiry.ts';
export {
  award,
  type Awarding,
  type AwardOptions,
  type Details,
  type Earners,
  type UnusedDefault,
} from './awarding/award.ts';
export { listOfRows } from './awarding/wording.ts';
export type { Corrected } from './correct.ts';
export { removableKeys, type Changes, type RemovableKey } from './corrections/changes.ts';
export { edit, type EditOptions, type EditResult } from './edit.ts';
export { erase, type EraseOptions, type Erasure } from './erase.ts';
export { idIn } from './find.ts';
export { forget, type ForgetResult } from './forget.ts';
export { listAwards, statuses, type Filter, type Row } from './list.ts';
export {
  revokeFrom,
  undoRevocation,
  type BulkResult,
  type EndorsementResult,
  type RevokeFromOptions,
} from './revoke.ts';
export { seal, type SealResult } from './seal.ts';
export { revoke, suspend, type WithdrawalResult, type WithdrawOptions } from './withdraw.ts';
