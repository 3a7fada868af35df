import { states } from '../../content/reviews/index.ts';
import { count } from '../../formats/text.ts';
import { choiceIn } from '../../issuing/index.ts';
import {
  addSubmissions,
  addSubmissionsFrom,
  flagSubmission,
  liftFlags,
  listSubmissions,
  reviewSubmission,
  showSubmission,
  type Application,
  type Detail,
  type Intake,
  type Outcome,
  type Settlement,
} from '../../issuing/reviews/index.ts';
import { formatProblem, UsageError, type Workspace } from '../../storage/index.ts';
import { readOperand, readRequestFiles } from '../arguments/files.ts';
import { sheetFlags } from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag, show } from '../command.ts';
import {
  entryLabel,
  formatTable,
  lines,
  nextBuild,
  numbered,
  paragraphs,
  printable,
  printNote,
  printWarning,
  titled,
} from '../output.ts';

const TELL = '"badgewright notify" tells the applicant.';

const outcomes: Record<Outcome, (award: { id: string; url: string }, deploy: string) => string> = {
  awarded: ({ url }, deploy) => `Awarded the badge: ${url}\n${deploy} Then ${TELL}`,
  restored: ({ url }, deploy) => `Its award is no longer revoked: ${url}\n${deploy}`,
  revoked: ({ url }, deploy) => `Revoked the award that it had earned: ${url}\n${deploy}`,
  stands: ({ url }) => `Its award stands: ${url}`,
  held: ({ url }) => `The applicant already holds this badge, so no award was added: ${url}`,
  'left-revoked': ({ id }) =>
    `Its award was revoked for another reason, and stays so. To restore it: badgewright revoke ${id} --undo`,
};

function reportSettlement(workspace: Workspace, result: Settlement, json: boolean): number {
  const { id, state, changed, award, problems, warnings } = result;
  const words = lines(
    `${id} is ${state}.${changed ? '' : ' Nothing was changed.'}`,
    award && outcomes[award.outcome](award, nextBuild(workspace, 'commit and deploy.')),
    state === 'rejected' && changed && TELL,
    state === 'flagged' && `It earns nothing until: badgewright submissions flag ${id} --undo`,
  );
  const status = answer(json, result, words, problems.length === 0);
  if (json) return status;
  for (const problem of problems) console.error(`The badge is not awarded yet. ${formatProblem(problem)}`);
  warnings.forEach(printWarning);
  return status;
}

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

function describeIntake({ added, skipped, claims }: Intake & { claims: number }): string {
  const reasonOf = (reason: string): string => (reason === 'erased' ? 'erased' : 'added before');
  return lines(
    ...added.map((filed) => `Added ${entryLabel(filed)}.`),
    ...skipped.map((filed) => `Skipped ${entryLabel(filed)}: it was ${reasonOf(filed.reason)}.`),
    claims > 0 && `Left ${count(claims, 'claim')} for "badgewright claim --from".`,
    added[0]
      ? `Next: commit, and have a mentor run "badgewright submissions show ${added[0].id}".`
      : 'Nothing was added.',
  );
}

export const add = defineSiteCommand({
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
    ...sheetFlags,
    ...jsonFlag,
  },
  async run({ name, listed, evidence, reflection, from, sheet, encoding, json }, operands, workspace) {
    let intake;
    if (from.length > 0) {
      if (name !== undefined || listed || evidence.length + reflection.length > 0)
        throw new UsageError('With --from, each request says who applies and with what.');
      const files = await readRequestFiles([...from, ...operands]);
      intake = await addSubmissionsFrom(workspace, files, { sheet, encoding, onNote: printNote });
    } else {
      const [badge, email, extra] = operands;
      if (badge === undefined || email === undefined)
        throw new UsageError('Give <badge> and <email>, or --from.');
      if (extra !== undefined)
        throw new UsageError(`Unexpected argument "${extra}". Put quotes around a value that has spaces.`);
      const application = { badge, email, name, listed, evidence: await readEvidence(evidence, reflection) };
      intake = { ...(await addSubmissions(workspace, [application])), claims: 0 };
    }
    const { problems, warnings } = intake;
    if (!json) for (const problem of problems) console.error(formatProblem(problem));
    const status = answer(json, intake, describeIntake(intake), problems.length === 0);
    if (!json) warnings.forEach(printWarning);
    return status;
  },
});

