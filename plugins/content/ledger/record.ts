/** The ledger as it must be once a catalog is published. */
import { hash } from 'node:crypto';
import type { Catalog } from '../catalog.ts';
import { emptyLedger, statusField, type Fields, type Kind, type Ledger } from './format.ts';
import { fieldsOf } from './pins.ts';

export type Published = Pick<
  Catalog,
  'site' | 'badges' | 'awards' | 'erased' | 'endorsements' | 'statusIndexes'
>;

/** Enough to tell that the seed has changed. */
export function seedMark(idSeed: string): string {
  return hash('sha256', `badgewright/seed/1 ${idSeed}`).slice(0, 8);
}

/** Only awards and endorsements are held by others, so a site without them may change its url freely. */
export function isTiedToUrl({ award, erased, endorsement }: Ledger): boolean {
  return award.size + erased.size + endorsement.size > 0;
}

export function translationNames(badges: Published['badges']): string[] {
  return badges.flatMap(({ slug, translations }) =>
    translations.map(({ language }) => `${slug}.${language.toLowerCase()}`),
  );
}

/** Carries along the fields that a later version wrote. */
function withUnknown(fields: Fields, stored: Fields[] = []): Fields {
  const hasUnknown = stored.some((line) => Object.keys(line).some((key) => !(key in fields)));
  return hasUnknown ? (Object.assign({ ...fields }, ...stored, fields) as Fields) : fields;
}

export function record(before: Ledger, published: Published): Ledger {
  const { site, badges, awards, erased, endorsements, statusIndexes } = published;
  const statusOf = (id: string) => statusField(statusIndexes.byAward.get(id));
  const after = emptyLedger();
  function put(kind: Kind, name: string, fields: Fields = {}): void {
    after[kind].set(name, [withUnknown(fields, before[kind].get(name))]);
  }
  put('site', site.url, { seed: seedMark(site.idSeed) });
  const earlierUrls = [...before.former.keys(), ...(isTiedToUrl(before) ? before.site.keys() : [])];
  for (const url of earlierUrls) if (url !== site.url) put('former', url);
  for (const { slug } of badges) put('badge', slug);
  for (const name of translationNames(badges)) put('badge', name);
  for (const { slug } of endorsements) put('endorsement', slug);
  for (const award of awards) put('award', award.id, fieldsOf(award, statusOf(award.id)));
  for (const id of erased) put('erased', id, { status: statusOf(id) });
  for (const index of statusIndexes.retired) put('retired', String(index));
  return after;
}

const saysTheSame = (stored: Fields, wanted: Fields): boolean =>
  Object.keys(wanted).every((key) => stored[key] === wanted[key]);

/** What `after` says that `before` does not, as `award <id>` and the like. What a merge left untidy is no news. */
export function news(before: Ledger, after: Ledger): string[] {
  return (Object.keys(after) as Kind[]).flatMap((kind) =>
    [...after[kind]]
      .filter(
        ([name, [wanted = {}]]) => !before[kind].get(name)?.some((stored) => saysTheSame(stored, wanted)),
      )
      .map(([name]) => `${kind} ${name}`),
  );
}
