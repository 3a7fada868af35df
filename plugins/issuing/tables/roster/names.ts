/** Which columns hold people's names, and a row's name from them. Rosters, gradebooks and form exports all ask here. */
import { refusal } from '../../../storage/index.ts';
import { cellAt, columnLetter, type Row } from '../files/table.ts';
import {
  describeColumn,
  findColumn,
  headingAt,
  indexesOf,
  isBlank,
  mailboxIn,
  matchColumns,
  meansNone,
  textsIn,
  type List,
} from './columns.ts';
import {
  addressesWriter,
  bearers,
  readNameHeading,
  wordsOf,
  type NameHeading,
  type NamePart,
} from './headings.ts';
import { plainWords } from './lexicon.ts';
import {
  couldBeName,
  givenNameFirst,
  isWholeName,
  looksLikeFullName,
  suitsNameColumn,
  withoutGuestLabel,
} from './name-text.ts';

interface NameOptions {
  /** What `--name-column` says: a heading or letter, several joined by `+`, or `none`. */
  chosen?: string;
  /** Columns known to hold something else, such as addresses or ids. */
  taken?: (number | undefined)[];
  /** The exporter is known to write "Example, Ada". */
  familyFirst?: boolean;
}

export interface Names {
  /** Empty where no column holds names. */
  columns: number[];
  nameIn: (row: Row) => string | undefined;
  /** Where there are none: a column that might, for the user to choose. */
  likely?: number;
}

export const noNames: Names = { columns: [], nameIn: () => undefined };

interface Candidate extends NameHeading {
  index: number;
}

const SAMPLE_VALUES = 200;
const notEarners = ['other', 'staff', 'thing', 'ticket', 'occasion'];
const japanese = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

const valuesOf = ({ body }: List, index: number): string[] =>
  textsIn(body, index)
    .filter((text) => !isBlank(text))
    .slice(0, SAMPLE_VALUES);

function mostly(list: List, index: number, test: (text: string) => boolean): boolean {
  const values = valuesOf(list, index);
  return values.length > 0 && values.filter(test).length >= values.length / 2;
}

function valuesFit(list: List, { index, bearer, part }: Candidate): boolean {
  // Half of a name may be any short word.
  if (!mostly(list, index, part === 'whole' ? suitsNameColumn : couldBeName)) return false;
  if (bearer === 'login') return mostly(list, index, (text) => /^[\p{Lu}\p{Lo}]\D*$| /u.test(text));
  // "Kind" is a child only in German.
  if (/^kind$/i.test(headingAt(list.header, index))) return mostly(list, index, looksLikeFullName);
  return bearer !== 'bare' || mostly(list, index, (text) => !/^\S*\d\S*$/.test(text));
}