export const list = defineSiteCommand({
  details: 'Oldest first.\n\n  badgewright submissions list --mentor grace@example.org --state pending',
  flags: {
    learner: { value: 'EMAIL', help: "Only this applicant's" },
    mentor: { value: 'EMAIL', help: 'Only those that this mentor may review' },
    state: { value: 'STATE', help: `One of ${states.join(', ')}` },
    badge: { value: 'BADGE', help: 'Only those for this badge' },
    ...jsonFlag,
  },
  async run({ json, state, ...filter }, _, workspace) {
    const found = await listSubmissions(workspace, { ...filter, state: choiceIn('state', state, states) });
    const rows = found.map((each) => [each.id, each.badge, each.submitted, each.state, each.name ?? '']);
    if (rows.length === 0) return show(json, found, 'No submissions were found.');
    return show(json, found, formatTable([['ID', 'BADGE', 'SUBMITTED', 'STATE', 'NAME'], ...rows]));
  },
});

const quoted = (text?: string): string[] => text?.split('\n').map((line) => `> ${line}`) ?? [];

function describeDetail({ id, badge, name, submitted, state, award, ...found }: Detail): string {
  const sections = {
    Evidence: found.evidence.flatMap(({ url, image, reflection }) =>
      [url ?? [], image ?? [], quoted(reflection)].flat(),
    ),
    Rubric: found.rubric.map(
      ({ text, required, satisfied }, index) =>
        `${index + 1}. [${satisfied ? 'x' : ' '}] ${text}${required ? '' : ' (optional)'}`,
    ),
    'Canned responses': numbered(found.cannedResponses),
    'Reviews, the latest last': found.reviews.flatMap(({ at, mentor, approved, satisfied, response }) => [
      `${at} ${mentor}: ${approved ? 'approved' : 'rejected'}, ${count(satisfied.length, 'item')} satisfied`,
      ...quoted(response),
    ]),
    Flags: found.flags.flatMap(({ at, lifted, reason }) => [
      lifted ? `${at} (lifted)` : at,
      ...quoted(reason),
    ]),
    Award: award ? [award.revoked ? `${award.url} (revoked)` : award.url] : [],
  };
  return paragraphs(
    `${id} is ${state}. ${printable(name ?? 'Someone')} applied for ${badge} on ${submitted}.`,
    ...Object.entries(sections).map(([title, items]) => titled(title, items.map(printable))),
  );
}

const showOne = defineSiteCommand({
  operands: '<id>',
  details: 'The numbers of the rubric and of the canned responses are those that "submissions review" takes.',
  flags: jsonFlag,
  async run({ json }, [id = ''], workspace) {
    const found = await showSubmission(workspace, id);
    return show(json, found, describeDetail(found));
  },
});

export const review = defineSiteCommand({
  operands: '<id>',
  details: `The latest review decides. With every required item it awards the badge; without, it revokes the award
that the submission had earned. Running it again is safe.

  badgewright submissions review k3v9x2m7q4w8r5tb --mentor grace@example.org --satisfied 1,2 --response 1`,
  flags: {
    mentor: { value: 'EMAIL', help: 'Who reviews. Required' },
    satisfied: {
      value: '1,2|all|none',
      multiple: true,
      help: 'The rubric items that are met. Default: as in the latest review, or none',
    },
    response: { value: 'TEXT', help: "For the applicant: a text, or a canned response's number" },
    ...jsonFlag,
  },
  async run({ satisfied, response, mentor, json }, [id = ''], workspace) {
    if (mentor === undefined) throw new UsageError('Say who reviews, with --mentor.');
    const verdict = { mentor, satisfied: satisfied.length > 0 ? satisfied.join(',') : undefined, response };
    return reportSettlement(workspace, await reviewSubmission(workspace, id, verdict), json);
  },
});

export const flag = defineSiteCommand({
  operands: '<id>',
  details: `An award that the submission has earned is revoked. After --undo, the latest review decides again.

  badgewright submissions flag k3v9x2m7q4w8r5tb --reason "The guide is someone else's"`,
  flags: {
    reason: { value: 'TEXT', help: 'Why. Kept in the repository, and never published' },
    undo: { help: 'Lift its flags' },
    ...jsonFlag,
  },
  async run({ reason, undo, json }, [id = ''], workspace) {
    if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.');
    const result = await (undo ? liftFlags(workspace, id) : flagSubmission(workspace, id, reason));
    return reportSettlement(workspace, result, json);
  },
});

export { showOne as show };
