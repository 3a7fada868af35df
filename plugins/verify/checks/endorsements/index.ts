/** Most badges have no endorsement, so this only looks for them. The checks load on demand. */
import { asArray, idOf, type JsonObject } from '../../../formats/json.ts';
import type { BadgeNodes } from '../extensions/index.ts';
import type { EndorsementDetails } from '../../report.ts';
import type { Session } from '../../session.ts';

export interface Carried {
  /** An address, an embedded copy or a JWS. */
  link: unknown;
  about: EndorsementDetails['about'];
  /** What it may speak of: the node that carries it, or that node's own badge or issuer. */
  subjects: { about: EndorsementDetails['about']; id?: string }[];
}

/** Call it last: endorsements get only the fetches that the badge's own checks have left. */
export async function checkEndorsements(nodes: BadgeNodes, session: Session): Promise<void> {
  const carried = carriedBy(nodes, (node) => asArray(node.endorsement));
  if (carried.length === 0) return;
  const [{ weighAll }, { judgeEndorsement }] = await Promise.all([
    import('./check.ts'),
    import('./judge.ts'),
  ]);
  await weighAll(carried, judgeEndorsement, idOf(nodes.issuer), session);
}

export function carriedBy(nodes: BadgeNodes, linksOf: (node: JsonObject) => unknown[]): Carried[] {
  const chain = (['award', 'badge', 'issuer'] as const).map((about) => ({ about, id: idOf(nodes[about]) }));
  return chain.flatMap(({ about }, index) =>
    linksOf(nodes[about] ?? {}).map((link) => ({ link, about, subjects: chain.slice(index) })),
  );
}
