/** Holds one grade against one requirement. What cannot be read never passes. */
import type { Badge } from '../../content/model/index.ts';
import { letterRank } from '../../formats/grades.ts';
import { quote } from '../../storage/index.ts';
import type { Cell } from '../tables/files/index.ts';
import { dayIn } from '../tables/roster/dates.ts';
import { decimalMarkIn, scoreReader, type Score, type Written } from './numbers.ts';
import * as words from './words.ts';

export type Requirement = Badge['requirements'][number];

export interface Shortfall {
  code:
    | 'no-grade'
    | 'excused'
    | 'unreadable'
    | 'not-met'
    | 'pathway'
    | 'not-in-gradebook'
    | 'no-address'
    | 'shared-address';
  item?: string;
  message: string;
  /** For a pathway: how many more are needed, and the badges that could be them, by name. */
  needs?: number;
  /** `status` is that of an award that does not count; `name` is on a valid one that may be someone else's. */
  steps?: { badge: string; status?: string; name?: string }[];
}

type Verdict = Omit<Shortfall, 'item'> | undefined;

const comparisons = {
  gte: { phrase: 'at least', holds: (a: number, b: number) => a >= b },
  gt: { phrase: 'more than', holds: (a: number, b: number) => a > b },
  eq: { phrase: 'exactly', holds: (a: number, b: number) => a === b },
  lte: { phrase: 'at most', holds: (a: number, b: number) => a <= b },
  lt: { phrase: 'less than', holds: (a: number, b: number) => a < b },
};

type Bounds<T> = Partial<Record<keyof typeof comparisons, T>>;

/** All grades of one item. */
interface Grades {
  cells: Cell[];
  /** Where the gradebook states them. */
  fullMarks?: Cell;
  /** Moodle's course completion report has the day where something was completed, and else nothing. */
  datesAreTicks?: boolean;
}

/** What an item's other grades say of how each one is read. */
export interface Scale {
  decimalMark?: string;
  /** The number that counts as passed or complete. */
  full?: number;
  tellsPasses?: boolean;
  datesAreTicks?: boolean;
}

const unreadable = (shown: string, why: string): Verdict => ({
  code: 'unreadable',
  message: `${quote(shown)} ${why}`,
});

function compare<T extends number | string>(
  value: number,
  shown: string,
  bounds: Bounds<T>,
  rank: (bound: T) => number | undefined,
): Verdict {
  const missed = Object.entries(comparisons).flatMap(([name, { phrase, holds }]) => {
    const bound = bounds[name as keyof typeof comparisons];
    return bound === undefined || holds(value, rank(bound) ?? NaN) ? [] : `${phrase} ${bound}`;
  });
  return missed.length === 0
    ? undefined
    : { code: 'not-met', message: `has ${shown}, needs ${missed.join(' and ')}` };
}

/** A workbook's number is cut off, since a rounded 79.99999 would seem to reach 80. */
export function shownGrade(cell: Written): string {
  if (!cell.stored) return cell.text;
  const number = scoreReader([])(cell).values.join();
  return number.replace(/(\.\d{4})\d+$/, '$1…') + (cell.stored === 'percentage' ? '%' : '');
}

function judgePoints(cell: Written, { values, outOf }: Score, bounds: Bounds<number>): Verdict {
  const { text } = cell;
  if (values.length === 0) return unreadable(text, 'is not a number');
  if (outOf !== undefined && Object.values(bounds).some((bound) => bound > outOf))
    return unreadable(text, 'is on another scale than the rule; write it as a percentage');
  const verdicts = values.map((value) => compare(value, shownGrade(cell), bounds, Number));
  if (new Set(verdicts.map(Boolean)).size === 1) return verdicts[0];
  const remedy = 'write it without a thousands mark, or with two decimals';
  return unreadable(text, `could be ${values.join(' or ')}; ${remedy}`);
}

function saysPassed(text: string): boolean | undefined {
  const [word, remark] = words.splitRemark(text);
  if (remark === undefined || !words.isCompleted(word) || words.remarks.setByTeacher(remark))
    return undefined;
  if (words.remarks.passed(remark)) return true;
  return words.remarks.failed(remark) ? false : undefined;
}

