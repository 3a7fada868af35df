import { asArray, idOf } from '../../../formats/json.ts';
import { endorsementsIn, type BadgeNodes } from '../../checks/endorsements/find.ts';
import { findExtensions } from '../../checks/extensions/find.ts';
import type { Session } from '../../session.ts';

/**
 * What Open Badges 1.1 and 2.0 let an issuer attach. `nodes` are the trusted copies, with only proved ids. Nothing
 * here may change the verdict, since an award page's live status leaves it all out and must agree with the verifier.
 * Call it last: it gets only the fetches that the badge's own checks have left.
 */
export async function checkAdditions(nodes: BadgeNodes, session: Session): Promise<void> {
  for (const check of [checkExtensions, checkEndorsements]) {
    try {
      await check(nodes, session);
    } catch (error) {
      // Most badges have neither, so their code loads on demand, which can fail.
      session.warn('ob2.additions-unchecked');
      session.options.onError?.(error);
    }
  }
}

async function checkExtensions({ award, badge, issuer }: BadgeNodes, session: Session): Promise<void> {
  // An embedded badge or issuer gives way to the trusted copy.
  const extensions = findExtensions([{ ...award, badge: null }, { ...badge, issuer: null }, issuer]);
  if (extensions.length === 0) return;
  const { checkEachExtension } = await import('../../checks/extensions/check.ts');
  await checkEachExtension(extensions, session);
}

async function checkEndorsements(nodes: BadgeNodes, session: Session): Promise<void> {
  const found = endorsementsIn(nodes, (node) => asArray(node.endorsement));
  if (found.length === 0) return;
  const [{ checkEachEndorsement }, { judgeEndorsement }] = await Promise.all([
    import('../../checks/endorsements/check.ts'),
    import('./endorsement.ts'),
  ]);
  await checkEachEndorsement(found, judgeEndorsement, idOf(nodes.issuer), session);
}
