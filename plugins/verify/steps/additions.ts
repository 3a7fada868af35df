import type { JsonObject } from '../../formats/json.ts';
import { checkEndorsements } from '../endorsements/index.ts';
import { checkExtensions } from '../extensions/index.ts';
import type { Session } from '../session.ts';

/** What Open Badges 1.1 and 2.0 let an issuer attach. `nodes` are the trusted copies. */
export async function checkAdditions(
  nodes: Partial<Record<'award' | 'badge' | 'issuer', JsonObject>>,
  session: Session,
): Promise<void> {
  await checkExtensions(nodes, session);
  await checkEndorsements(nodes, session);
}
