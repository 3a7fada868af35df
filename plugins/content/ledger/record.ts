/** The ledger as it must be once a catalog is published. */
import { hash } from 'node:crypto';
import type { Award } from '../model/catalog.ts';
import { badgeLines } from './badge-edits.ts';
import { expiryFields } from './expiry.ts';
import { forgottenFields } from './forgotten.ts';
import {
  emptyLedger,
  listField,
  listIn,
  statusField,
  type Fields,
  type Kind,
  type Ledger,
  type Published,
} from './format.ts';
import { keyFields } from './keys.ts';
import { dateFields, recipientFields } from './pins.ts';
import { countAtBuild } from './standing.ts';

/** Enough to tell that the seed has changed. */
export function seedMark(idSeed: string): string {
  return hash('sha256', `badgewright/seed/1 ${idSeed}`).slice(0, 8);
}

/** Only awards and endorsements are held by others, so a site without them may change its url freely. */
export function isTiedToUrl({ award, erased, endorsement }: Ledger): boolean {
  return award.size + erased.size + endorsement.size > 0;
}

function awardFields(award: Award, lines: Fields[] | undefined, signing: Fields): Fields {
  const { badge, written, issued, expires, recipient } = award;
  return {
    badge: badge.slug,
    ...dateFields(written.issued, issued),
    ...expiryFields(lines, { written: written.expires, moment: expires }),
    ...signing,
    revoked: countAtBuild(lines, 'revoked', award),
    suspended: countAtBuild(lines, 'suspended', award),
    ...recipientFields(recipient),
  };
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
  const hasSigned = statusIndexes.byAward.size + statusIndexes.retired.length > 0;
  put('site', site.url, {
    seed: seedMark(site.idSeed),
    ...keyFields(before, hasSigned ? site.keys : []),
    ...forgottenFields(before),
  });
  const earlierUrls = [...before.former.keys(), ...(isTiedToUrl(before) ? before.site.keys() : [])];
  for (const url of earlierUrls) if (url !== site.url) put('former', url);
  for (const { name, fields } of badges.flatMap(badgeLines)) put('badge', name, fields);
  for (const endorsement of endorsements) {
    const lines = before.endorsement.get(endorsement.slug);
    put('endorsement', endorsement.slug, { revoked: countAtBuild(lines, 'revoked', endorsement) });
  }
  // The line changes with the first signed assertion, so a merge brings it back if another branch forgot the award.
  const signed = site.keys.some(({ type }) => type === 'rsa') ? 'rsa' : undefined;
  for (const award of awards) {
    const signing = { status: statusOf(award.id), signed };
    put('award', award.id, awardFields(award, before.award.get(award.id), signing));
  }
  for (const id of erased) put('erased', id, { status: statusOf(id) });
  for (const [index, lines] of before.retired)
    put('retired', index, { award: listField(listIn(lines, 'award')) });
  return after;
}

/** What a later build could not work out again, and so must be committed before it is published. */
export const pinned = ['seed', 'badge', 'date', 'issued', 'until', 'expires', 'status', 'salt', 'hash'];

/** What the content says too. The ledger only guards it against being lost. */
export const guarded = ['revoked', 'suspended', 'keys', 'compromised'];

const valueOf = (line: Fields, key: string): string | undefined =>
  key === 'until' && line.until === 'never' ? undefined : line[key];

/**
 * Where `after` says something in these fields that `before` does not, as `award <id>` and the like. What a merge
 * left untidy is no change.
 */
export function changedLines(before: Ledger, after: Ledger, keys: string[]): string[] {
  const saysTheSame = (stored: Fields, wanted: Fields): boolean =>
    keys.every((key) => valueOf(stored, key) === valueOf(wanted, key));
  return (Object.keys(after) as Kind[]).flatMap((kind) =>
    [...after[kind]]
      .filter(
        ([name, [wanted = {}]]) => !before[kind].get(name)?.some((stored) => saysTheSame(stored, wanted)),
      )
      .map(([name]) => `${kind} ${name}`),
  );
}
