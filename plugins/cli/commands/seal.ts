import { formatPlace } from '../../content/problems.ts';
import { seal, type SealResult } from '../../issuing/seal.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { counted, indented } from '../table.ts';

function describe({ sealed, files, addressesLeft, hasSeed }: SealResult, dryRun: boolean): string {
  const left =
    addressesLeft.length > 0 &&
    `These lines still show an earner's address. Edit them by hand:\n${indented(addressesLeft.map(formatPlace))}`;
  if (sealed.length === 0)
    return ['Every award is sealed. Nothing was changed.', left].filter(Boolean).join('\n\n');
  return [
    `${dryRun ? 'Would seal' : 'Sealed'} ${counted(sealed.length, 'award')}; the built site stays the same:\n${indented(files)}`,
    left,
    !hasSeed &&
      'site.yaml has no idSeed, so anyone who reads the lists can recognise an address that they already know.',
    'If these files were ever committed, git history still has the addresses. Before making the repository\npublic, start a new one from these files or rewrite its history.',
    dryRun
      ? 'Nothing was changed. Next: run this without --dry-run.'
      : 'Next: commit the lists. Keep your roster outside git: "badgewright notify" needs the addresses.',
  ]
    .filter(Boolean)
    .join('\n\n');
}

export default defineCommand({
  details:
    'Each "email" becomes "id", "recipient" and "earner". Names stay, and so does every byte of the built site.',
  flags: { 'dry-run': { help: 'Say what would change, and write nothing' }, ...jsonFlag },
  async run({ 'dry-run': dryRun, json }) {
    const result = await seal(process.cwd(), { dryRun });
    if (json) printJson({ ok: true, dryRun, ...result });
    else console.log(describe(result, dryRun));
    return exit.done;
  },
});
