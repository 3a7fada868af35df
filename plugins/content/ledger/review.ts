/** Holds a catalog against the ledger. */
import type { Findings } from '../files/findings.ts';
import { badgeEdits } from './badge-edits.ts';
import { breaks, droppedBadges, movedSite } from './breaks.ts';
import { seedHasChanged } from './dropped.ts';
import type { StoredLedger } from './file.ts';
import { unlistedAssertions } from './forgotten.ts';
import { emptyLedger, formatLedger, type Ledger, type Published } from './format.ts';
import { changedLines, guarded, pinned, record } from './record.ts';
import { returnedWithdrawals } from './standing.ts';
import { someOf } from './wording.ts';

export interface LedgerOptions {
  /** A ledger that lacks anything that only it could keep is a problem. */
  frozen?: boolean;
  /** Ids of the awards whose recipient may change. */
  correctRecipient?: string[];
}

interface Review extends LedgerOptions {
  stored: StoredLedger | undefined;
  /** There is none, but there once was. */
  isDeleted: boolean;
  file: string;
  /** The url in site.yaml, which the build may have been told to replace. */
  homeUrl: string;
  /** The slugs of all badge files, faulty ones too. */
  badgeFiles: Iterable<string>;
}

function checkFrozen(before: Ledger, after: Ledger, file: string, { problems, warnings }: Findings): void {
  const remedy = `Run "badgewright build" without --frozen, and commit ${file}.`;
  const options = [{ frozen: false }];
  const unpinned = changedLines(before, after, pinned);
  if (unpinned.length > 0) {
    const message = `The build is frozen, and the ledger would change for: ${someOf(unpinned)}.`;
    problems.add(file, { code: 'frozen-ledger', message, remedy, options });
    return;
  }
  // A ledger from before these facts were recorded lacks them all, and is as good as it ever was.
  const recordsThem = [...before.badge.values()].flat().some(({ criteria }) => criteria !== undefined);
  const unguarded = recordsThem ? changedLines(before, after, guarded) : [];
  if (unguarded.length === 0) return;
  // A revocation or a new key must not wait for the ledger, so this only warns.
  const message = `The ledger has not recorded a revocation, suspension or key of: ${someOf(unguarded)}. It is published all the same, but a lost line could undo it.`;
  warnings.add(file, { code: 'unrecorded-change', message, remedy, options });
}

function warn(
  ledger: Ledger,
  published: Published,
  { file, isDeleted }: Review,
  { warnings }: Findings,
): void {
  if (isDeleted) {
    warnings.add(file, {
      code: 'missing-ledger',
      message:
        'The site had a ledger, and it is gone. A new one knows nothing of the revocations, expiries, keys and forgotten awards that were published.',
      remedy: `If the site was ever deployed, put the old one back with "git restore ${file}", and build again before you deploy.`,
    });
  }
  if (ledger.award.size > 0 && seedHasChanged(ledger, published.site.idSeed)) {
    warnings.add(file, {
      code: 'changed-id-seed',
      message:
        'The idSeed in site.yaml has changed. Published awards keep their salts, but the "earner" keys of sealed entries no longer match.',
      remedy: 'Put the old idSeed back, unless you have a reason to change it.',
    });
  }
  warnings.addAll(badgeEdits(ledger, published));
  warnings.addAll(returnedWithdrawals(ledger, published));
  warnings.addAll(unlistedAssertions(ledger, published, file));
}

/** Reports what publishing would break. Returns the ledger's new text, if a build has to write one. */
export function reviewLedger(published: Published, review: Review, findings: Findings): string | undefined {
  const { stored, file, homeUrl, frozen, correctRecipient = [] } = review;
  const { problems } = findings;
  const { url } = published.site;
  const ledger = stored?.ledger ?? emptyLedger();
  // An entry with a mistake in it is absent from the catalog, and would seem dropped.
  const isSound: boolean = problems.isEmpty;
  problems.addAll(droppedBadges(ledger, review.badgeFiles, file));
  if (!isSound) return undefined;
  problems.addAll(movedSite(ledger, homeUrl, file));
  problems.addAll(breaks(ledger, published, correctRecipient, file));
  if (url !== homeUrl && !ledger.former.has(url)) {
    const former = ledger.former.size > 0 ? ` (${[...ledger.former.keys()].join(', ')})` : '';
    problems.add(file, {
      code: 'unknown-url',
      message: `${url} is neither the url in site.yaml nor a former one${former}, so awards built for it would go unrecorded.`,
      remedy: `To move the site there, run "badgewright move ${url}". For a preview, use a localhost address.`,
      actions: [{ name: 'move', url }],
    });
  }
  if (!problems.isEmpty || url !== homeUrl) return undefined;

  warn(ledger, published, review, findings);
  const next = record(ledger, published);
  if (frozen) {
    checkFrozen(ledger, next, file, findings);
    return undefined;
  }
  const text = formatLedger(next);
  return text === stored?.text ? undefined : text;
}
