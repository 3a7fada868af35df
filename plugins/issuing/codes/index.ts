/** Claim codes and claims. */
export { claimAll, type ClaimResult, type NeedlessClaim } from './claim.ts';
export { createCodes, type Batch, type CodeOrder } from './create.ts';
export { deleteCodes } from './delete.ts';
export type { ExportOptions, ReadClaims } from './form-export.ts';
export { joinClaims, readSavedClaims } from './saved-claims.ts';
export { codeRefusal, findByIdOrCode, summarise, type CodeSummary } from './state.ts';
export { isEasyToGuess } from './weakness.ts';
