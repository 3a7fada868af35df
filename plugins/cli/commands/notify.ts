import { resolve } from 'node:path';
import type { Catalog, Site } from '../../content/model/index.ts';
import { didYouMean, parseMailbox, parsePeriod, suggest } from '../../content/values/index.ts';
import { idIn, type Filter } from '../../issuing/awards/index.ts';
import {
  isUnsafeFolder,
  loadWording,
  notify,
  OUTBOX,
  readSender,
  readSmtpSettings,
  SmtpSettingsError,
  type NotifyOptions,
  type Stationery,
  type Status,
  type Way,
} from '../../issuing/notify/index.ts';
import { createLocale, loadStrings } from '../../site/pages/index.ts';
import { packageFolder } from '../../storage/index.ts';
import { loadRoster, rosterFlags, type RosterFlags } from '../arguments/roster.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeNotifications } from '../describe/notifications.ts';
import { printNote } from '../output.ts';
import { showProgress } from '../progress.ts';
import { imageBaker, publicationCheck } from '../published-award.ts';
import { UsageError } from '../usage-error.ts';

const needsAttention: Status[] = [
  'no-award',
  'no-address',
  'not-published',
  'refused',
  'deferred',
  'doubtful',
  'not-tried',
];

/** The value of `--expiring`. */
function readPeriod(typed: string): Filter['expiring'] {
  const period = /^\d{1,5}$/.test(typed)
    ? { count: Number(typed), unit: 'day' as const }
    : parsePeriod(typed.trim());
  if (period) return period;
  throw new UsageError(`--expiring takes a number of days, or a period such as "3 months", not "${typed}".`);
}

async function readWho(
  typed: string[],
  flags: RosterFlags & { from?: string },
): Promise<NotifyOptions['only']> {
  if (flags.from !== undefined) {
    if (typed.length > 0) throw new UsageError('Give email addresses and ids, or --from, not both.');
    return { people: await loadRoster(flags.from, flags, { only: ['name'] }), ids: [] };
  }
  if (typed.length === 0) return undefined;
  const others = typed.filter((text) => !parseMailbox(text));
  const wrong = others.find((text) => /[^\w.-]|\.([ct]sv|xlsx?|ods)$/.test(idIn(text)));
  if (wrong !== undefined)
    throw new UsageError(`"${wrong}" is not an email address or an id. For a spreadsheet, use --from.`);
  return { people: typed.flatMap((text) => parseMailbox(text) ?? []), ids: [...new Set(others.map(idIn))] };
}

function checkBadge({ badges }: Catalog, slug: string | undefined): void {
  const slugs = badges.map((badge) => badge.slug);
  if (slug === undefined || slugs.includes(slug)) return;
  throw new UsageError(
    `There is no badge "${slug}". ${didYouMean(suggest(slug, slugs), 'Give the name of a file in content/badges/, without .md.')}`,
  );
}

function fromEnvironment<T>(read: (env: NodeJS.ProcessEnv) => T): T {
  try {
    return read(process.env);
  } catch (error) {
    throw error instanceof SmtpSettingsError ? new UsageError(error.message) : error;
  }
}

function chooseWay(
  site: Site,
  flags: { send: boolean; 'mark-sent': boolean; out?: string; rate?: string },
): Way {
  const { send, 'mark-sent': byHand, out } = flags;
  if ([send, byHand, out].filter(Boolean).length > 1)
    throw new UsageError('Give only one of --send, --mark-sent and --out.');
  if (send)
    return {
      by: 'smtp',
      settings: fromEnvironment((env) => readSmtpSettings(env, flags.rate)),
      whyNotPublished: publicationCheck(site),
    };
  if (byHand) return { by: 'hand' };
  if (out !== undefined && isUnsafeFolder(process.cwd(), out)) {
    throw new UsageError(
      `The messages hold email addresses, and from "${out}" they could be published. Give them a folder of their own.`,
    );
  }
  return { by: 'file', folder: out ?? OUTBOX };
}

