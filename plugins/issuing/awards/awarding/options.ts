import type { Finding } from '../../../storage/index.ts';
import type { CheckedRequest } from '../request.ts';

export interface AddOptions {
  /** Award people who already hold the badge, unless they hold it for the same day. */
  renew?: boolean;
  /** Requests with one email address and different names are for different people. */
  sharedAddresses?: boolean;
  /** Apply what a request says to the award that its person holds. Of two requests for one award, the later wins. */
  update?: boolean;
  /**
   * The requests are another platform's record of what was awarded. Each day's is an award of its own, and a badge
   * may be archived, or go by its name or former id.
   */
  isExport?: boolean;
  /** Decide everything and write nothing. The ids are not the ones that a real run will draw. */
  dryRun?: boolean;

  /** Where the requests came from, for messages. */
  source?: string;
  onProgress?: (done: number, total: number) => void;
}

/** Notes a problem with a request. Any one stops the whole run. */
export type Report = (about: Pick<CheckedRequest, 'request'>, finding: Finding) => void;
