import { count } from '../../formats/text.ts';
import { seal, type SealResult } from '../../issuing/awards/index.ts';
import { formatPlace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { AFTER_DRY_RUN, indented, paragraphs, titled } from '../output.ts';

const KEPT = 'The email addresses stay on this computer, outside git, for "badgewright notify".';
const NOT_KEPT = 'Keep your roster outside git: "badgewright notify" needs the email addresses.';

function describe({ sealed, files, addressesLeft, ...site }: SealResult, dryRun: boolean): string {
  const left = titled(
    "These lines still show an earner's address. Edit them by hand:",
    addressesLeft.map(formatPlace),
  );
  if (sealed.length === 0) return paragraphs('Every award is sealed. Nothing was changed.', left);
  return paragraphs(
    `${dryRun ? 'Would seal' : 'Sealed'} ${count(sealed.length, 'award')}; the built site stays the same:\n${indented(files)}`,
    left,
    !site.hasSeed &&
      'site.yaml has no idSeed, so anyone who reads the lists can recognise an address that they already know.',
    'If these files were ever committed, git history still has the addresses. Before making the repository\npublic, start a new one from these files or rewrite its history.',
    dryRun ? AFTER_DRY_RUN : `Next: commit the lists. ${site.addressBook ? KEPT : NOT_KEPT}`,
  );
}

export default defineSiteCommand({
  details:
    'Each "email" becomes "id", "recipient" and "earner". Names stay, and so does every byte of the built site.',
  flags: { 'dry-run': { help: 'Say what would change, and write nothing' }, ...jsonFlag },
  async run({ 'dry-run': dryRun, json }, _, workspace) {
    const result = await seal(workspace, { dryRun });
    return answer(json, { dryRun, ...result }, describe(result, dryRun));
  },
});
