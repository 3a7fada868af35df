/** ledger.lock: what has been published, and the changes that commands may make to it. */
export { badgeEdits } from './badge-edits.ts';
export * from './changes.ts';
export { ledgerFile, readLedger, writeLedger } from './file.ts';
export { forgottenIds, namelessIndexOf } from './forgotten.ts';
export { emptyLedger, siteList, type Ledger } from './format.ts';
export { droppedKeys } from './keys.ts';
export { isTiedToUrl } from './record.ts';
export type { Withdrawal } from './standing.ts';
export { recordedIndexes } from './status-indexes.ts';
