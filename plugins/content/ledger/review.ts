/** Holds a catalog against the ledger. */
import type { Findings } from '../findings.ts';
import type { Problem } from '../problems.ts';
import { breaks, droppedBadges, movedSite } from './breaks.ts';
import { seedHasChanged } from './dropped.ts';
import type { StoredLedger } from './file.ts';
import { emptyLedger, formatLedger, type Ledger } from './format.ts';
import { news, record, type Published } from './record.ts';
import { someOf } from './wording.ts';

export interface LedgerOptions {
  /** A ledger that lacks anything is a problem. */
  frozen?: boolean;
  /** Ids of the awards whose recipient may change. */
  correctRecipient?: string[];
}

interface Review extends LedgerOptions {
  stored: StoredLedger | undefined;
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
  };
}

function outOfDate(lacking: string[], file: string): Problem {
  return {
    code: 'frozen-ledger',
    file,
    message: `The build is frozen, and the ledger would change for: ${someOf(lacking)}.`,
    remedy: `Run "badgewright build" without --frozen, and commit ${file}.`,
  };
}

/** Reports what publishing would break. Returns the ledger's new text, if a build has to write one. */
export function reviewLedger(published: Published, review: Review, findings: Findings): string | undefined {
  const { stored, file, homeUrl, frozen, correctRecipient = [] } = review;
  const { url, idSeed } = published.site;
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

  if (ledger.award.size > 0 && seedHasChanged(ledger, idSeed)) {
    findings.warnings.add(
      { file },
      {
        code: 'changed-id-seed',
        message:
          'The idSeed in site.yaml has changed. Published awards keep their salts, but the "earner" keys of sealed entries no longer match.',
        remedy: 'Put the old idSeed back, unless you have a reason to change it.',
      },
    );
  }
  const next = record(ledger, published);
  if (frozen) {
    const lacking = news(ledger, next);
    if (lacking.length > 0) report(outOfDate(lacking, file));
    return undefined;
  }
  const text = formatLedger(next);
  return text === stored?.text ? undefined : text;
}
