import { count } from '../../formats/text.ts';
import { attemptRules, eligible, type EligibleResult, type Person } from '../../issuing/eligibility/index.ts';
import { choiceIn } from '../../issuing/index.ts';
import { quote, UsageError } from '../../storage/index.ts';
import { readSource } from '../arguments/files.ts';
import { dateFrom, rosterFlags, rosterOptions } from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { describeAwarding } from '../describe/awarding.ts';
import { firstFew, lines, personLabel, printable, printNote } from '../output.ts';

function who({ name, email, id, row }: Person): string {
  if (email) return personLabel({ name, email });
  return printable(`Row ${row ?? ''}: ${[name, id].filter(Boolean).join(', ')}`);
}

function withAward(person: Person): string[] {
  const { issued = '', status = 'valid', name } = person.award ?? {};
  const holder = name === undefined ? '' : printable(` to ${quote(name)}`);
  const state = status === 'valid' ? '' : `, ${status.replaceAll('-', ' ')}`;
  return [`${who(person)}, issued ${issued}${holder}${state}`];
}

const withReasons = (person: Person): string[] => [
  who(person),
  ...person.shortfalls.map(({ item, message }) => `  ${printable(item ? `${item}: ${message}` : message)}`),
];

const sections: [Person['status'], string, (person: Person) => string[]][] = [
  ['qualifies', 'Qualify', withReasons],
  ['holds', 'Already hold it', withAward],
  ['had', 'Had it before, and get it again only by "badgewright award --renew"', withAward],
  ['lacks', 'Do not qualify', withReasons],
];

const qualifying = ({ people }: EligibleResult): Person[] =>
  people.filter(({ status }) => status === 'qualifies');

function describeEligibility(eligibility: EligibleResult, sharedAddresses: boolean): string {
  const { people, unnamed, hasErased } = eligibility;
  const parts = sections.flatMap(([status, title, describe]) => {
    const group = people.filter((person) => person.status === status);
    if (group.length === 0) return status === 'qualifies' ? ['Nobody new qualifies.'] : [];
    return [`${title} (${group.length}):`, ...group.flatMap(describe).map((line) => `  ${line}`)];
  });
  return lines(
    parts.join('\n'),
    unnamed > 0 &&
      `${count(unnamed, 'sealed earner')} completed the pathway, but no email address given here names them. Add --roster with their email addresses.`,
    !sharedAddresses &&
      people.some(({ award }) => award?.name) &&
      "If an award in another name is another person's, add --shared-addresses.",
    hasErased &&
      qualifying(eligibility).length > 0 &&
      'Erased people cannot be recognised. Check that none is among those who qualify, and take them out of the file.',
  );
}

function describeNextStep(eligibility: EligibleResult, sharedAddresses: boolean): string {
  const people = qualifying(eligibility);
  if (people.length === 0) return '';
  return lines(
    !sharedAddresses &&
      people.some(({ sharesWith }) => sharesWith) &&
      'Some names share an email address. If they are different people, awarding them needs --shared-addresses.',
    `Nothing was changed.${eligibility.hasErased ? '' : ' To issue the badge, add --award.'}`,
  );
}

function describeNameless(eligibility: EligibleResult): string | undefined {
  const emails = qualifying(eligibility).flatMap(({ name, email = '' }) => (name ? [] : email));
  if (emails.length === 0) return undefined;
  return `${count(emails.length, 'award')} will have no name: ${firstFew(emails, 10).join(', ')}. If a column holds the names, choose it with --name-column.`;
}

function toJson({ badge, people, unnamed, awarded }: EligibleResult, dryRun: boolean) {
  const added = (awarded?.added ?? []).map(({ id, url, email, name, issued }) => ({
    ...(!dryRun && { id, url }),
    email,
    name,
    issued,
  }));
  return { badge, people, unnamed, dryRun, file: awarded?.file ?? null, added };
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
    grades: { value: 'FILE', help: 'A gradebook, as it was exported; - is standard input' },
    roster: { value: 'FILE', help: 'Email addresses for student ids, and for sealed earners' },
    ...rosterFlags,
    'all-rows': { help: 'Take rows that a filter hides, and students who dropped out or are inactive' },
    section: { value: 'NAME', help: "The roster's section, by title or number" },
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
      grades: grades === undefined ? undefined : await readSource(grades),
      roster: roster === undefined ? undefined : await readSource(roster),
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
    const nameless = describeNameless(result);
    if (nameless) printNote(nameless);
    const ending = result.awarded
      ? describeAwarding(workspace, result.awarded, dryRun)
      : describeNextStep(result, sharedAddresses);
    const words = lines(describeEligibility(result, sharedAddresses), ending);
    return answer(flags.json, toJson(result, dryRun), words);
  },
});
