/** Most badges have no endorsement, so this only looks for them. The checks load on demand. */
import { asArray, idOf } from '../../formats/json.ts';
import type { BadgeNodes } from '../extensions/index.ts';
import type { EndorsementDetails } from '../report.ts';
import type { Session } from '../session.ts';

export interface Carried {
  /** An address, an embedded copy or a JWS. */
  link: unknown;
  about: EndorsementDetails['about'];
  /** What it may speak of: the node that carries it, or that node's own badge or issuer. */
  subjects: { about: EndorsementDetails['about']; id?: string }[];
}

/** Call it last: endorsements draw on the same cap on fetches, and the badge's own checks come first. */
export async function checkEndorsements(nodes: BadgeNodes, session: Session): Promise<void> {
  const chain = (['award', 'badge', 'issuer'] as const).map((about) => ({ about, id: idOf(nodes[about]) }));
  const carried = chain.flatMap(({ about }, index) =>
    asArray(nodes[about]?.endorsement).map((link) => ({ link, about, subjects: chain.slice(index) })),
  );
  if (carried.length === 0) return;
  const { weighAll } = await import('./weigh.ts');
  await weighAll(carried, idOf(nodes.issuer), session);
}
