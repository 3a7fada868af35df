import { count } from '../../formats/text.ts';
import {
  addSubmissions,
  announce,
  readApplications,
  type Application,
  type Inbox,
  type Intake,
} from '../../issuing/reviews/index.ts';
import { formatProblem } from '../../storage/index.ts';
import { readOperand } from '../arguments/read-operand.ts';
import { readRequestFiles } from '../arguments/request-files.ts';
import { rosterFlags } from '../arguments/roster.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { entryLabel, printNote } from '../output.ts';
import { UsageError } from '../usage-error.ts';

async function readEvidence(works: string[], reflections: string[]): Promise<Application['evidence']> {
  if (works.length === 0 || works.length !== reflections.length)
    throw new UsageError('Give at least one --evidence, and one --reflection for each.');
  return Promise.all(
    works.map(async (work, index) => ({
      ...(/^[a-z]{2,}:/i.test(work) ? { url: work } : { image: await readOperand(work) }),
      reflection: reflections[index] ?? '',
    })),
  );
}

function describe({ added, skipped }: Pick<Intake, 'added' | 'skipped'>, claims: number): string {
  return [
    ...added.map((filed) => `Added ${entryLabel(filed)}.`),
    ...skipped.map(
      (filed) =>
        `Skipped ${entryLabel(filed)}: it was ${filed.reason === 'erased' ? 'erased' : 'added before'}.`,
    ),
    ...(claims > 0 ? [`Left ${count(claims, 'claim')} for "badgewright claim --from".`] : []),
    added[0]
      ? `Next: commit, and have a mentor run "badgewright submissions show ${added[0].id}".`
      : 'Nothing was added.',
  ].join('\n');
}

export default defineCommand({
  operands: '[badge] [email] [files...]',
  details: `The email address is committed only as a hash. The name, links, reflections and images can be read in the repository.

  badgewright submissions add mentor ada@example.org --evidence https://example.org/guide --reflection "I wrote it."
  badgewright submissions add --from requests/`,
  flags: {
    name: { value: 'NAME', help: "The applicant's name, for the award" },
    listed: { help: 'Show the award in rolls and feeds, once it is earned' },
    evidence: { value: 'URL|FILE', multiple: true, help: 'A link or an image. May be repeated' },
    reflection: { value: 'TEXT', multiple: true, help: 'What the applicant says: one for each --evidence' },
    from: {
      value: 'PATH',
      multiple: true,
      help: 'Saved requests, messages, a form export, or a folder of them; - is standard input',
    },
    sheet: rosterFlags.sheet,
    encoding: rosterFlags.encoding,
    ...jsonFlag,
  },
  async run({ name, listed, evidence, reflection, from, sheet, encoding, json }, operands) {
    let inbox: Inbox;
    if (from.length > 0) {
      if (name !== undefined || listed || evidence.length + reflection.length > 0)
        throw new UsageError('With --from, each request says who applies and with what.');
      const files = await readRequestFiles([...from, ...operands]);
      inbox = await readApplications(files, {
        sheet,
        encoding,
        onNote: printNote,
      });
    } else {
      const [badge, email, extra] = operands;
      if (badge === undefined || email === undefined)
        throw new UsageError('Give <badge> and <email>, or --from.');
      if (extra !== undefined)
        throw new UsageError(`Unexpected argument "${extra}". Put quotes around a value that has spaces.`);
      const application = { badge, email, name, listed, evidence: await readEvidence(evidence, reflection) };
      inbox = {
        applications: [{ ...application, source: { file: 'application' } }],
        claims: 0,
        problems: [],
      };
    }

    const {
      site,
      added,
      skipped,
      problems: refused,
    } = await addSubmissions(process.cwd(), inbox.applications);
    const problems = [...inbox.problems, ...refused];
    const warnings = await announce(
      site,
      added.map(({ id }) => id),
    );
    if (json)
      printJson({ ok: problems.length === 0, added, skipped, claims: inbox.claims, problems, warnings });
    else {
      for (const problem of problems) console.error(formatProblem(problem));
      console.log(describe({ added, skipped }, inbox.claims));
      for (const warning of warnings) console.warn(`Warning: ${warning}`);
    }
    return problems.length === 0 ? exit.done : exit.problems;
  },
});
