/** What `eligible` says about each person. */
import { count } from '../../formats/text.ts';
import type { Eligibility, Person } from '../../issuing/eligibility/index.ts';
import { quote } from '../../storage/index.ts';
import { firstFew, lines, personLabel } from '../output.ts';
import { printable } from '../terminal.ts';

function who({ name, email, id, row }: Person): string {
  if (email) return personLabel({ name, email });
  return printable(`Row ${row ?? ''}: ${[name, id].filter(Boolean).join(', ')}`);
}

function withAward(person: Person): string[] {
  const { issued = '', status = 'valid', name } = person.award ?? {};
  const holder = name === undefined ? '' : printable(` to ${quote(name)}`);
  return [
    `${who(person)}, issued ${issued}${holder}${status === 'valid' ? '' : `, ${status.replaceAll('-', ' ')}`}`,
  ];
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

interface Context {
  /** The site has erased awards. Nothing says whose, so anyone who qualifies may be that person. */
  hasErased: boolean;
  sharedAddresses: boolean;
}

const qualifying = ({ people }: Eligibility): Person[] =>
  people.filter(({ status }) => status === 'qualifies');

export function describeEligibility(
  eligibility: Eligibility,
  { hasErased, sharedAddresses }: Context,
): string {
  const { people, unnamed } = eligibility;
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

export function describeNextStep(eligibility: Eligibility, { hasErased, sharedAddresses }: Context): string {
  const people = qualifying(eligibility);
  if (people.length === 0) return '';
  return lines(
    !sharedAddresses &&
      people.some(({ sharesWith }) => sharesWith) &&
      'Some names share an email address. If they are different people, awarding them needs --shared-addresses.',
    `Nothing was changed.${hasErased ? '' : ' To issue the badge, add --award.'}`,
  );
}

export function describeNameless(eligibility: Eligibility): string | undefined {
  const emails = qualifying(eligibility).flatMap(({ name, email = '' }) => (name ? [] : email));
  if (emails.length === 0) return undefined;
  return `${count(emails.length, 'award')} will have no name: ${firstFew(emails, 10).join(', ')}. If a column holds the names, choose it with --name-column.`;
}
