import { count } from '../../formats/text.ts';
import { applyExpiry, type ExpiryChange } from '../../issuing/awards/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { AFTER_DRY_RUN, entryLabel, firstFew, nextBuild, paragraphs, titled } from '../output.ts';

function describe(workspace: Workspace, awards: ExpiryChange[], dryRun: boolean): string {
  if (awards.length === 0)
    return 'Each of those awards follows its badge already, or has an "expires:" of its own. Nothing was changed.';
  const rows = awards.map(
    (award) => `${entryLabel(award)}: from ${award.from ?? 'never'} to ${award.to ?? 'never'}`,
  );
  return paragraphs(
    titled(
      `${dryRun ? 'Would change' : 'Changed'} the expiry of ${count(awards.length, 'award')}:`,
      firstFew(rows),
    ),
    'Signed copies that earners have saved keep the expiry that they were signed with.',
    dryRun ? AFTER_DRY_RUN : nextBuild(workspace, `commit ${workspace.content}/ledger.lock and deploy.`),
  );
}

export default defineSiteCommand({
  operands: '<badge or id>...',
  details: `When you add, change or remove a badge's validFor, published awards keep their expiry until you run this.
An entry with an "expires:" of its own keeps that.

  badgewright apply-expiry first-robot --dry-run`,
  flags: { 'dry-run': { help: 'Say what would change, and write nothing' }, ...jsonFlag },
  async run({ 'dry-run': dryRun, json }, names, workspace) {
    const awards = await applyExpiry(workspace, names, { dryRun });
    return answer(json, { dryRun, awards }, describe(workspace, awards, dryRun));
  },
});
