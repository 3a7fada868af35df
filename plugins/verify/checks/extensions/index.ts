/** Most badges have no extension, so this only looks for them. The checks load on demand. */
import type { BadgeNodes, Session } from '../../session.ts';
import { findExtensions } from './find.ts';

/** Call it after the badge's own fetches, as it gets only what they have left of the cap. */
export async function checkExtensions({ award, badge, issuer }: BadgeNodes, session: Session): Promise<void> {
  // An embedded badge or issuer gives way to the trusted copy.
  const extensions = findExtensions([{ ...award, badge: null }, { ...badge, issuer: null }, issuer]);
  if (extensions.length === 0) return;
  const { checkEach } = await import('./check.ts');
  await checkEach(extensions, session);
}
