import { attemptRules, eligible, type EligibleResult } from '../../issuing/eligibility/index.ts';
import { choiceIn } from '../../issuing/index.ts';
import { UsageError } from '../../storage/index.ts';
import { dateFrom, readSpreadsheet, rosterFlags, rosterOptions } from '../arguments/roster.ts';
import { defineSiteCommand, jsonFlag } from '../command.ts';
import { describeAwarding } from '../describe/awarding.ts';
import { describeEligibility, describeNameless, describeNextStep } from '../describe/eligibility.ts';
import { answer, lines, printNote } from '../output.ts';

const ownFlags = {
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the dates that tell the latest grade' },
  attempt: {
    value: attemptRules.join('|'),
    help: 'Which of several finished attempts counts. Default: latest',
  },
  'id-column': { value: 'COLUMN', help: 'The heading or letter of the student ids' },
  'item-column': { value: 'COLUMN', help: "With a row per grade: the column of the items' names" },
  'grade-column': {
    value: 'COLUMN',
    help: 'With a row per grade, or only one item: the column of the grades',
  },
  'roster-sheet': { value: 'NAME', help: "Beside a gradebook: the roster's sheet" },
  'roster-email-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's email addresses" },
  'roster-name-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's names" },
  'roster-id-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's student ids" },
} as const;

const fileFlags = {
  grades: { value: 'FILE', help: 'A gradebook, as it was exported; - is standard input' },
  roster: { value: 'FILE', help: 'Email addresses for student ids, and for sealed earners' },
  ...rosterFlags,
  'all-rows': { help: 'Take rows that a filter hides, and students who dropped out or are inactive' },
  section: { value: 'NAME', help: "The roster's section, by title or number" },
  ...ownFlags,
} as const;

function toJson({ badge, people, unnamed, awarded }: EligibleResult, dryRun: boolean) {
  return {
    badge,
    people,
    unnamed,
    dryRun,
    file: awarded?.file ?? null,
    added: (awarded?.added ?? []).map(({ id, url, email, name, issued }) => ({
      ...(!dryRun && { id, url }),
      email,
      name,
      issued,
    })),
  };
}

export default defineSiteCommand({
  operands: '<badge>',
  details:
    'Changes nothing without --award, which is safe to repeat. No grade is written anywhere.\n' +
    '--sheet and the column flags describe the gradebook, or the roster where there is none.',
  flags: {
    award: { help: 'Award the badge to those who qualify' },
    issued: { value: 'DATE', help: "With --award. Default: today in the site's time zone" },
    listed: { help: 'With --award: show the awards in rolls, feeds and the sitemap' },
    'dry-run': { help: 'With --award: show what would be added, and write nothing' },
    'shared-addresses': { help: 'Different names on one email address are different people' },
    ...fileFlags,
    ...jsonFlag,
  },
  async run(flags, [typed = ''], workspace) {
    const { grades, roster, award, 'dry-run': dryRun, 'shared-addresses': sharedAddresses } = flags;
    if (grades === '-' && roster === '-') throw new UsageError('Only one file can be standard input.');
    const result = await eligible(workspace, typed, {
      ...rosterOptions(flags),
      ...{ award, dryRun, sharedAddresses },
      issued: dateFrom('issued', flags.issued, flags),
      listed: flags.listed || undefined,
      attempt: choiceIn('attempt', flags.attempt, attemptRules),
      grades: grades === undefined ? undefined : await readSpreadsheet(grades),
      roster: roster === undefined ? undefined : await readSpreadsheet(roster),
      columns: {
        email: flags['email-column'],
        name: flags['name-column'],
        date: flags['date-column'],
        id: flags['id-column'],
        item: flags['item-column'],
        grade: flags['grade-column'],
      },
      rosterSheet: flags['roster-sheet'],
      rosterColumns: {
        email: flags['roster-email-column'],
        name: flags['roster-name-column'],
        id: flags['roster-id-column'],
      },
    });
    const context = { hasErased: result.hasErased, sharedAddresses };
    const nameless = describeNameless(result);
    if (nameless) printNote(nameless);
    const ending = result.awarded
      ? describeAwarding(workspace, result.awarded, dryRun)
      : describeNextStep(result, context);
    return answer(flags.json, toJson(result, dryRun), lines(describeEligibility(result, context), ending));
  },
});
