/** Finds the columns that speak against some rows: absent, failed, unpaid, revoked. */
import { cellAt, type Row } from '../files/table.ts';
import { headingAt, indexesOf, isBlank, textsIn } from './columns.ts';
import { dayIn } from './dates.ts';
import type { Layout } from './layout.ts';
import {
  isException,
  isPlainStanding,
  standingIn,
  topicOf,
  type Standing,
  type Topic,
} from './status-words.ts';
import { countValues, judgeValues, type JudgedValue } from './where.ts';

/** A column of standings has few different values. */
const MOST_STANDINGS = 12;

/** Under "Revoked" or "Cancelled", anything but a no is a yes. */
const affirms = (text: string): boolean =>
  !isBlank(text) && standingIn(text) !== 'no' && !/^(n\/a|null|none|not\b.*)$/i.test(text);

/** Says of each value whether it speaks against its row. `all` are the column's values, also in rows that are filtered out. */
function judge(topic: Topic | undefined, all: string[], isExport: boolean): (text: string) => boolean {
  const filled = all.filter((text) => text !== '');
  if (topic === 'revoked' || topic === 'dropped') return affirms;
  const standings = new Map(
    filled.map((text) => [text, /^[\d\W]{6}/.test(text) ? undefined : standingIn(text)]),
  );
  const is = (text: string, ...wanted: Standing[]): boolean =>
    wanted.some((each) => each === standings.get(text));
  const some = (...wanted: Standing[]): boolean => filled.some((text) => is(text, ...wanted));
  // On a badge platform, "pending" and "expired" are awards all the same.
  const saysNo = (text: string): boolean =>
    is(text, 'against', 'revoked') || (is(text, 'unsure') && !isExport);
  const someDid = some('done', 'honours');
  // Beside "Checked in", "Attending" means that they never came.
  const fallsShort = (text: string): boolean => someDid && is(text, 'expected') && !/^late$/i.test(text);
  // No list has every way to say no, so beside a yes, a word that we do not know is a doubt.
  const someSayYes = someDid || some('yes');
  const goodLetter = topic === 'attendance' ? /^p$/i : /^[a-ep][+-]?$/i;
  const isDoubt = (text: string): boolean =>
    someSayYes && !standings.get(text) && !/\d/.test(text) && !isException(text) && !goodLetter.test(text);

  if (topic === undefined) {
    const plain = new Set(filled.filter(isPlainStanding));
    const isVerdict = someDid && plain.size === filled.length;
    return (text) =>
      isVerdict
        ? text === '' || saysNo(text) || fallsShort(text)
        : plain.has(text) && is(text, 'against', 'revoked');
  }
  if (topic === 'grade')
    return (text) =>
      saysNo(text) ||
      /^(f|fx|u|w)$/i.test(text) ||
      (text === '' && someDid) ||
      (is(text, 'no') && some('yes'));
  if (topic === 'status')
    return (text) =>
      saysNo(text) || fallsShort(text) || (is(text, 'no') && !/^(NO|0)$/.test(text)) || isDoubt(text);
  // An empty cell is a no where the others are ticks or times, and not where they are free text.
  const areMarks = filled.every((text) => standings.get(text) !== undefined || /\d|^[a-z]{1,2}$/i.test(text));
  const emptyIsNo = filled.length > 0 ? areMarks || someSayYes : topic === 'attendance';
  const isUnfinished = (text: string): boolean => topic === 'completion' && /^\d\d?([.,]\d+)? ?%$/.test(text);
  const isLetterForNo = (text: string): boolean =>
    /^[af]$/i.test(text) && filled.some((other) => /^p$/i.test(other));
  return (text) =>
    text === ''
      ? emptyIsNo
      : saysNo(text) ||
        fallsShort(text) ||
        is(text, 'no') ||
        /^(none|nil|aucune?|ningun[oa]|keine?|nenhuma?|nessun[oa]|geen|なし)$/i.test(text) ||
        isDoubt(text) ||
        isUnfinished(text) ||
        isLetterForNo(text);
}

function topicAt({ header }: Layout, column: number): Topic | undefined {
  const heading = headingAt(header, column);
  // A register has a column for each day.
  return dayIn(heading) ? 'attendance' : topicOf(heading);
}

/** The columns that could say something about standing, those that say it in words before those that hold times. */
export function standingColumns(layout: Layout): number[] {
  const { header, body, columns, names } = layout;
  const { issued, result, ...others } = columns;
  const used = [...Object.values(others), ...names.columns];
  const holdsTimes = (column: number): boolean =>
    textsIn(body.slice(0, 50), column).some((text) => /\d[-/.:]\d/.test(text));
  return indexesOf(header ? [header] : [])
    .filter((column) => {
      const topic = topicAt(layout, column);
      if (used.includes(column) || topic === 'aside') return false;
      return topic !== undefined || new Set(textsIn(body, column)).size <= MOST_STANDINGS;
    })
    .sort((a, b) => Number(holdsTimes(a)) - Number(holdsTimes(b)));
}

/** The values that `rows` have in a column. */
export function judgeStandings(layout: Layout, column: number, rows: Row[]): JudgedValue[] {
  const all = countValues(layout.body, column).map(({ value }) => value);
  const isAgainst = judge(topicAt(layout, column), all, layout.columns.badge !== undefined);
  const spelling = new Map(all.map((value) => [value.toLowerCase(), value]));
  return judgeValues(countValues(rows, column), (value) =>
    isAgainst(spelling.get(value.toLowerCase()) ?? value),
  );
}

/** The columns by which a platform's export can say that an award is revoked. */
export const revocationColumns = (layout: Layout): number[] =>
  standingColumns(layout).filter((column) => ['revoked', 'status'].includes(topicAt(layout, column) ?? ''));

/** For a platform's export: whether a row's award is revoked, and why. */
export function revocationReader(layout: Layout): (row: Row) => true | string | undefined {
  const topics = revocationColumns(layout).map((column) => ({ column, topic: topicAt(layout, column) }));
  const { reason } = layout.columns;
  return (row) => {
    const isRevoked = topics.some(({ column, topic }) => {
      const { text } = cellAt(row, column);
      return topic === 'revoked' ? affirms(text) : standingIn(text) === 'revoked';
    });
    if (!isRevoked) return undefined;
    const text = reason === undefined ? '' : cellAt(row, reason).text;
    return isBlank(text) || text;
  };
}
