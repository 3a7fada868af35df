import { didYouMean, parseMailbox, parsePeriod, suggest } from '../../content/values/index.ts';
import { count } from '../../formats/text.ts';
import { listAwards, loadForEditing, statuses, type Filter, type Row } from '../../issuing/awards/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { formatCsv } from '../csv.ts';
import { formatTable } from '../table.ts';
import { UsageError } from '../usage-error.ts';

function readStatus(typed: string): Filter['status'] {
  const status = statuses.find((each) => each === typed.toLowerCase());
  if (status) return status;
  throw new UsageError(
    `"${typed}" is not a status. ${didYouMean(suggest(typed, statuses), `Use ${statuses.join(', ')}.`)}`,
  );
}

function readEmail(typed: string): string {
  const mailbox = parseMailbox(typed);
  if (mailbox) return mailbox.email;
  throw new UsageError(`--email takes an address such as ada@example.org, not "${typed}".`);
}

function readPeriod(typed: string): Filter['expiring'] {
  const period = /^\d{1,5}$/.test(typed)
    ? { count: Number(typed), unit: 'day' as const }
    : parsePeriod(typed.trim());
  if (period) return period;
  throw new UsageError(`--expiring takes a number of days, or a period such as "3 months", not "${typed}".`);
}

function cells(rows: Row[], columns: (keyof Row)[]): string[][] {
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
}

export default defineCommand({
  flags: {
    badge: { value: 'SLUG', help: 'Only awards of this badge' },
    status: { value: 'STATUS', help: `Only those that are ${statuses.join(', ')}` },
    email: { value: 'ADDRESS', help: "Only this person's, sealed ones too" },
    expiring: {
      value: 'PERIOD',
      help: 'Only valid, unrenewed ones that expire within so many days, or "3 months"',
    },
    ...jsonFlag,
    csv: { help: 'Print CSV for a spreadsheet' },
  },
  async run({ badge, status, email, expiring, json, csv }) {
    if (json && csv) throw new UsageError('Give --json or --csv, not both.');
    const filter = {
      badge,
      status: status === undefined ? undefined : readStatus(status),
      email: email === undefined ? undefined : readEmail(email),
      expiring: expiring === undefined ? undefined : readPeriod(expiring),
    };
    const catalog = await loadForEditing(process.cwd());
    const rows = listAwards(catalog, filter, new Date());
    const total = catalog.awards.length + catalog.erased.length;

    if (json) printJson(rows);
    else if (csv)
      process.stdout.write(
        formatCsv(cells(rows, ['id', 'badge', 'name', 'issued', 'expires', 'status', 'url'])),
      );
    else if (total === 0) console.log('No awards yet.\nNext: badgewright award <badge> <email>');
    else if (rows.length === 0) console.log(`No award matches. The site has ${count(total, 'award')}.`);
    else {
      console.log(formatTable(cells(rows, ['id', 'badge', 'issued', 'expires', 'status', 'name'])));
      const share = rows.length < total ? `${rows.length} of ` : '';
      console.log(`\n${share}${count(total, 'award')}. Each has its page at ${catalog.site.url}awards/<id>/`);
    }
    return exit.done;
  },
});
