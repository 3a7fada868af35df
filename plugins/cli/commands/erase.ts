import { parseMailbox } from '../../content/values/index.ts';
import { count } from '../../formats/text.ts';
import { erase, type Erasure } from '../../issuing/awards/index.ts';
import { formatPlace } from '../../storage/index.ts';
import { cleanOutput, type OutputCleaning } from '../clean-output.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer, titled } from '../output.ts';
import { UsageError } from '../usage-error.ts';

const outOfReach = [
  'git history, and every clone of it',
  "your host's earlier deployments and caches, and builds in folders other than _site/",
  'your rosters and sent mail',
  'an id of your own choosing that names the person',
  'pages and images that people have saved',
];

function describeOutput(output: OutputCleaning): string {
  if (output.state !== 'deleted') return output.state === 'rebuilt' ? 'Rebuilt _site/ without them.' : '';
  return `_site/ could not be rebuilt: ${output.cause}\nDeleted the awards' folders from it, and the pages and feeds that showed them. Do not deploy it before a build.`;
}

function describe({
  erased,
  submissions,
  codes,
  files,
  otherAwards,
  mentions,
  output,
}: Erasure<OutputCleaning>): string {
  return [
    submissions > 0 && `Erased ${count(submissions, 'application')}, with reviews and images.`,
    codes.length > 0 && `Deleted ${count(codes.length, 'claim code')} reserved for them.`,
    titled(`Erased ${count(erased.length, 'award')}; only the id of each is left:`, erased),
    titled('Changed:', files),
    describeOutput(output),
    titled('The same person has other awards. Erase these ids too, to take them all:', otherAwards),
    titled(
      'These lines still show the email address or the name. Check them by hand:',
      mentions.map(formatPlace),
    ),
    titled('This command cannot reach:', outOfReach),
    `Next: commit content/, ${output.state === 'rebuilt' ? 'and' : 'build, and'} deploy so that the host deletes files that are gone.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export default defineCommand({
  operands: '<id or email>...',
  details: `An email address erases all of that person's awards, sealed ones too; an id or an award's URL erases one.
Their data leaves the award lists, the ledger, the address book and _site/ at once, and the awards no longer verify.
This cannot be undone. If it is interrupted, run it again.`,
  flags: { all: { help: 'Everyone on an email address that several people share' }, ...jsonFlag },
  async run({ all, json }, who) {
    if (who.length > 1 && who.some((each) => parseMailbox(each)))
      throw new UsageError('Give one email address, or any number of ids.');
    const result = await erase(process.cwd(), who, cleanOutput, { all });
    return answer(json, { ...result, outOfReach }, describe(result));
  },
});
