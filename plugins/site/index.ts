/** Catalog in, files out. */
export type { BuildSummary } from './build-summary.ts';
export { checkBuild, loadThen } from './build.ts';
export { describeBuild, printWarnings } from './describe-build.ts';
export type { Publication } from './publication.ts';
export { didDocument, issuerKeyProperties } from './signing/key-documents.ts';
export { readDraft, writeDraft, type Draft, type EleventyPage } from './site-builder.ts';
