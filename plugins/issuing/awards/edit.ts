/** Corrects the awards that an issuer names by an id or an email address. */
import type { Award, Catalog } from '../../content/model/index.ts';
import { parseMailbox } from '../../content/values/index.ts';
import { refusal, type Workspace } from '../../storage/index.ts';
import { rememberAddresses } from '../address-book.ts';
import { editSite, type Scope } from '../catalog.ts';
import { correctAwards, type CorrectionResult, type CorrectOptions } from './correct.ts';
import type { Changes } from './corrections/changes.ts';
import { awardsByEmail } from './earners.ts';
import { earnersOf, findAward, findBadge, refuseSeveralPeople } from './find.ts';

export interface EditOptions extends CorrectOptions {
  /** Only awards of this badge. */
  badge?: string;
  /** Everyone on an email address that several people share. */
  all?: boolean;
}

export interface EditResult extends CorrectionResult {
  /** Ids of the awards that were meant, changed or not. */
  matched: string[];
}

function awardsMeantBy(typed: string, catalog: Catalog, { badge, all }: EditOptions): Award[] {
  const file = `${catalog.folder}/awards`;
  const email = parseMailbox(typed)?.email;
  const theirs = email === undefined ? [findAward(catalog, typed)] : awardsByEmail(catalog)(email);
  if (theirs.length === 0) {
    const remedy =
      'Give the email address that the award was made to, or an id from "badgewright list". One that was corrected earlier is no longer found.';
    throw refusal({
      file,
      code: 'unknown-earner',
      message: `No award is for ${email ?? typed}.`,
      remedy,
      actions: [{ name: 'listAwards' }],
    });
  }
  const slug = badge === undefined ? undefined : findBadge(catalog, badge).slug;
  const awards = theirs.filter((award) => award.badge.slug === (slug ?? award.badge.slug));
  if (awards.length === 0) {
    const held = [...new Set(theirs.map((award) => award.badge.slug))];
    throw refusal({
      file,
      code: 'unknown-award',
      message: `${email ?? typed} has no award of "${slug ?? ''}".`,
      remedy: `Give --badge one of: ${held.join(', ')}.`,
      options: held.map((each) => ({ badge: each })),
    });
  }
  if (email !== undefined && !all) {
    const remedy =
      'To correct one person, give their ids in place of the email address. To change them all alike, add --all.';
    refuseSeveralPeople(catalog, email, awards, remedy);
  }
  return awards;
}

/**
 * Corrects awards in place. Each of `typed` is an id, an award's URL, or an email address for all of a person's.
 *
 * @example
 * await edit(workspace, ['ada@example.org'], { name: 'Ada Lovelace', narrative: null });
 */
export function edit(
  workspace: Workspace,
  typed: string[],
  changes: Changes,
  options: EditOptions = {},
): Promise<EditResult> {
  // An email address or a handle ties an award to those of others.
  const isContained = changes.email === undefined && changes.handle === undefined;
  const scope: Scope<EditResult> = {
    earners: (catalog) => earnersOf(catalog, typed),
    files: ({ files }) => files,
  };
  async function correct(catalog: Catalog): Promise<EditResult> {
    const found = new Map<Award, string | undefined>();
    for (const each of typed)
      for (const award of awardsMeantBy(each, catalog, options)) found.set(award, parseMailbox(each)?.email);
    const corrections = [...found].map(([award, foundBy]) => ({ award, changes, foundBy }));
    const result = await correctAwards(workspace, catalog, corrections, options);
    const seen = [...found].map(([{ id }, foundBy]) => ({ id, email: changes.email ?? foundBy ?? '' }));
    if (!options.dryRun) rememberAddresses(workspace.root, catalog.site, seen);
    return { ...result, matched: seen.map(({ id }) => id) };
  }
  return editSite(workspace, correct, isContained ? scope : undefined);
}
