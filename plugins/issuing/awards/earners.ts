/** Finds a person's awards from their address, which sealed entries do not hold. */
import { hash } from 'node:crypto';
import { deriveEarner, deriveSalt, type Award, type Catalog } from '../../content/model/index.ts';
import { parseMailbox } from '../../content/values/index.ts';
import { normaliseEmail } from '../../formats/identity.ts';

/** The salt and the key come from the same seed, so a salt that today's seed gives again vouches for the key. */
export function currentKey({ id, email, earner, recipient }: Award, idSeed: string): string | undefined {
  return email !== undefined || recipient.salt === deriveSalt(idSeed, id) ? earner : undefined;
}

/** The function says whether an address is an earner's. The issuer's own is public anyway. */
export function earnerTest({ site, awards }: Catalog): (email: string) => boolean {
  const earners = new Set(awards.map(({ earner }) => earner));
  return (email) => email !== site.issuer.email && earners.has(deriveEarner(site.idSeed, email));
}

const isFor = ({ recipient: { algorithm, salt, hex } }: Award, email: string): boolean =>
  hash(algorithm, email + salt) === hex;

/**
 * A look-up takes constant time, plus one hash for each sealed award that has no key or was sealed under
 * another `idSeed`. It gives revoked and expired awards too, in the catalog's order.
 */
export function awardsByEmail({
  site,
  awards,
}: Pick<Catalog, 'site' | 'awards'>): (email: string) => Award[] {
  const byKey = new Map<string | undefined, { award: Award; position: number }[]>();
  for (const [position, award] of awards.entries()) {
    const key = currentKey(award, site.idSeed);
    const group = byKey.get(key);
    if (group) group.push({ award, position });
    else byKey.set(key, [{ award, position }]);
  }
  const keyless = byKey.get(undefined) ?? [];

  return (typed) => {
    const email = parseMailbox(typed)?.email ?? normaliseEmail(typed);
    const found = (byKey.get(deriveEarner(site.idSeed, email)) ?? []).filter(({ award }) =>
      isFor(award, email),
    );
    for (const each of keyless) if (isFor(each.award, email)) found.push(each);
    return found.sort((a, b) => a.position - b.position).map(({ award }) => award);
  };
}
