/** Adds awards and looks after them. */
export * from './add.ts';
export * from './apply-expiry.ts';
export * from './awarding/award.ts';
export { listOfRows } from './awarding/wording.ts';
export type { Corrected } from './correct.ts';
export { removableKeys, type Changes, type RemovableKey } from './corrections/changes.ts';
export * from './edit.ts';
export * from './erase.ts';
export { idIn } from './find.ts';
export * from './forget.ts';
export { listAwards, statuses, type Filter, type Row } from './list.ts';
export * from './revoke.ts';
export * from './seal.ts';
export { revoke, suspend, type WithdrawalResult, type WithdrawOptions } from './withdraw.ts';
