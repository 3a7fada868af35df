/** What a heading says that its column holds, also where it is a form's question. */
import { headingWords, nameQuestions, wholeHeadings } from './heading-words.ts';
import { lexicon, plainWords } from './lexicon.ts';

export type Field = 'email' | 'name' | 'first' | 'last' | keyof typeof wholeHeadings;

const readWords = lexicon({ ...headingWords, full: `${headingWords.full}, ${nameQuestions}` });
type Word = ReturnType<typeof readWords>[number];

export const wordsOf = (heading: string): Word[] =>
  readWords(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/#|\bno\.|n[°º]/gi, ' number '));

const brackets = /\(.*?\)|\[.*?\]|【.*?】/gs;

/** Without case, accents, punctuation or a hint in brackets: `E-Mail (required)` is `email`. */
export const foldHeading = (text: string): string =>
  plainWords(text.normalize('NFKC').replace(brackets, '')).replaceAll(' ', '');

export type NamePart = 'whole' | 'first' | 'middle' | 'last' | 'secondLast' | 'lastOrNickname' | 'initials';

/** Whose name a column holds, from the one most surely meant for the award. */
export const bearers = [
  'certificate',
  'child',
  'earner',
  'plain',
  'casual',
  'bare',
  'login',
  'contact',
] as const;

export interface NameHeading {
  part: NamePart;
  /** `unknown` is "Dancer's name"; `other` is a parent's or a school's. */
  bearer: (typeof bearers)[number] | 'unknown' | 'other';
  /** "Full name" cannot be just a part, as "Name" can. */
  isFull: boolean;
  /** As in "Last, First". */
  familyFirst: boolean;
}

const parts = ['first', 'middle', 'last', 'secondLast', 'lastOrNickname', 'initials'] as const;
const nameWords = new Set<Word>([...parts, 'name', 'full', 'casual', 'login']);
const personal = new Set<Word>(['full', 'first', 'last', 'earner', 'child']);
const kept = new Set<Word>(['first', 'last', 'certificate', 'onto', 'other', 'staff']);

const LONGEST_WRAPPED = 20;

/** Leaves out instructions, such as "as in your passport" or "not your parent's". */
function withoutInstructions(words: Word[], start: number): Word[] {
  const from = (word: Word): number => (words.includes(word, start) ? words.indexOf(word, start) : Infinity);
  return words.filter((word, index) => index < from('not') && (index < from('manner') || kept.has(word)));
}

function bearerIn(words: Word[]): NameHeading['bearer'] {
  const has = (...wanted: Word[]): boolean => wanted.some((word) => words.includes(word));
  if (has('other', 'staff', 'email')) return 'other';
  if (has('certificate') && has('onto') && !has('thing')) return 'certificate';
  if (has('thing', 'occasion', 'certificate')) return 'other';
  if (has('ticket') && !has('full', 'first', 'last')) return 'other';
  if (has('unknown')) return 'unknown';
  if (has('child')) return 'child';
  if (!words.some((word) => nameWords.has(word))) return 'bare';
  if (has('casual')) return 'casual';
  if (has('earner')) return 'earner';
  return has('login') ? 'login' : has('contact') ? 'contact' : 'plain';
}

export const addressesWriter = (text: string): boolean =>
  /\b(your|votre|tu|su|dein|ihr|seu|tuo|uw)\b/i.test(text);

const smallTalk = new Set<Word>(['unknown', 'filler', 'number', 'first', 'last']);

/** Without a question's number, or small talk as in "Thanks, Ada! What is your last name?" */
function withoutLeadIn(heading: string): string {
  const [, lead = '', question = ''] =
    /^(.*[,!.])\s+([^,!.]+)$/s.exec(heading.replace(/\{\{.*?\}\}/g, '')) ?? [];
  const isChat =
    addressesWriter(question) &&
    !wordsOf(question).includes('manner') &&
    wordsOf(question).some((word) => nameWords.has(word)) &&
    !/\bnam/i.test(lead) &&
    wordsOf(lead).every((word) => smallTalk.has(word));
  return isChat ? question : heading.replace(/^[A-Z]?\d+[.):]\s*/, '');
}