/** `tellsPasses` is for a column that says of other students whether they passed what they completed. */
function judgeWord(text: string, type: 'pass' | 'complete', tellsPasses: boolean): Verdict {
  const [start, remark] = words.splitRemark(text);
  const word = remark !== undefined && words.remarks.setByTeacher(remark) ? start : text;
  const passed = saysPassed(text);
  if (passed === false || words.isUnmet(word))
    return { code: 'not-met', message: `has ${quote(text)}, needs ${type}` };
  if (type === 'pass' && tellsPasses && words.isCompleted(word))
    return unreadable(text, 'does not say whether it was passed');
  // Canvas has one pair of words for both, so either serves either type.
  const isMet = words.isPassed(word) || words.isCompleted(word) || words.isYes(word);
  // "Pass?" is a doubt, which folding would hide.
  return passed || (isMet && !text.includes('?'))
    ? undefined
    : unreadable(text, `is not a known word for ${type}`);
}

const isDate = (text: string): boolean => dayIn(text) !== undefined || /\d.*\d:\d\d$/.test(text);
const isEmpty = (text: string): boolean => /^[-–—]*$/.test(text);
const isPending = (text: string): boolean => words.isUnfinished(text) || words.isUngraded(text);

/** Whether an attempt has a result, be it one that cannot be read. */
export const isGraded = ({ text }: Cell): boolean => !isEmpty(text) && !isPending(text);

/** Blackboard's `In Progress(85.00)` is the grade so far, beside a further attempt that has none yet. */
export function gradeSoFar(cell: Cell): Cell | undefined {
  const [state, grade] = words.splitRemark(cell.text);
  return grade !== undefined && isPending(state) ? { ...cell, text: grade } : undefined;
}

export function scaleOf({ cells, fullMarks, datesAreTicks }: Grades): Scale {
  const decimalMark = decimalMarkIn(fullMarks ? [...cells, fullMarks] : cells);
  const readScore = scoreReader([], decimalMark);
  const isTicked = cells.every((cell) => readScore(cell).values.every((value) => value === 0 || value === 1));
  const full = fullMarks ? readScore(fullMarks).values[0] : isTicked ? 1 : undefined;
  const tellsPasses = cells.some(({ text }) => saysPassed(text) !== undefined);
  return { decimalMark, full, tellsPasses, datesAreTicks };
}

export function judgeFor(
  requirement: Requirement,
  { decimalMark, full, tellsPasses = false, datesAreTicks }: Scale,
): (cell?: Written) => Shortfall | undefined {
  const readScore = scoreReader([], decimalMark);

  function judge(cell?: Written): Verdict {
    if (!cell || isEmpty(cell.text)) return { code: 'no-grade', message: 'no grade' };
    const { text } = cell;
    const { type } = requirement;
    if (words.isExcused(text)) return { code: 'excused', message: 'excused, so no grade' };
    if (isPending(text)) {
      const isVerdict = (type === 'pass' || type === 'complete') && words.isUnmet(text);
      if (!isVerdict) return { code: 'no-grade', message: `no grade yet: ${quote(text)}` };
    }
    if (type === 'points') return judgePoints(cell, readScore(cell), requirement.bounds);
    if (type === 'letter') {
      const rank = letterRank(text);
      return rank === undefined
        ? unreadable(text, 'is not a letter grade')
        : compare(rank, text, requirement.bounds, letterRank);
    }
    if (datesAreTicks && isDate(text)) return undefined;
    const [score] = readScore(cell).values;
    if (score === 0) return { code: 'not-met', message: `has ${text}, needs ${type}` };
    const isPercentage = cell.stored === 'percentage' || text.endsWith('%');
    return score !== undefined && score === (isPercentage ? 100 : full)
      ? undefined
      : judgeWord(text, type, tellsPasses);
  }

  return (cell) => {
    const verdict = judge(cell);
    return verdict && { ...verdict, item: requirement.item };
  };
}
