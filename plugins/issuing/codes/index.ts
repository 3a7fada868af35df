/** Claim codes and claims. */
export { claimAll, claimFrom, type ClaimOptions, type ClaimResult, type NeedlessClaim } from './claim.ts';
export { createCodes, type Batch, type CodeOrder } from './create.ts';
export { deleteCodes } from './delete.ts';
export type { Claim } from './form-export.ts';
export { listCodes, showCode, type CodeSummary } from './state.ts';
