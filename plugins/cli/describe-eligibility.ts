/** What `eligible` says about each person. */
import { count } from '../formats/count.ts';
import type { Eligibility, Person } from '../issuing/eligibility/index.ts';
import { personLabel } from './output.ts';
import { printable } from './terminal.ts';

function who({ name, email, id, row }: Person): string {
  if (email) return personLabel({ name, email });
  return printable(`Row ${row ?? ''}: ${[name, id].filter(Boolean).join(', ')}`);
}

function withAward(person: Person): string[] {
  const { issued = '', status = 'valid' } = person.award ?? {};
  return [`${who(person)}, issued ${issued}${status === 'valid' ? '' : `, ${status.replaceAll('-', ' ')}`}`];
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

export function describeEligibility({ people, unnamed }: Eligibility): string {
  const parts = sections.flatMap(([status, title, describe]) => {
    const group = people.filter((person) => person.status === status);
    if (group.length === 0) return status === 'qualifies' ? ['Nobody new qualifies.'] : [];
    return [`${title} (${group.length}):`, ...group.flatMap(describe).map((line) => `  ${line}`)];
  });
  if (unnamed > 0)
    parts.push(
      `${count(unnamed, 'sealed earner')} completed the pathway, but no address given here names them. Add --roster with their addresses.`,
    );
  return parts.join('\n');
}
