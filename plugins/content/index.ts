/** `content/` in; one validated catalog out, or every problem with its place. */
export { readEvidence } from './awards/evidence.ts';
export { Handles } from './awards/handles.ts';
export { readRevocation } from './awards/revocation.ts';
export { readEmblem, type EmblemKeys } from './badges/emblem.ts';
export { findIcons, iconNamed, type Icon } from './badges/icons.ts';
export { comparisons } from './badges/requirements.ts';
export { withDrafts, type Draft } from './drafts.ts';
export { certificateAsPem, readIacas } from './iacas.ts';
export { isRegistered, type Platform, type RegisteredPlatform } from './schemas/platform.ts';
export { readServiceSettings, type RelyingApplication, type ServiceSettings } from './service.ts';
export { loadCatalog, readBadgesAlone, readContent, type LoadOptions } from './load.ts';
