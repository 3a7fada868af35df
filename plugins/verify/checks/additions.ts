import { checkEndorsements } from './endorsements/index.ts';
import { checkExtensions } from './extensions/index.ts';
import type { BadgeNodes, Session } from '../session.ts';

/**
 * What Open Badges 1.1 and 2.0 let an issuer attach. `nodes` are the trusted copies, with only proved ids. Nothing
 * here may change the verdict, since an award page's live status leaves it all out and must agree with the verifier.
 */
export async function checkAdditions(nodes: BadgeNodes, session: Session): Promise<void> {
  for (const check of [checkExtensions, checkEndorsements]) {
    try {
      await check(nodes, session);
    } catch (error) {
      // Their code loads on demand, which can fail.
      session.warn('ob2.additions-unchecked');
      session.options.onError?.(error);
    }
  }
}
