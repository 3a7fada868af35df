import { checkEndorsements } from '../endorsements/index.ts';
import { checkExtensions, type BadgeNodes } from '../extensions/index.ts';
import type { Session } from '../session.ts';

/** What Open Badges 1.1 and 2.0 let an issuer attach. `nodes` are the trusted copies. */
export async function checkAdditions(nodes: BadgeNodes, session: Session): Promise<void> {
  await checkExtensions(nodes, session);
  await checkEndorsements(nodes, session);
}
