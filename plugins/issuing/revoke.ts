/** Withdraws an award, or undoes that, by the `revoked` key of its entry. */
import type { Catalog, Endorsement } from '../content/catalog.ts';
import { restoreEndorsementInLedger } from '../content/ledger/index.ts';
import { endorsementPath, urlOf } from '../formats/addresses.ts';
import {
  asReason,
  refuseAddress,
  restore,
  resultFor,
  withdraw,
  type RevocationResult,
} from './entry-change.ts';
import { editSite, findAward, idIn, refusal } from './find-award.ts';

export interface EndorsementResult {
  endorsement: string;
  url: string;
  revoked: false;
  changed: boolean;
}

export function revoke(root: string, typedId: string, typedReason = ''): Promise<RevocationResult> {
  return editSite(root, (catalog) => {
    const award = findAward(catalog, typedId);
    const reason = asReason(typedReason) ?? award.revoked?.reason;
    if (reason !== undefined) refuseAddress(reason, award, catalog);
    const changed = withdraw(root, award, 'revoked', reason);
    return { ...resultFor(catalog, award), revoked: true, reason, changed };
  });
}

/** Endorsements are written by hand, so this only confirms that the line was removed on purpose. */
function restoreEndorsement(
  root: string,
  { site }: Catalog,
  { slug, revoked }: Endorsement,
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
  const changed = restoreEndorsementInLedger(root, slug);
  return { endorsement: slug, url: urlOf(site, endorsementPath(slug)), revoked: false, changed };
}

/** Takes an endorsement's slug too. Where an award has the same name, the award comes first. */
export function undoRevocation(root: string, typedId: string): Promise<RevocationResult | EndorsementResult> {
  return editSite(root, (catalog) => {
    const name = idIn(typedId);
    const endorsement = catalog.endorsements.find(({ slug }) => slug === name);
    if (endorsement && !catalog.awards.some(({ id }) => id === name))
      return restoreEndorsement(root, catalog, endorsement);
    const award = findAward(catalog, typedId);
    const changed = restore(root, award, 'revoked');
    const namesake =
      !changed && endorsement && !endorsement.revoked && restoreEndorsement(root, catalog, endorsement);
    return namesake && namesake.changed
      ? namesake
      : { ...resultFor(catalog, award), revoked: false, changed };
  });
}
