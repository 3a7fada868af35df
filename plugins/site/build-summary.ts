/** What a build did. Part of the package's types, which must not need Node's own. */
import type { Problem } from '../storage/index.ts';

/** Each step counts up to its total: of pictures, of credentials and of files. */
export type ProgressListener = (step: 'art' | 'signing' | 'writing', done: number, total: number) => void;

export interface BuildSummary {
  written: number;
  unchanged: number;
  removed: number;
  /** Of all our files, and of the largest. */
  bytes: number;
  largestFile: number;
  url: string;
  preview: boolean;
  output: string;
  badges: number;
  awards: number;
  /** Each award has an Open Badges 3.0 credential too. */
  signed: boolean;
  /** The ledger's path, if this build changed it. */
  ledgerWritten?: string;
  warnings: Problem[];
}
