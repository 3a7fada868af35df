export { UsageError } from '../storage/index.ts';