export function readNameHeading(written: string): NameHeading | undefined {
  const heading = withoutLeadIn(written);
  // A form's question may go on with an explanation.
  const all = wordsOf(
    heading.replace(/[\n?。]|\. /g, (end, at: number) =>
      heading.length - at > LONGEST_WRAPPED ? ' e.g. ' : end,
    ),
  );
  const start = all.findIndex((word) => nameWords.has(word));
  if (start < 0 && !all.some((word) => word === 'earner' || word === 'child')) return undefined;
  const words = start < 0 ? all : withoutInstructions(all, start);
  // Only people have a full name, so "Full name (Latin alphabet)" is one whatever else its hint says.
  const outside = wordsOf(heading.normalize('NFKC').replace(brackets, ''));
  const isPersons = !outside.includes('unknown') && outside.some((word) => personal.has(word));
  const bearer = bearerIn(isPersons && start >= 0 ? words.filter((word) => word !== 'unknown') : words);
  if (start < 0 && (bearer === 'unknown' || bearer === 'other' || words.includes('number'))) return undefined;

  // "Name (First)" and "Name: Given name" are one part, where "Name, Vorname" is both.
  const narrows =
    /[(（:：[【]| - /.test(heading) && parts.filter((part) => words.includes(part)).length === 1;
  const asked = narrows ? words.filter((word) => word !== 'name' && word !== 'full') : words;
  const named = parts.filter((part) => asked.includes(part));
  const [first, last, name] = [asked.indexOf('first'), asked.indexOf('last'), asked.indexOf('name')];
  const isPair = first >= 0 ? last >= 0 || name >= 0 : last >= 0 && name >= 0;
  const isFull = isPair || asked.includes('full');
  const [family, given] = [last >= 0 ? last : name, first >= 0 ? first : name];
  return {
    part: isFull ? 'whole' : (named[0] ?? 'whole'),
    bearer,
    isFull,
    familyFirst: asked.includes('sortable') || (isPair && family < given),
  };
}

const meanings = new Map(
  (Object.keys(wholeHeadings) as (keyof typeof wholeHeadings)[]).flatMap((field) =>
    wholeHeadings[field].split(',').map((heading, rank) => [foldHeading(heading), { field, rank }] as const),
  ),
);

/** A date of anything at all. */
export const isBareDate = (heading: string): boolean =>
  /^(date|datum|fecha|data|日付)$/.test(foldHeading(heading));

/** "(required)" changes nothing, but "(of birth)" does. The vaguer the heading, the less its hint may say. */
function hintsAreHarmless(heading: string, field: Field): boolean {
  const words = withoutInstructions(wordsOf(heading.normalize('NFKC').match(brackets)?.join(' ') ?? ''), 0);
  const isVague = isBareDate(heading) || field === 'language' || field === 'handle';
  if (isVague) return !words.some((word) => ['thing', 'ticket', 'other', 'unknown'].includes(word));
  return (
    !words.includes('other') &&
    !(field === 'expires' && (words.includes('thing') || words.includes('ticket')))
  );
}

const aroundEmail = new Set<Word>(['email', 'filler', 'earner', 'person', 'number']);

/** The lower the rank, the surer. */
export function meaningOf(heading: string): { field: Field; rank: number } | undefined {
  const whole = meanings.get(foldHeading(heading));
  if (whole) return hintsAreHarmless(heading, whole.field) ? whole : undefined;
  const words = wordsOf(heading.replace(brackets, ''));
  if (words.includes('email') && words.every((word) => aroundEmail.has(word)))
    return { field: 'email', rank: 0 };
  const name = readNameHeading(heading);
  const rank = bearers.findIndex((bearer) => bearer === name?.bearer);
  if (!name || rank < 0 || name.bearer === 'login') return undefined;
  if (name.part === 'whole') return { field: 'name', rank: rank * 2 + Number(!name.isFull) };
  return name.part === 'first' || name.part === 'last' ? { field: name.part, rank } : undefined;
}

/** Also true of "Parent's email". */
export function mentionsEmail(heading: string): boolean {
  return (
    !heading.replace(brackets, '').includes('@') &&
    /mail|courriel|correo|correio|postaelettronica|メール/.test(foldHeading(heading))
  );
}
