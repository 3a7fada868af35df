/** Catalog in, files out. */
export type { BuildSummary, ProgressListener } from './build-summary.ts';
export { readDraft, writeDraft, type Draft, type EleventyPage } from './build.ts';
export { describeBuild } from './describe-build.ts';
export { badgeDates } from './discovery/feeds.ts';
export { checkBuild } from './prepare.ts';
export type { Publication } from './publication.ts';
export { didDocument, issuerKeyProperties } from './signing/key-documents.ts';
export { buildStandalone } from './standalone.ts';
export type { Destination } from './publish.ts';
