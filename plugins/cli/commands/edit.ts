import { didYouMean, suggest } from '../../content/values/index.ts';
import { count } from '../../formats/text.ts';
import {
  edit,
  removableKeys,
  type Changes,
  type Difference,
  type EditResult,
  type RemovableKey,
} from '../../issuing/awards/index.ts';
import { addressIn } from '../../issuing/index.ts';
import { UsageError, type Workspace } from '../../storage/index.ts';
import { detailsFrom, rosterFlags } from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { oldCopies, withDifferences } from '../describe/corrections.ts';
import { AFTER_DRY_RUN, entryLabel, lines, nextBuild, paragraphs, titled } from '../output.ts';

/** An empty value is most often a shell variable that was never set, so it removes nothing. */
function refuseEmpty(flags: object): void {
  for (const [key, value] of Object.entries(flags)) {
    if (![value].flat().some((text) => typeof text === 'string' && text.trim() === '')) continue;
    const isRemovable = removableKeys.some((each) => each === key);
    throw new UsageError(
      `--${key} is empty.${isRemovable ? ` To remove the value, use --remove ${key}.` : ''}`,
    );
  }
}

function readRemoval(word: string): RemovableKey {
  const key = removableKeys.find((known) => known === word.trim().toLowerCase());
  if (key) return key;
  const hint = didYouMean(suggest(word, removableKeys), `It takes ${removableKeys.join(', ')}.`);
  throw new UsageError(`--remove cannot remove "${word}". ${hint}`);
}

function withRemovals(given: Changes, typed: string[]): Changes {
  const removals = typed.flatMap((each) => each.split(',')).map(readRemoval);
  const both = removals.find((key) => given[key] !== undefined);
  if (both) throw new UsageError(`Give --${both} or --remove ${both}, not both.`);
  const changes: Changes = { ...given, ...Object.fromEntries(removals.map((key) => [key, null])) };
  if (Object.values(changes).every((value) => value === undefined))
    throw new UsageError('Say what to change, such as --name "Ada Example".');
  return changes;
}

function describe(workspace: Workspace, { corrected, files, warnings }: EditResult, dryRun: boolean): string {
  if (corrected.length === 0 && files.length === 0)
    return 'Those details are there already. Nothing was changed.';
  const isReaddressed = corrected.some(({ differences }) => differences.some(({ key }) => key === 'email'));
  const tell = isReaddressed ? ' Then "badgewright notify" tells the earner at the new email address.' : '';
  const items = corrected.map(({ differences, ...award }): [string, Difference[]] => [
    lines(entryLabel(award), differences.length === 0 && '  expires: the same day, now set in another way'),
    differences,
  ]);
  return paragraphs(
    withDifferences(`${dryRun ? 'Would correct' : 'Corrected'} ${count(items.length, 'award')}:`, items, 20),
    titled('Check:', warnings),
    !dryRun && titled('Changed:', files),
    oldCopies,
    dryRun ? AFTER_DRY_RUN : nextBuild(workspace, `commit ${workspace.content}/ and deploy.${tell}`),
  );
}

export default defineSiteCommand({
  operands: '<id or email>...',
  details: `An id or an award's URL corrects that award; an email address corrects all of that person's.
Each award keeps its URL. A new email address is sealed at once, and its earner counts as not yet told.

  badgewright edit ada@example.org --name "Ada Example"
  badgewright edit k3v9x2m7q4w8r5tb --issued 2026-05-04 --remove narrative`,
  flags: {
    name: { value: 'NAME', help: "The earner's name" },
    email: { value: 'EMAIL', help: "The same person's right email address" },
    issued: { value: 'DATE', help: 'The issue date. An expiry from validFor moves with it' },
    expires: { value: 'DATE', help: 'The last day, or "never"' },
    listed: { help: 'Show the award in rolls, feeds and the sitemap' },
    unlisted: { help: 'Take it out of them' },
    evidence: { value: 'URL', multiple: true, help: 'Replaces the public evidence; may be repeated' },
    narrative: { value: 'TEXT', help: 'What the earner did, in Markdown' },
    result: { value: 'TEXT', help: 'Such as Distinction or 87%' },
    handle: { value: 'HANDLE', help: "Names the earner's page, for all their awards" },
    language: { value: 'TAG', help: 'The language of the award, such as fr' },
    remove: { value: 'KEY', multiple: true, help: `Remove a value: ${removableKeys.join(', ')}` },
    badge: { value: 'SLUG', help: "Only the person's awards of this badge" },
    all: { help: 'Everyone on an email address that several people share' },
    'shared-addresses': { help: 'The new email address is also that of another person with awards' },
    'date-order': rosterFlags['date-order'],
    'dry-run': { help: 'Show what would change, and write nothing' },
    ...jsonFlag,
  },
  async run(flags, who, workspace) {
    const { email, badge, all, 'shared-addresses': sharedAddresses, 'dry-run': dryRun } = flags;
    refuseEmpty(flags);
    // The library gets it as typed, since a name may come with it.
    addressIn('email', email);
    const changes = withRemovals({ ...detailsFrom(flags), email }, flags.remove);
    const outcome = await edit(workspace, who, changes, { badge, all, sharedAddresses, dryRun });
    return answer(flags.json, { dryRun, ...outcome }, describe(workspace, outcome, dryRun));
  },
});
