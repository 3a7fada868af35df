/** What only revoking has: whole imports at once, and endorsements. */
import { restoreEndorsementInLedger, withdrawnInLedger } from '../../content/ledger/index.ts';
import type { Award, Catalog, Endorsement } from '../../content/model/index.ts';
import { endorsementPath, urlOf } from '../../formats/addresses.ts';
import { count } from '../../formats/text.ts';
import { quote } from '../../storage/index.ts';
import { asReason } from './entry-change.ts';
import { editSite, findAward, idIn, refusal } from './find.ts';
import type { Selection } from './select.ts';
import {
  sole,
  withdrawAwards,
  withdrawByIds,
  type WithdrawalResult,
  type WithdrawOptions,
} from './withdraw.ts';

export interface EndorsementResult {
  endorsement: string;
  url: string;
  revoked: false;
  changed: boolean;
}

export const revoke = (root: string, typedId: string, reason?: string): Promise<WithdrawalResult> =>
  withdrawByIds(root, 'revoked', [typedId], { reason }).then(sole);

/** Endorsements are written by hand, so this only confirms that the line was removed on purpose. */
function restoreEndorsement(
  root: string,
  { site }: Catalog,
  { slug, revoked }: Endorsement,
  dryRun: boolean,
): EndorsementResult {
  if (revoked) {
    const message = `The file of the endorsement "${slug}" still says "revoked:".`;
    throw refusal(
      'revoked-endorsement',
      message,
      'Delete that line, and run this again.',
      'content/endorsements',
    );
  }
  const changed = withdrawnInLedger(root, 'endorsement', 'revoked').has(slug);
  if (!dryRun) restoreEndorsementInLedger(root, slug);
  return { endorsement: slug, url: urlOf(site, endorsementPath(slug)), revoked: false, changed };
}

/** Takes an endorsement's slug too. Where an award has the same name, the award comes first. */
export function undoRevocation(
  root: string,
  typedId: string,
  { dryRun = false } = {},
): Promise<WithdrawalResult | EndorsementResult> {
  return editSite(root, async (catalog) => {
    const name = idIn(typedId);
    const endorsement = catalog.endorsements.find(({ slug }) => slug === name);
    if (endorsement && !catalog.awards.some(({ id }) => id === name))
      return restoreEndorsement(root, catalog, endorsement, dryRun);
    const award = findAward(catalog, typedId);
    const result = sole(await withdrawAwards(root, catalog, 'revoked', [award], { undo: true, dryRun }));
    const namesake =
      !result.changed &&
      endorsement &&
      !endorsement.revoked &&
      restoreEndorsement(root, catalog, endorsement, dryRun);
    return namesake && namesake.changed ? namesake : result;
  });
}

/** One of them may have been revoked on its own, for a cause that still holds. */
function revokedTogether(awards: Award[], typed: string | undefined): Award[] {
  const counts = new Map<string | undefined, number>();
  for (const { revoked } of awards)
    if (revoked) counts.set(revoked.reason, (counts.get(revoked.reason) ?? 0) + 1);
  const reason = asReason(typed ?? '');
  if (counts.size === 0 || (typed === undefined && counts.size === 1)) return awards;
  if (typed !== undefined && counts.has(reason))
    return awards.filter(({ revoked }) => revoked && revoked.reason === reason);
  const choices = [...counts].map(
    ([each = '', number]) => `--reason ${JSON.stringify(each)} (${count(number, 'award')})`,
  );
  throw refusal(
    'several-reasons',
    typed === undefined
      ? 'These awards were revoked for different reasons.'
      : `None of these awards was revoked for ${quote(typed)}.`,
    ['Say which to take back:', ...choices].join('\n'),
  );
}

export interface BulkResult extends Omit<Selection, 'awards'> {
  awards: WithdrawalResult[];
}

/** `select` runs under the lock. With `undo`, the reason says which revocations to take back. */
export function revokeSelection(
  root: string,
  select: (catalog: Catalog) => Selection | Promise<Selection>,
  options: WithdrawOptions,
): Promise<BulkResult> {
  return editSite(root, async (catalog) => {
    const { awards: selected, ...rest } = await select(catalog);
    const awards = options.undo ? revokedTogether(selected, options.reason) : selected;
    return {
      ...rest,
      awards: await withdrawAwards(root, catalog, 'revoked', awards, { ...options, keepReasons: true }),
    };
  });
}
