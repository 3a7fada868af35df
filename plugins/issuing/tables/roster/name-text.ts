/** Tells a name from what is none, and puts its parts in order. */
import { yesOrNo } from './status-words.ts';

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Not a number, an id such as S12345, a date, or a way to say that there is none. */
export function couldBeName(text: string): boolean {
  const [letters, digits] = [count(text, /\p{L}/gu), count(text, /\d/g)];
  return (
    letters > 0 && (digits < 3 || digits <= letters) && !/^(n\/a|null|anonymous|info requested)$/i.test(text)
  );
}

/** For a whole column. A single "No" or "Si" may well be a family name. */
export const suitsNameColumn = (text: string): boolean =>
  couldBeName(text) && !/@|:\/\//.test(text) && (text.length < 2 || yesOrNo(text) === undefined);

/** Two to five words with capitals, as a name has that no heading vouches for. */
export const looksLikeFullName = (text: string): boolean =>
  /^\p{Lu}[\p{L}\p{M}.'’-]*,?( [\p{L}\p{M}.'’-]+){0,3} \p{Lu}[\p{L}\p{M}.'’-]*$/u.test(text);

const suffix = /^(jr|sr|ii|iii|iv|ph\.?d|m\.?d|mba|msc|bsc|rn|cpa|pmp|esq|dr|prof|ceo|cto)\.?$/i;

/** "King, Martin, Jr." is "Martin King, Jr.", and "Martin King, Jr." stays. */
export function givenNameFirst(name: string): string {
  const [last, first, ...suffixes] = name.split(/\s*,\s*/);
  return !first || suffix.test(first) ? name : [`${first} ${last ?? ''}`, ...suffixes].join(', ');
}

/** What Teams adds to the name of someone from outside. */
export const withoutGuestLabel = (name: string): string =>
  name.replace(
    /\s*[(（](guest|external|unverified|invité|externe|non vérifié|invitado|externo|no comprobado|sin comprobar|gast|extern|nicht überprüft|convidado|não verificado|ospite|esterno|non verificato|niet geverifieerd|ゲスト|外部|未確認)[)）]/gi,
    '',
  );

/** Whether a column headed just "Name" has all of it, going by the parts in other columns. */
export function isWholeName(name: string, first?: string, last?: string): boolean {
  const holds = (part?: string): boolean =>
    part === undefined || (` ${name} `.replaceAll(',', ' ').includes(` ${part} `) && name !== part);
  return first !== undefined && last !== undefined
    ? holds(first) || holds(last)
    : holds(first) && holds(last);
}
