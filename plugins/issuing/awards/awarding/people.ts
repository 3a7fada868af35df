/** Decides whom each request on one email address is for, and stops where the names leave a doubt. */
import {
  derivePerson,
  foldName,
  splitByPerson,
  type Award,
  type Badge,
} from '../../../content/model/index.ts';
import { groupBy } from '../../../formats/group-by.ts';
import { quote, type Finding } from '../../../storage/index.ts';
import { isFromEarner, type AddOptions, type CheckedRequest, type Report } from '../request.ts';
import { listOf, listOfRows } from './wording.ts';

export interface Person {
  /** What their entries have under `person`. */
  key?: string;
  /** Of any badge, newest first. */
  awards: Award[];
  requests: CheckedRequest[];
}

const nameIn = ({ keys }: CheckedRequest): string => foldName(keys.name);

const holderLabel = ({ name, id }: Award): string =>
  `${name === undefined ? 'no name' : quote(name)} (${id})`;

const EDIT_NAME = '"badgewright edit <id> --name NAME"';

const doubts = {
  unclear: ({ email, keys }: CheckedRequest, people: Person[]): Finding => ({
    code: 'unclear-person',
    message:
      `Several people share ${email}: ` +
      listOf(people, ({ awards: [award], requests: [first] }) =>
        award ? holderLabel(award) : quote(first?.keys.name ?? ''),
      ) +
      (keys.name === undefined ? '. No name says who is meant.' : `. ${quote(keys.name)} is none of them.`),
    remedy:
      keys.name === undefined
        ? 'Give the name of one of them, in the file or with --name.'
        : `If this is another person, use "badgewright award" with --shared-addresses. If it is one of them, spell the name as above, or correct theirs first with ${EDIT_NAME}.`,
    ...(keys.name === undefined
      ? { options: [{ name: null }] }
      : { options: [{ sharedAddresses: true }], actions: [{ name: 'edit', changes: { name: null } }] }),
  }),
  unnamed: ({ email, keys }: CheckedRequest, { id }: Award): Finding => ({
    code: 'unclear-person',
    message: `The award ${id} to ${email} has no name, so it may be the one of ${quote(keys.name ?? '')}.`,
    remedy: `Name its holder first: "badgewright edit ${id} --name NAME".`,
    actions: [{ name: 'edit', id, changes: { name: null } }],
  }),
  renamed: ({ email, keys }: CheckedRequest, award: Award): Finding => ({
    code: 'unclear-person',
    message: `${quote(keys.name ?? '')} may be another person on ${email}, or the corrected name of ${holderLabel(award)}.`,
    remedy: `If it is another person, run this without --update first. If it is a correction, run "badgewright edit ${award.id} --name NAME" first.`,
    options: [{ update: false }],
    actions: [{ name: 'edit', id: award.id, changes: { name: keys.name } }],
  }),
};

function differentNames(spellings: CheckedRequest[][], { awards }: Person, isShared = false): Finding {
  const labels = spellings.map((same) => {
    const rows = listOfRows(same.map(({ request }) => request.row));
    return quote(same[0]?.keys.name ?? '') + (rows ? ` (${rows})` : '');
  });
  return {
    code: 'different-names',
    message: `${spellings[0]?.[0]?.email ?? ''} has different names: ${listOf(labels)}.`,
    remedy: isShared
      ? `So far they count as one person, who holds ${listOf(awards, holderLabel)}. If they are different people, add "person:" with a word of your choice to each entry of one of them. If not, fix the file.`
      : 'If they are different people, add --shared-addresses.\nIf one is a correction, fix the file, or add --update: the later row wins.',
    ...(!isShared && { options: [{ sharedAddresses: true }, { update: true }] }),
  };
}

/** Leaves the person one name. A revoked row may keep the misspelling that it was revoked for. */
function settleName(person: Person, options: AddOptions, report: Report): void {
  const named = person.requests.filter(
    (checked) => checked.keys.name !== undefined && !checked.keys.revoked && !isFromEarner(checked.request),
  );
  const spellings = [...groupBy(named, nameIn).values()];
  const last = named.at(-1);
  if (spellings.length < 2 || !last) return;
  // As after a change of name between an award and its renewal. These rows add nothing.
  const isOnRecord = (checked: CheckedRequest): boolean =>
    person.awards.some(
      ({ badge, name, issued }) =>
        badge === checked.badge &&
        foldName(name) === nameIn(checked) &&
        (!(options.renew ?? false) || issued.day === checked.issued.day),
    );
  if (named.every(isOnRecord)) return;
  if (options.update && !options.sharedAddresses) for (const { keys } of named) keys.name = last.keys.name;
  else report(last, differentNames(spellings, person, options.sharedAddresses));
}

