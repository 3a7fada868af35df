import { count } from '../../formats/text.ts';
import type { Erasure } from '../../issuing/awards/index.ts';
import { erase, type OutputCleaning } from '../../library/erase.ts';
import { formatPlace, formatProblem, type Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { nextBuild, paragraphs, printWarning, titled } from '../output.ts';

const outOfReach = ({ output }: Workspace): string[] => [
  'git history, and every clone of it',
  `your host's earlier deployments and caches, and builds in folders other than ${output}/`,
  'your rosters and sent mail',
  'an id of your own choosing that names the person',
  'pages and images that people have saved',
];

function describeOutput(output: OutputCleaning, folder: string): string {
  if (output.state !== 'deleted') return output.state === 'rebuilt' ? `Rebuilt ${folder}/ without them.` : '';
  return `${folder}/ could not be rebuilt: ${output.cause}\nDeleted the awards' folders from it, and the pages and feeds that showed them. Do not deploy it before a build.`;
}

function describe(workspace: Workspace, erasure: Erasure<OutputCleaning>): string {
  const { erased, submissions, codes, serviceRecords, files, otherAwards, mentions, output } = erasure;
  const deploy = `commit ${workspace.content}/, and deploy so that the host deletes files that are gone.`;
  return paragraphs(
    submissions > 0 && `Erased ${count(submissions, 'application')}, with reviews and images.`,
    codes.length > 0 && `Deleted ${count(codes.length, 'claim code')} reserved for them.`,
    serviceRecords !== undefined && `Deleted ${count(serviceRecords, 'record')} from the service's database.`,
    titled(`Erased ${count(erased.length, 'award')}; only the id of each is left:`, erased),
    titled('Changed:', files),
    describeOutput(output, workspace.output),
    titled(
      'Not erased: the service has awards or applications of theirs that this folder lacks.\nCommit, run "git pull", erase their email address again, and push:',
      erasure.notPulled ?? [],
    ),
    titled('The same person has other awards. Erase these ids too, to take them all:', otherAwards),
    titled(
      'These lines still show the email address or the name. Check them by hand:',
      mentions.map(formatPlace),
    ),
    titled('This command cannot reach:', outOfReach(workspace)),
    output.state === 'rebuilt' ? `Next: ${deploy}` : nextBuild(workspace, deploy),
  );
}

export default defineSiteCommand({
  operands: '<id or email>...',
  details: `An email address erases all of that person's awards, sealed ones too; an id or an award's URL erases one.
Their data leaves the award lists, the ledger, the address book and _site/ at once, and the awards no longer verify.
In the folder where the service lives, it also leaves the service's database and outbox.
This cannot be undone. If it is interrupted, run it again.`,
  flags: { all: { help: 'Everyone on an email address that several people share' }, ...jsonFlag },
  async run({ all, json }, who, workspace) {
    const result = await erase(workspace, who, { all });
    if ('warnings' in result.output) result.output.warnings.map(formatProblem).forEach(printWarning);
    return answer(json, { ...result, outOfReach: outOfReach(workspace) }, describe(workspace, result));
  },
});
