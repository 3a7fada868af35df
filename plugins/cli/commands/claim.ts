import { parseMailbox } from '../../content/values/index.ts';
import { count } from '../../formats/text.ts';
import {
  claimAll,
  claimFrom,
  type Claim,
  type ClaimResult,
  type NeedlessClaim,
} from '../../issuing/codes/index.ts';
import { formatProblem, UsageError, type Workspace } from '../../storage/index.ts';
import { readRequestFiles } from '../arguments/files.ts';
import { personColumnFlags, sheetFlags } from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { addedAsJson, addedTitle, afterAdding, NOTHING_ADDED } from '../describe/awarding.ts';
import { lines, personLabel, printable, printNote, rowLabel, spaced, titled } from '../output.ts';

const reasons: Record<NeedlessClaim['reason'], string> = {
  claimed: 'has already claimed this code',
  held: 'already holds the badge, so the code was not spent',
  repeated: 'asked for the badge more than once',
};

function describeNeedless({ claim: { row, email }, reason, award }: NeedlessClaim): string {
  const outcome = award ? `: ${award.url}${award.revoked ? ' (revoked)' : ''}` : '';
  return printable(`${rowLabel(row)}${email} ${reasons[reason]}${outcome}`);
}

function describe(workspace: Workspace, { added, skipped, file }: ClaimResult, dryRun: boolean): string {
  const skips = titled(`Skipped ${skipped.length}:`, skipped.map(describeNeedless));
  if (added.length === 0) return lines(skips, NOTHING_ADDED);
  const items = added.map((award) => spaced(award.badge, personLabel(award), !dryRun && award.url));
  return lines(
    titled(addedTitle(count(added.length, 'award'), file, dryRun), items),
    skips,
    afterAdding(workspace, dryRun),
  );
}

function report(workspace: Workspace, result: ClaimResult, dryRun: boolean, json: boolean): number {
  const { problems, file = null } = result;
  for (const problem of json ? [] : problems)
    console.error(`${formatProblem(problem).split('\n').map(printable).join('\n  ')}\n`);
  const added = addedAsJson(result.added, dryRun);
  const skipped = result.skipped.map(({ claim: { email, row }, ...why }) => ({ email, row, ...why }));
  const words = describe(workspace, result, dryRun);
  return answer(json, { dryRun, file, added, skipped, problems }, words, problems.length === 0);
}

function oneClaim(code: string | undefined, email: string | undefined, name?: string): Claim {
  if (code === undefined || email === undefined)
    throw new UsageError('Give a code and an email address, or requests with --from.');
  if (!parseMailbox(email)) {
    throw new UsageError(
      `"${email}" is not an email address. The code comes first, in quotes if it has spaces.`,
    );
  }
  return { code, email, name };
}

export default defineSiteCommand({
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
    ...personColumnFlags,
    ...sheetFlags,
    ...jsonFlag,
  },
  async run(flags, operands, workspace) {
    const { from, name, 'dry-run': dryRun } = flags;
    if (from.length > 0 && operands.length > 0) throw new UsageError('Give a code or --from, not both.');
    if (from.length > 0 && name !== undefined)
      throw new UsageError('--name is for one person, so it cannot go with --from.');

    const options = { at: flags.at, listed: flags.listed || undefined, dryRun };
    const result =
      from.length === 0
        ? await claimAll(workspace, [oneClaim(operands[0], operands[1], name)], options)
        : await claimFrom(workspace, await readRequestFiles(from), {
            ...options,
            sheet: flags.sheet,
            encoding: flags.encoding,
            codeColumn: flags['code-column'],
            columns: { email: flags['email-column'], name: flags['name-column'] },
            onNote: printNote,
          });
    return report(workspace, result, dryRun, flags.json);
  },
});
