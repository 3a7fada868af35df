/** Holds a catalog against the ledger. */
import type { Problem } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import { badgeEdits } from './badge-edits.ts';
import { breaks, droppedBadges, movedSite } from './breaks.ts';
import { seedHasChanged } from './dropped.ts';
import type { StoredLedger } from './file.ts';
import { unlistedAssertions } from './forgotten.ts';
import { emptyLedger, formatLedger, type Ledger, type Published } from './format.ts';
import { guarded, news, pinned, record } from './record.ts';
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

function strangeUrl(ledger: Ledger, url: string, file: string): Problem {
  const former = ledger.former.size > 0 ? ` (${[...ledger.former.keys()].join(', ')})` : '';
  return {
    code: 'unknown-url',
    file,
    message: `${url} is neither the url in site.yaml nor a former one${former}, so awards built for it would go unrecorded.`,
    remedy: `To move the site there, run "badgewright move ${url}". For a preview, use a localhost address.`,
    actions: [{ name: 'move', url }],
  };
}

function outOfDate(lacking: string[], file: string): Problem {
  return {
    code: 'frozen-ledger',
    file,
    message: `The build is frozen, and the ledger would change for: ${someOf(lacking)}.`,
    remedy: `Run "badgewright build" without --frozen, and commit ${file}.`,
    options: [{ frozen: false }],
  };
}

/** A revocation or a new key must not wait for the ledger, so this only warns. */
function unguarded(before: Ledger, after: Ledger, file: string): Problem[] {
  // A ledger from before these facts were recorded lacks them all, and is as good as it ever was.
  const recordsThem = [...before.badge.values()].flat().some(({ criteria }) => criteria !== undefined);
  const lacking = recordsThem ? news(before, after, guarded) : [];
  if (lacking.length === 0) return [];
  return [
    {
      code: 'unrecorded-change',
      file,
      message: `The ledger has not recorded a revocation, suspension or key of: ${someOf(lacking)}. It is published all the same, but a lost line could undo it.`,
      remedy: `Run "badgewright build" without --frozen, and commit ${file}.`,
      options: [{ frozen: false }],
    },
  ];
}

const deletedLedger = (file: string): Problem => ({
  code: 'missing-ledger',
  file,
  message:
    'The site had a ledger, and it is gone. A new one knows nothing of the revocations, expiries, keys and forgotten awards that were published.',
  remedy: `If the site was ever deployed, put the old one back with "git restore ${file}", and build again before you deploy.`,
});

const changedSeed = (file: string): Problem => ({
  code: 'changed-id-seed',
  file,
  message:
    'The idSeed in site.yaml has changed. Published awards keep their salts, but the "earner" keys of sealed entries no longer match.',
  remedy: 'Put the old idSeed back, unless you have a reason to change it.',
});

function warnings(ledger: Ledger, published: Published, { file, isDeleted }: Review): Problem[] {
  return [
    ...(isDeleted ? [deletedLedger(file)] : []),
    ...(ledger.award.size > 0 && seedHasChanged(ledger, published.site.idSeed) ? [changedSeed(file)] : []),
    ...badgeEdits(ledger, published),
    ...returnedWithdrawals(ledger, published),
    ...unlistedAssertions(ledger, published, file),
  ];
}

/** Reports what publishing would break. Returns the ledger's new text, if a build has to write one. */
export function reviewLedger(published: Published, review: Review, findings: Findings): string | undefined {
  const { stored, file, homeUrl, frozen, correctRecipient = [] } = review;
  const { url } = published.site;
  const ledger = stored?.ledger ?? emptyLedger();
  const problems = droppedBadges(ledger, review.badgeFiles, file);
  // An entry with a mistake in it is absent from the catalog, and would seem dropped.
  const isSound = findings.problems.isEmpty;
  if (isSound) {
    problems.push(...movedSite(ledger, homeUrl, file), ...breaks(ledger, published, correctRecipient, file));
    if (url !== homeUrl && !ledger.former.has(url)) problems.push(strangeUrl(ledger, url, file));
  }
  const report = (problem: Problem): void => findings.problems.add(problem, problem);
  problems.forEach(report);
  if (!isSound || problems.length > 0 || url !== homeUrl) return undefined;

  const warn = (problem: Problem): void => findings.warnings.add(problem, problem);
  warnings(ledger, published, review).forEach(warn);
  const next = record(ledger, published);
  if (frozen) {
    const lacking = news(ledger, next, pinned);
    if (lacking.length > 0) report(outOfDate(lacking, file));
    else unguarded(ledger, next, file).forEach(warn);
    return undefined;
  }
  const text = formatLedger(next);
  return text === stored?.text ? undefined : text;
}
