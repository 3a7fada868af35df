/** Starts and imports badges. */
export {
  importBadges,
  type ImportedBadge,
  type ImportResult,
  type ImportServices,
  type Input,
  type Unreachable,
} from './import/index.ts';
export { badgeFile, contentFiles, settingsFile, startBadge } from './new.ts';
export { isBadgeSlug, slugFor } from './slug.ts';
