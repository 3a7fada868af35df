/** Most badges have no endorsement, so this only looks for them. The checks load on demand. */
import { asArray, idOf } from '../../../formats/json.ts';
import type { BadgeNodes, Session } from '../../session.ts';
import { carriedBy } from './find.ts';

/** Call it last: endorsements get only the fetches that the badge's own checks have left. */
export async function checkEndorsements(nodes: BadgeNodes, session: Session): Promise<void> {
  const carried = carriedBy(nodes, (node) => asArray(node.endorsement));
  if (carried.length === 0) return;
  const [{ checkEachEndorsement }, { judgeEndorsement }] = await Promise.all([
    import('./check.ts'),
    import('./judge.ts'),
  ]);
  await checkEachEndorsement(carried, judgeEndorsement, idOf(nodes.issuer), session);
}
