/** The awards that a stranger can learn of: those in the feed, and those in the revocation list. */
import { paths } from '../formats/addresses.ts';
import type { ExpectedAward } from './expectations.ts';
import { textOf, type Visitor } from './visitor.ts';

async function idsIn(visitor: Visitor, path: string): Promise<Set<string>> {
  const answer = await visitor.get(path);
  const links = answer ? textOf(answer).matchAll(/\/awards\/([\w-]+)\/assertion\.json/g) : [];
  return new Set([...links].map(([, id = '']) => id));
}

export async function publicAwards(visitor: Visitor): Promise<ExpectedAward[]> {
  const revoked = await idsIn(visitor, paths.revocations);
  const listed = await idsIn(visitor, paths.feeds.awards);
  return [...new Set([...listed, ...revoked])].map((id) => ({
    id,
    state: revoked.has(id) ? 'revoked' : 'live',
  }));
}
