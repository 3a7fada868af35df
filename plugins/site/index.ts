/** Catalog in, files out. */
export type { BuildSummary, ProgressListener } from './build-summary.ts';
export { buildStandalone, readDraft, writeDraft, type Draft } from './build.ts';
export { describeBuild } from './describe-build.ts';
export { badgeDates } from './discovery/feeds.ts';
export { checkBuild } from './prepare.ts';
export { previewBadge, type Preview } from './preview.ts';
export type { Publication } from './publication.ts';
export { holderCopier, type HolderCopier } from './signing/holder-copy.ts';
export { didDocument } from './signing/key-documents.ts';
export type { Destination } from './publish.ts';