function stationeryOf(site: Site): Stationery {
  const [own, builtIn] = [resolve('templates'), packageFolder('templates')];
  const wordsIn = (language: string) => createLocale(language, loadStrings([own, builtIn], language));
  return {
    issuer: site.issuer,
    sender: fromEnvironment((env) => readSender(env, site.issuer)),
    wording: loadWording(site, own, builtIn, wordsIn),
    bakedImage: imageBaker(site),
  };
}

export default defineCommand({
  operands: '[email or id...]',
  details: `Alone, tells everyone who has not been told of an award, or of a review that says "not yet".
Writes each message to ${OUTBOX}/. --send sends them instead: only awards that are published,
and none twice. It reads SMTP_URL, or SMTP_HOST, SMTP_PORT, SMTP_USER and SMTP_PASS, and SMTP_FROM.
For OAuth 2, set SMTP_USER with SMTP_ACCESS_TOKEN, or with SMTP_REFRESH_TOKEN, SMTP_CLIENT_ID,
SMTP_CLIENT_SECRET and SMTP_TOKEN_URL. For your own wording, see docs/notifying.md.`,
  flags: {
    from: { value: 'FILE', help: 'Only the people in this spreadsheet' },
    badge: { value: 'SLUG', help: 'Only messages about this badge' },
    expiring: {
      value: 'PERIOD',
      implied: '30',
      help: 'Remind those whose award expires within so many days, or "3 months". Default: 30',
    },
    send: { help: 'Send by SMTP instead of writing files' },
    rate: {
      value: 'N',
      help: 'Send at most N messages a minute. Default: SMTP_RATE, or 30 (no limit on loopback)',
    },
    out: { value: 'DIR', help: 'Write the files to this folder' },
    'mark-sent': { help: 'Only record that you have sent these yourself' },
    again: {
      value: 'ID',
      multiple: true,
      help: 'Include this award although it was sent, is in doubt or has expired',
    },
    'dry-run': { help: 'Say what would happen, and change nothing' },
    sheet: rosterFlags.sheet,
    encoding: rosterFlags.encoding,
    'email-column': rosterFlags['email-column'],
    'name-column': rosterFlags['name-column'],
    section: rosterFlags.section,
    where: rosterFlags.where,
    'visible-rows': rosterFlags['visible-rows'],
    'skip-incomplete': rosterFlags['skip-incomplete'],
    ...jsonFlag,
  },
  async run(flags, operands) {
    const { badge, 'dry-run': dryRun } = flags;
    const again = flags.again.map(idIn);
    // Without a spreadsheet they would be passed over, and everyone told.
    if (flags.from === undefined && [flags.where[0], flags.section, flags['visible-rows']].some(Boolean))
      throw new UsageError('--where, --section and --visible-rows choose rows, so they need --from.');
    const outcomes = await notify(process.cwd(), {
      expiring: flags.expiring === undefined ? undefined : readPeriod(flags.expiring),
      only: await readWho(operands, flags),
      badge,
      again,
      prepare(catalog, topics) {
        checkBadge(catalog, badge);
        const stray = again.find((id) => !topics.some((topic) => topic.id === id));
        if (stray !== undefined)
          throw new UsageError(`--again ${stray}: none of these messages is about that award.`);
        return { way: chooseWay(catalog.site, flags), stationery: stationeryOf(catalog.site) };
      },
      dryRun,
      now: new Date(),
      onNote: printNote,
      onProgress: showProgress(flags.send ? 'Sending' : 'Writing'),
    });
    const ok = !outcomes.some(({ status }) => needsAttention.includes(status));
    if (flags.json) printJson({ ok, dryRun, outcomes });
    else console.log(describeNotifications(outcomes, dryRun));
    return ok ? exit.done : exit.problems;
  },
});