/** For each badge, an unrevoked award that one of these people has. */
const holdings = (people: Person[]): Map<Badge, Award> =>
  new Map(
    people.flatMap(({ awards }) =>
      awards.filter(({ revoked }) => !revoked).map((award) => [award.badge, award] as const),
    ),
  );

/** `awards` and `requests` are those of one email address. A request that was reported is for nobody. */
export function identifyPeople(
  requests: CheckedRequest[],
  awards: Award[],
  options: AddOptions & { idSeed: string },
  report: Report,
): Person[] {
  const people = splitByPerson(awards).map((own): Person => ({
    key: own[0]?.person,
    awards: own,
    requests: [],
  }));
  const byKey = new Map(people.map((person) => [foldName(person.key), person]));
  const byName = new Map(
    [...awards.filter(({ revoked }) => revoked), ...awards.filter(({ revoked }) => !revoked)].flatMap(
      ({ name, person }) =>
        name === undefined ? [] : [[foldName(name), byKey.get(foldName(person))] as const],
    ),
  );
  const keyFor = (checked: CheckedRequest): string =>
    derivePerson(options.idSeed, checked.earner, nameIn(checked));
  // The key still knows a name that was corrected after the first import.
  const known = (checked: CheckedRequest): Person | undefined =>
    checked.keys.name === undefined
      ? undefined
      : (byName.get(nameIn(checked)) ?? byKey.get(foldName(keyFor(checked))));

  const strangers: CheckedRequest[] = [];
  const placed = new Map<CheckedRequest, Person>();
  for (const checked of requests) {
    const person = known(checked);
    if (person) placed.set(checked, person);
    else strangers.push(checked);
  }
  const mentioned = new Set(placed.values());
  // Someone whose awards were all revoked may have been a mistake, and makes no email address a shared one.
  const inForce = people.filter((person) => person.awards.some(({ revoked }) => !revoked));
  const present = inForce.length > 0 ? inForce : [...people];
  const absent = present.filter((person) => !mentioned.has(person));
  const unnamed = absent.filter((person) => person.awards.every(({ name }) => name === undefined));
  const [heldByAbsent, heldByUnnamed] = [holdings(absent), holdings(unnamed)];
  const isAlone = new Set(requests.map(nameIn).filter(Boolean)).size < 2 && present.length < 2;

  function addPerson(key: string | undefined, held: Award[] = []): Person {
    const person = { key, awards: held, requests: [] };
    byKey.set(foldName(key), person);
    people.push(person);
    present.push(person);
    return person;
  }

  function anotherPerson(checked: CheckedRequest): Person | Finding {
    if (isAlone && people.length === 0) return addPerson(undefined);
    if (isAlone && options.update && unnamed[0]) return unnamed[0];
    const nameless = heldByUnnamed.get(checked.badge);
    if (nameless) return doubts.unnamed(checked, nameless);
    const misspelt = options.update ? heldByAbsent.get(checked.badge) : undefined;
    return misspelt ? doubts.renamed(checked, misspelt) : addPerson(keyFor(checked));
  }

  function whoIs(checked: CheckedRequest): Person | Finding {
    const isNamed = checked.keys.name !== undefined;
    if (options.sharedAddresses && isNamed) return known(checked) ?? anotherPerson(checked);
    if (present.length < 2) return present[0] ?? addPerson(undefined);
    // Nobody is there to ask, so a claim or an application gives nothing that anyone on the address holds.
    if (isFromEarner(checked.request)) return known(checked) ?? addPerson(keyFor(checked), awards);
    return doubts.unclear(checked, present);
  }

  // A row without a name can be placed only once all the names are known.
  for (const checked of [...strangers.filter(nameIn), ...strangers.filter((each) => !nameIn(each))]) {
    const found = whoIs(checked);
    if ('code' in found) report(checked, found);
    else placed.set(checked, found);
  }
  for (const checked of requests) placed.get(checked)?.requests.push(checked);
  for (const person of people) settleName(person, options, report);
  return people;
}
