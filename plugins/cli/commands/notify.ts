import { resolve } from 'node:path';
import { parseMailbox, type Mailbox } from '../../content/email.ts';
import type { Catalog, Site } from '../../content/index.ts';
import { didYouMean, suggest } from '../../content/suggest.ts';
import { idIn, loadForEditing } from '../../issuing/find-award.ts';
import type { Stationery } from '../../issuing/notify/compose.ts';
import { notify, type Way } from '../../issuing/notify/index.ts';
import { matchAwards, type Status } from '../../issuing/notify/notices.ts';
import { isUnsafeFolder, OUTBOX } from '../../issuing/notify/outbox.ts';
import { readSender, readSmtpSettings, SmtpSettingsError } from '../../issuing/notify/smtp-settings.ts';
import { loadWording } from '../../issuing/notify/wording.ts';
import { packageFolder } from '../../site/package-folder.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeNotifications } from '../describe-notifications.ts';
import { showProgress } from '../progress.ts';
import { imageBaker, publicationCheck } from '../published-award.ts';
import { loadRoster, rosterFlags, type RosterFlags } from '../roster-flags.ts';
import { UsageError } from '../usage-error.ts';

const needsAttention: Status[] = ['no-award', 'not-published', 'refused', 'doubtful', 'not-tried'];

async function readPeople(
  typed: string | undefined,
  flags: RosterFlags & { from?: string },
): Promise<Mailbox[]> {
  if (flags.from !== undefined && typed === undefined)
    return loadRoster(flags.from, flags, { only: ['name'] });
  if (flags.from !== undefined || typed === undefined) {
    throw new UsageError('Give either one address or --from with a spreadsheet.');
  }
  const person = parseMailbox(typed);
  if (!person) throw new UsageError(`"${typed}" is not an email address. For a spreadsheet, use --from.`);
  return [person];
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

function chooseWay(site: Site, flags: { send: boolean; 'mark-sent': boolean; out?: string }): Way {
  const { send, 'mark-sent': byHand, out } = flags;
  if ([send, byHand, out].filter(Boolean).length > 1)
    throw new UsageError('Give only one of --send, --mark-sent and --out.');
  if (send)
    return {
      by: 'smtp',
      settings: fromEnvironment(readSmtpSettings),
      whyNotPublished: publicationCheck(site),
    };
  if (byHand) return { by: 'hand' };
  if (out !== undefined && isUnsafeFolder(process.cwd(), out)) {
    throw new UsageError(
      `The messages hold addresses, and from "${out}" they could be published. Give them a folder of their own.`,
    );
  }
  return { by: 'file', folder: out ?? OUTBOX };
}

function stationeryOf(site: Site): Stationery {
  return {
    issuer: site.issuer,
    sender: fromEnvironment((env) => readSender(env, site.issuer)),
    wording: loadWording(site, resolve('templates'), packageFolder('templates')),
    bakedImage: imageBaker(site),
  };
}

export default defineCommand({
  operands: '[email]',
  details: `Writes one message for each award to ${OUTBOX}/, with its link and baked image.
--send sends them instead: only awards that are published, and none twice. It reads SMTP_URL, or
SMTP_HOST, SMTP_PORT, SMTP_USER and SMTP_PASS, and SMTP_FROM. For your own wording, save a
template as templates/notification.njk; see docs/notifying.md.`,
  flags: {
    from: { value: 'FILE', help: 'Tell everyone in this CSV, TSV or xlsx file' },
    badge: { value: 'SLUG', help: 'Only awards of this badge' },
    send: { help: 'Send by SMTP instead of writing files' },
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
    ...jsonFlag,
  },
  async run(flags, [email]) {
    const [root, dryRun] = [process.cwd(), flags['dry-run']];
    const people = await readPeople(email, flags);
    const catalog = await loadForEditing(root);
    checkBadge(catalog, flags.badge);
    const { notices, unmatched } = matchAwards(catalog, people, flags.badge);
    const again = flags.again.map(idIn);
    const stray = again.find((id) => !notices.some(({ award }) => award.id === id));
    if (stray !== undefined) throw new UsageError(`--again ${stray}: none of these people holds that award.`);

    const delivered = await notify(root, catalog, notices, {
      way: chooseWay(catalog.site, flags),
      stationery: stationeryOf(catalog.site),
      again,
      dryRun,
      now: new Date(),
      onProgress: showProgress(flags.send ? 'Sending' : 'Writing'),
    });
    const outcomes = [...delivered, ...unmatched];
    const ok = !outcomes.some(({ status }) => needsAttention.includes(status));
    if (flags.json) printJson({ ok, dryRun, outcomes });
    else console.log(describeNotifications(outcomes, dryRun));
    return ok ? exit.done : exit.problems;
  },
});
