import { parseDate, parseMailbox } from '../../content/values/index.ts';
import { count } from '../../formats/text.ts';
import {
  claimAll,
  type ClaimResult,
  type ExportOptions,
  type NeedlessClaim,
  type ReadClaims,
} from '../../issuing/codes/index.ts';
import { formatProblem } from '../../storage/index.ts';
import { readRequestFiles } from '../arguments/request-files.ts';
import { rosterFlags } from '../arguments/roster.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { addedAsJson, addedTitle, afterAdding, NOTHING_ADDED } from '../describe/awarding.ts';
import { lines, personLabel, printNote, titled } from '../output.ts';
import { printable } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

const reasons: Record<NeedlessClaim['reason'], string> = {
  claimed: 'has already claimed this code',
  held: 'already holds the badge, so the code was not spent',
  repeated: 'asked for the badge more than once',
};

function describeNeedless({ claim: { row, email }, reason, award }: NeedlessClaim): string {
  const outcome = award ? `: ${award.url}${award.revoked ? ' (revoked)' : ''}` : '';
  return printable(`${row === undefined ? '' : `Row ${row}: `}${email} ${reasons[reason]}${outcome}`);
}

function describe({ added, skipped, file }: ClaimResult, dryRun: boolean): string {
  const skips = titled(`Skipped ${skipped.length}:`, skipped.map(describeNeedless));
  if (added.length === 0) return lines(skips, NOTHING_ADDED);
  const items = added.map((award) =>
    [award.badge, personLabel(award), ...(dryRun ? [] : [award.url])].join('  '),
  );
  return lines(
    titled(addedTitle(count(added.length, 'award'), file, dryRun), items),
    skips,
    afterAdding(dryRun),
  );
}

function report(result: ClaimResult, dryRun: boolean, json: boolean): void {
  const { added, skipped, problems, file = null } = result;
  if (!json) {
    for (const problem of problems)
      console.error(`${formatProblem(problem).split('\n').map(printable).join('\n  ')}\n`);
    console.log(describe(result, dryRun));
    return;
  }
  printJson({
    ok: problems.length === 0,
    dryRun,
    file,
    added: addedAsJson(added, dryRun),
    skipped: skipped.map(({ claim: { email, row }, ...why }) => ({ email, row, ...why })),
    problems,
  });
}

function oneClaim(code: string | undefined, email: string | undefined, name?: string): ReadClaims {
  if (code === undefined || email === undefined)
    throw new UsageError('Give a code and an email address, or requests with --from.');
  if (!parseMailbox(email)) {
    throw new UsageError(
      `"${email}" is not an email address. The code comes first, in quotes if it has spaces.`,
    );
  }
  return { claims: [{ code, email, name, file: 'claim' }], problems: [] };
}

async function savedClaims(paths: string[], options: ExportOptions): Promise<ReadClaims> {
  const { joinClaims, readSavedClaims } = await import('../../issuing/codes/index.ts');
  const parts = [];
  for (const { file, bytes } of await readRequestFiles(paths))
    parts.push(await readSavedClaims(bytes, file, options));
  return joinClaims(parts);
}

export default defineCommand({
  operands: '[code] [email]',
  details:
    'Writes sealed entries to a new file in content/awards/. Repeating a claim changes nothing.\n' +
    'With --from, good claims are awarded and each bad one is reported; the exit status is then 1.',
  flags: {
    from: {
      value: 'PATH',
      multiple: true,
      help: 'A form export (CSV, TSV, xlsx), a saved request or mail, or a folder of them; - is standard input',
    },
    name: { value: 'NAME', help: "The earner's name, shown on the award's page" },
    listed: { help: 'Show the award in rolls, feeds and the sitemap, where the claim does not say' },
    at: { value: 'DATE', help: 'Judge expiry as on this day, when the claim arrived. Default: now' },
    'dry-run': { help: 'Show what would be added, and write nothing' },
    'code-column': { value: 'COLUMN', help: 'The heading or letter of the codes' },
    'email-column': rosterFlags['email-column'],
    'name-column': rosterFlags['name-column'],
    sheet: rosterFlags.sheet,
    encoding: rosterFlags.encoding,
    ...jsonFlag,
  },
  async run(flags, operands) {
    const { from, name, 'dry-run': dryRun } = flags;
    const at = flags.at === undefined ? undefined : parseDate(flags.at);
    if (flags.at !== undefined && !at)
      throw new UsageError(`--at: "${flags.at}" is not a date. Write it year first, such as 2026-05-04.`);
    if (from.length > 0 && operands.length > 0) throw new UsageError('Give a code or --from, not both.');
    if (from.length > 0 && name !== undefined)
      throw new UsageError('--name is for one person, so it cannot go with --from.');

    const read =
      from.length === 0
        ? oneClaim(operands[0], operands[1], name)
        : await savedClaims(from, {
            sheet: flags.sheet,
            encoding: flags.encoding,
            codeColumn: flags['code-column'],
            columns: { email: flags['email-column'], name: flags['name-column'] },
            onNote: printNote,
          });
    const claims = read.claims.map((claim) => ({
      ...claim,
      listed: claim.listed ?? (flags.listed || undefined),
    }));
    const result = await claimAll(process.cwd(), claims, { at, dryRun });
    const problems = [...read.problems, ...result.problems];
    report({ ...result, problems }, dryRun, flags.json);
    return problems.length > 0 ? exit.problems : exit.done;
  },
});
