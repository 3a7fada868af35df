/** Finds a person's awards from their address, which sealed entries do not hold. */
import { hash } from 'node:crypto';
import { deriveEarner, deriveSalt, type Award, type Catalog } from '../../content/model/index.ts';
import { parseMailbox } from '../../content/values/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { normaliseEmail } from '../../formats/identity.ts';

/** The award's `earner` key, unless it was made with another seed. The salt shows that, as it has the same seed. */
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
  const byKey = groupBy(awards.entries(), ([, award]) => currentKey(award, site.idSeed));
  const keyless = byKey.get(undefined) ?? [];

  return (typed) => {
    const email = parseMailbox(typed)?.email ?? normaliseEmail(typed);
    return [...(byKey.get(deriveEarner(site.idSeed, email)) ?? []), ...keyless]
      .filter(([, award]) => isFor(award, email))
      .sort(([a], [b]) => a - b)
      .map(([, award]) => award);
  };
}