/** Reads one column's cells, without what an exporter adds to a name. */
function cellReader(list: List, index: number, familyFirst = false): (row: Row) => string | undefined {
  const heading = headingAt(list.header, index);
  const isZoom = /[(（].*(origin|ursprüng|oorspronk|本来|元の)/i.test(heading);
  // Teams shows each directory's own style, so one report may have both orders.
  const isTeams = list.header?.cells.some(({ text }) => /\bUPN\b|^In-Meeting Duration$/.test(text));
  const isTurned =
    familyFirst ||
    readNameHeading(heading)?.familyFirst === true ||
    (isTeams && valuesOf(list, index).every((text) => text.includes(',')));
  return (row) => {
    const text = cellAt(row, index)
      .text.normalize()
      .replace(/[^\S\u3000]+/g, ' ');
    const name = withoutGuestLabel(isZoom ? text.replace(/(?<=\S) ?\(.*\)$/, '') : text);
    if (!couldBeName(name)) return undefined;
    return isTurned || (isTeams && /^\S+, |, \S+$/.test(name)) ? givenNameFirst(name) : name;
  };
}

const joined = (parts: (string | undefined)[]): string | undefined =>
  parts.filter(Boolean).join(' ') || undefined;

function chosenNames(list: List, chosen: string, familyFirst?: boolean): Names {
  const { table, header } = list;
  const pieces = chosen.split(/[+,]/);
  const fits = (wanted: string): boolean => matchColumns(table, header, wanted).length > 0;
  const isHeading = header?.cells.some(({ text }) => text.toLowerCase() === chosen.toLowerCase());
  const wanted = !isHeading && (pieces.every(fits) || !fits(chosen)) ? pieces : [chosen];
  const columns = wanted.map((piece) => findColumn(table, header, piece.trim()));
  const values = columns.flatMap((index) => valuesOf(list, index));
  if (values.length > 0 && !values.some(couldBeName)) {
    const described = columns.map((index) => describeColumn(header, index)).join(' and ');
    throw refusal({
      file: table.file,
      code: 'no-names',
      message: `There are no names in ${described}.`,
      remedy: 'Choose another column, or --name-column none.',
      options: [{ columns: { name: null } }, { columns: { name: 'none' } }],
    });
  }
  const readers = columns.map((index) => cellReader(list, index, familyFirst && columns.length === 1));
  return { columns, nameIn: (row) => joined(readers.map((read) => read(row))) };
}

function ask({ table, header }: List, choices: Candidate[][]): Error {
  const described = choices.map((group) =>
    group.map(({ index }) => describeColumn(header, index)).join(' + '),
  );
  const letters = choices.map((group) => group.map(({ index }) => columnLetter(index)).join('+'));
  return refusal({
    file: table.file,
    code: 'ambiguous-column',
    message: `The earners' names could be in ${described.join(' or ')}.`,
    remedy: `Say which: ${letters.map((each) => `--name-column ${each}`).join(', or ')}.`,
    options: letters.map((name) => ({ columns: { name } })),
  });
}

/** The columns of one bearer's name, put together. */
function assemble(list: List, group: Candidate[], familyFirst?: boolean): Names {
  const find = (part: NamePart): Candidate[] => {
    const all = group.filter((candidate) => candidate.part === part);
    const best = all.some(({ isFull }) => isFull) ? all.filter(({ isFull }) => isFull) : all;
    const differ = (row: Row): boolean =>
      new Set(best.map(({ index }) => cellAt(row, index).text.toLowerCase()).filter(Boolean)).size > 1;
    if (best.length < 2 || !list.body.some(differ)) return best;
    const choices = best.map((candidate) => [candidate]);
    throw ask(list, choices);
  };
  const whole = find('whole');
  const first = find(group.some(({ part }) => part === 'first') ? 'first' : 'initials');
  const [middle, secondLast] = [find('middle'), find('secondLast')];
  const hasSpaces = whole.some(({ index }) => mostly(list, index, (text) => text.includes(' ')));
  const last = [find('last'), hasSpaces ? [] : find('lastOrNickname')].find(({ length }) => length > 0) ?? [];
  const readers = [whole, first, middle, last, secondLast].map((candidates) =>
    candidates.map(({ index }) => cellReader(list, index, familyFirst && candidates === whole)),
  );
  const isFull = whole.some((candidate) => candidate.isFull);
  const isJapanese = last.some(({ index }) => japanese.test(headingAt(list.header, index)));
  return {
    columns: [...whole, ...first, ...middle, ...last, ...secondLast].map(({ index }) => index),
    nameIn(row) {
      const [name, given, between, family, second] = readers.map((reads) =>
        reads.map((read) => read(row)).find(Boolean),
      );
      const familyName = joined([family, second]);
      // The parts show which way round "Example, Ada" is.
      const isTurned = given !== undefined && name?.endsWith(`, ${given}`) === true;
      if (name && (isFull || isTurned)) return isTurned ? givenNameFirst(name) : name;
      if (name && isWholeName(name, given, familyName)) return name;
      // Beside a column of first names, "Name" and "Nom" mean the family name; beside family names, "Nombre" is the first.
      if (familyName === undefined) return joined([given, between, name]);
      const parts = [given ?? name, between, familyName];
      return joined(isJapanese && japanese.test(familyName) ? parts.reverse() : parts);
    },
  };
}

/** Each bearer's columns, the surest first. "Student's first name" and "Surname" are one name. */
function groupsOf(candidates: Candidate[]): Candidate[][] {
  const groups = bearers
    .map((bearer) => candidates.filter((candidate) => candidate.bearer === bearer))
    .filter(({ length }) => length > 0);
  const [best, next, ...rest] = groups;
  const completes =
    best &&
    next?.every(({ part, bearer }) => bearer === 'plain' && part === 'last') &&
    best.every(({ part, isFull }) => part !== 'last' && !isFull);
  return completes && next ? [[...best, ...next], ...rest] : groups;
}

/** As "Ada Example" beside ada@example.org. */
function matchesAddresses({ body }: List, index: number): boolean {
  const rows = body.slice(0, SAMPLE_VALUES);
  const matching = rows.filter((row) => {
    const owner = plainWords(row.cells.map(mailboxIn).find(Boolean)?.email.replace(/@.*/, '') ?? '');
    const words = plainWords(cellAt(row, index).text).split(' ');
    return words.some((word) => (word.length > 3 ? owner : owner.split(' ')).includes(word));
  });
  return matching.length > rows.length / 2;
}

/** Where no heading is sure: the values may be. Moodle's reports leave the names' heading, their first, empty. */
function findByValues(list: List, free: number[], unknown: Candidate[]): Names {
  const { header } = list;
  const mayBePeople = (index: number): boolean =>
    !wordsOf(headingAt(header, index)).some((word) => notEarners.includes(word));
  const nameLike = free.filter((index) => mostly(list, index, looksLikeFullName) && mayBePeople(index));
  const [index, rival] = nameLike.filter(
    (index) => header && ((index === 0 && headingAt(header, 0) === '') || matchesAddresses(list, index)),
  );
  if (index === undefined || rival !== undefined || unknown.some((other) => other.index !== index))
    return { ...noNames, likely: unknown[0]?.index ?? nameLike[0] };
  return { columns: [index], nameIn: cellReader(list, index) };
}

/** Throws a ContentError where it would have to guess. */
export function findNames(list: List, { chosen, taken = [], familyFirst }: NameOptions = {}): Names {
  if (meansNone(list, chosen)) return noNames;
  if (chosen !== undefined) return chosenNames(list, chosen, familyFirst);

  const { header, body } = list;
  const free = indexesOf(header ? [header] : body).filter((index) => !taken.includes(index));
  const headed = free.flatMap((index) => {
    const heading = readNameHeading(headingAt(header, index));
    return heading ? [{ ...heading, index }] : [];
  });
  const candidates = headed.filter((candidate) => valuesFit(list, candidate));
  const unknown = candidates.filter(({ bearer }) => bearer === 'unknown');
  const [best, next] = groupsOf(candidates);
  if (!best) return findByValues(list, free, unknown);

  // Whoever fills in a form for someone else gives their own name too.
  const [bearer, nextBearer] = [best[0]?.bearer, next?.[0]?.bearer];
  const says = (pattern: RegExp, { index }: Candidate): boolean => pattern.test(headingAt(header, index));
  const isWriters = best.some((candidate) => addressesWriter(headingAt(header, candidate.index)));
  const owned = unknown.filter((candidate) => isWriters || says(/['’]s .*name/i, candidate));
  if (bearer === 'plain' && owned.length > 0) throw ask(list, [owned, best]);

  const names = assemble(list, best, familyFirst);
  const mayBeAdults = bearer === 'child' && nextBearer === 'plain';
  const namesAnother = (row: Row): boolean => {
    const name = names.nameIn(row);
    return name !== undefined && (next ?? []).some(({ index }) => !name.includes(cellAt(row, index).text));
  };
  if (next && mayBeAdults && body.some(namesAnother)) throw ask(list, [best, next]);

  const mayFallBack =
    mayBeAdults || bearer === 'certificate' || (bearer === 'plain' && nextBearer !== 'contact');
  if (!next || !mayFallBack || body.every(names.nameIn)) return names;
  const spare = assemble(list, next, familyFirst);
  return {
    columns: [...names.columns, ...spare.columns],
    nameIn: (row) => names.nameIn(row) ?? spare.nameIn(row),
  };
}
