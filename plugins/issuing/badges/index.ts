/** Starts and imports badges. */
export {
  importBadges,
  type ImportedBadge,
  type ImportResult,
  type ImportServices,
  type Input,
  type Unreachable,
} from './import/index.ts';
export { badgeFile, startBadge, type BadgeOrder } from './new.ts';
