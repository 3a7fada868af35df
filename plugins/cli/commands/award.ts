import { parseMailbox } from '../../content/email.ts';
import type { AwardRequest } from '../../issuing/add-awards.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { addedAsJson, describeAwarding } from '../describe-awarding.ts';
import { answer } from '../output.ts';
import { showProgress } from '../progress.ts';
import { dateFrom, loadRoster, rosterFlags, rosterName } from '../roster-flags.ts';
import { UsageError } from '../usage-error.ts';

function onePerson(email: string | undefined, name: string | undefined): Omit<AwardRequest, 'badge'> {
  if (email === undefined)
    throw new UsageError("Give the earner's email address, or a spreadsheet with --from.");
  if (parseMailbox(email)) return { email, name };
  const hint = /\.(csv|tsv|txt|xlsx?)$/i.test(email) ? ' To read a file, put --from before it.' : '';
  throw new UsageError(`"${email}" is not an email address.${hint}`);
}

export default defineCommand({
  operands: '<badge> [email]',
  details:
    'Writes sealed entries, which hold no address, to a new file in content/awards/.\n' +
    'People who already have the badge are skipped. With --from, the flags fill in what a row leaves empty.',
  flags: {
    from: { value: 'FILE', help: 'A CSV, TSV or xlsx file of earners; - is standard input' },
    name: { value: 'NAME', help: "The earner's name, shown on the award's page" },
    handle: { value: 'HANDLE', help: 'Gives the earner a page with all their listed awards' },
    language: { value: 'TAG', help: "The language of the award, such as fr. Default: the badge's" },
    did: { value: 'DID', help: "The earner's DID, published as the subject of the 3.0 credential" },
    issued: { value: 'DATE', help: "Default: today in the site's time zone" },
    expires: { value: 'DATE', help: 'The last day, or "never". Default: from the badge\'s validFor' },
    listed: { help: 'Show the award in rolls, feeds and the sitemap' },
    evidence: { value: 'URL', multiple: true, help: 'Where the work can be seen; may be repeated' },
    narrative: { value: 'TEXT', help: 'What the earner did, in Markdown' },
    renew: { help: 'Also award people who already have the badge' },
    'dry-run': { help: 'Show what would be added, and write nothing' },
    ...rosterFlags,
    ...jsonFlag,
  },
  async run(flags, [badge = '', email]) {
    const { from, name, did, renew, 'dry-run': dryRun } = flags;
    if (from !== undefined && email !== undefined)
      throw new UsageError('Give an address or --from, not both.');
    if (from !== undefined && name !== undefined)
      throw new UsageError('--name is for one person. Give the file a "Name" column.');
    if (from !== undefined && flags.handle !== undefined)
      throw new UsageError('--handle is for one person. Give the file a "Handle" column.');
    if (from !== undefined && did !== undefined)
      throw new UsageError('--did is for one person, so it cannot go with --from.');
    const issued = dateFrom('issued', flags.issued, flags);
    const expires = /^never$/i.test(flags.expires ?? '')
      ? flags.expires
      : dateFrom('expires', flags.expires, flags);
    const people = from === undefined ? [onePerson(email, name)] : await loadRoster(from, flags);
    const requests = people.map((person) => ({
      ...person,
      badge,
      did,
      handle: person.handle ?? flags.handle,
      language: person.language ?? flags.language,
      issued: person.issued ?? issued,
      expires: person.expires ?? expires,
      listed: person.listed ?? (flags.listed || undefined),
      evidence: person.evidence ?? (flags.evidence.length > 0 ? flags.evidence : undefined),
      narrative: person.narrative ?? flags.narrative,
    }));

    const { addAwards } = await import('../../issuing/add-awards.ts');
    const source = from && rosterName(from);
    const result = await addAwards(process.cwd(), requests, {
      renew,
      dryRun,
      source,
      onProgress: showProgress('Awarding'),
    });
    const asJson = {
      dryRun,
      file: result.file ?? null,
      added: addedAsJson(result.added, dryRun),
      skipped: result.skipped.map(({ request: { email, row }, ...why }) => ({ email, row, ...why })),
    };
    return answer(flags.json, asJson, describeAwarding(result, dryRun));
  },
});
