/** Claim codes and claims. */
export { acceptClaims, kindOfOutcome } from './accept.ts';
export {
  claimAll,
  claimFrom,
  settleClaims,
  type ClaimOptions,
  type ClaimOutcome,
  type ClaimResult,
  type NeedlessClaim,
} from './claim.ts';
export { createClaimedCode } from './claimed.ts';
export { createCodes, type Batch, type CodeOrder } from './create.ts';
export { deleteCodes } from './delete.ts';
export { foreseeClaim } from './foresee.ts';
export type { Claim } from './form-export.ts';
export { readClaims } from './saved-claims.ts';
export { listCodes, showCode, type CodeSummary } from './state.ts';
