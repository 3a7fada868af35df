/** Who an award is for, among the people on the email address that it moves to. */
import {
  derivePerson,
  foldName,
  personKey,
  splitByPerson,
  type Award,
  type Catalog,
} from '../../../content/model/index.ts';
import { groupBy } from '../../../formats/group-by.ts';
import { identityMatches } from '../../../formats/identity.ts';
import { quote, refusal } from '../../../storage/index.ts';
import { awardsByEmail } from '../earners.ts';
import type { Correction } from './changes.ts';

function addressTaken({ folder }: Catalog, residents: Award[][], email: string): Error {
  const names = residents.map((awards) => quote(awards.find(({ name }) => name)?.name ?? 'no name'));
  return refusal({
    file: `${folder}/awards`,
    code: 'shared-address',
    message: `${email} already has awards under another name: ${names.join(', ')}.`,
    remedy:
      'If that is the same person, give that name with --name.\n' +
      'If different people share the email address, add --shared-addresses.',
    options: [{ name: null }, { sharedAddresses: true }],
  });
}

/** The key `person` for each award that moves; null is none. It joins a person only where the names allow that. */
export function personsAfter(
  catalog: Catalog,
  corrections: Correction[],
  sharedAddresses: boolean,
): Map<Award, string | null> {
  const persons = new Map<Award, string | null>();
  const moves = corrections.filter(
    ({ award, changes: { email } }) => email !== undefined && !identityMatches(award.recipient, email),
  );
  if (moves.length === 0) return persons;
  const moving = new Set(moves.map(({ award }) => award));
  const awardsOf = awardsByEmail(catalog);

  for (const [email, arrivals] of groupBy(moves, ({ changes }) => changes.email ?? '')) {
    const residents = splitByPerson(awardsOf(email).filter((award) => !moving.has(award)));
    const people = groupBy(arrivals, ({ award }) => personKey(award) ?? foldName(award.person));
    for (const own of people.values()) {
      const names = own.flatMap(({ award, changes }) => changes.name ?? award.name ?? []).map(foldName);
      const [only, second] = residents;
      const isUncontested = !sharedAddresses && people.size === 1 && !second;
      const match =
        residents.find((awards) => awards.some(({ name }) => name && names.includes(foldName(name)))) ??
        (isUncontested && (names.length === 0 || !only?.some(({ name }) => name)) ? only : undefined);
      if (only && !match && !sharedAddresses) throw addressTaken(catalog, residents, email);
      const first = own[0]?.award;
      let person = match?.[0]?.person;
      if (!match && (only || people.size > 1))
        person = sharedAddresses ? derivePerson(catalog.site.idSeed, email, first?.id ?? '') : first?.person;
      for (const { award } of own) persons.set(award, person ?? null);
    }
  }
  return persons;
}
