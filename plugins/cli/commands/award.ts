import { parseMailbox } from '../../content/values/index.ts';
import { award, type Earners } from '../../issuing/awards/index.ts';
import { UsageError } from '../../storage/index.ts';
import { readSource } from '../arguments/files.ts';
import {
  awardColumnFlags,
  detailsFrom,
  givenAmong,
  rosterFlags,
  rosterOptions,
  type RosterFlags,
} from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { awardingAsJson, describeAwarding } from '../describe/awarding.ts';
import { printNote, showProgress } from '../output.ts';

const fileFlags = { ...rosterFlags, ...awardColumnFlags };

function onePerson([badge, email]: string[], flags: RosterFlags): Earners {
  if (badge === undefined)
    throw new UsageError("Missing <badge>. Only another platform's export, given with --from, needs none.");
  if (email === undefined)
    throw new UsageError("Give the earner's email address, or a spreadsheet with --from.");
  if (!parseMailbox(email)) {
    const hint = /\.(csv|tsv|txt|xlsx?|ods)$/i.test(email) ? ' To read a file, put --from before it.' : '';
    throw new UsageError(`"${email}" is not an email address.${hint}`);
  }
  for (const flag of givenAmong(flags, fileFlags)) printNote(`--${flag} has no effect without --from.`);
  return { badge, email };
}

export default defineSiteCommand({
  operands: '[badge] [email]',
  details:
    'Writes sealed entries, which hold no email address, to a new file in content/awards/.\n' +
    'People who already have the badge are skipped. With --from, the flags fill in what a row leaves empty.\n' +
    "Without a badge, --from takes a Credly or Badgr export: each row's badge, date, expiry and revocation.",
  flags: {
    from: { value: 'FILE', help: 'A spreadsheet of earners; - is standard input' },
    name: { value: 'NAME', help: "The earner's name, shown on the award's page" },
    handle: { value: 'HANDLE', help: 'Gives the earner a page with all their listed awards' },
    language: { value: 'TAG', help: "The language of the award, such as fr. Default: the badge's" },
    did: { value: 'DID', help: "The earner's DID, published as the subject of the 3.0 credential" },
    issued: { value: 'DATE', help: "Default: today in the site's time zone" },
    expires: { value: 'DATE', help: 'The last day, or "never". Default: from the badge\'s validFor' },
    listed: { help: 'Show the award in rolls, feeds and the sitemap' },
    unlisted: { help: 'Keep it out of them, also where it renews or updates a listed award' },
    evidence: { value: 'URL', multiple: true, help: 'Where the work can be seen; may be repeated' },
    narrative: { value: 'TEXT', help: 'What the earner did, in Markdown' },
    result: { value: 'TEXT', help: 'Such as Distinction or 87%; it is published' },
    renew: { help: 'Also award people who already have the badge' },
    update: { help: 'Apply changed names and other details to the awards that exist' },
    'shared-addresses': { help: 'Different names on one email address are different people' },
    'dry-run': { help: 'Show what would be added or changed, and write nothing' },
    ...fileFlags,
    ...jsonFlag,
  },
  async run(flags, operands, workspace) {
    const { from, did, listed, renew, update, json } = flags;
    const { 'shared-addresses': sharedAddresses, 'dry-run': dryRun } = flags;
    const [badge, email] = operands;
    if (from !== undefined && email !== undefined)
      throw new UsageError('Give an email address or --from, not both.');
    const options = { ...detailsFrom(flags), ...rosterOptions(flags), did, renew, update, sharedAddresses };
    const earners = from === undefined ? onePerson(operands, flags) : { badge, from: await readSource(from) };
    const outcome = await award(workspace, earners, {
      ...options,
      dryRun,
      onProgress: showProgress('Awarding'),
    });
    const asked = { unused: outcome.unused, sharedAddresses, listed, isExport: earners.badge === undefined };
    return answer(json, awardingAsJson(outcome, dryRun), describeAwarding(workspace, outcome, dryRun, asked));
  },
});
