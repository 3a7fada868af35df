/** Reads a badge's grade rule. */
import { letterRank } from '../../formats/grades.ts';
import { quote } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';
import type { Comparison, Requirement } from '../model/catalog.ts';
import type { FrontMatter } from '../schemas/badge.ts';
import { didYouMean, suggest } from '../values/suggest.ts';

type Written = NonNullable<FrontMatter['requirements']>[number];
type Bounds<Value> = Partial<Record<Comparison, Value>>;

export const comparisons: readonly Comparison[] = ['gte', 'gt', 'eq', 'lte', 'lt'];
const types = ['points', 'letter', 'pass', 'complete'] as const;

/** `1,000` is one thousand to some and one to others, so it is not read. */
function parsePoints(text: string): number | undefined {
  const digits = /^([+-]?(?:\d{1,15}|\d{0,15}[.,]\d+))\s*%?$/.exec(text.normalize('NFKC'))?.[1];
  if (digits === undefined || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) return undefined;
  return Number(digits.replace(',', '.'));
}

const everyLetter = ['A', 'B', 'C', 'D', 'E', 'F'].flatMap((letter) => [`${letter}+`, letter, `${letter}-`]);

const scales = {
  points: {
    read: parsePoints,
    expected: 'a number of points',
    remedy: 'Write it in digits, without a thousands separator, such as 80, 79.5 or 80%.',
    example: '80',
    // If any number fits, so does a bound, a number between two of them, or one beyond them all.
    candidates: (limits: number[]) =>
      limits.flatMap((a) => [a - 1, a + 1, ...limits.map((b) => (a + b) / 2)]),
  },
  letter: {
    read: letterRank,
    expected: 'a letter grade',
    remedy: 'Write a letter from A to F, with a plus or minus if it has one, such as B+.',
    example: 'B',
    candidates: () => everyLetter.flatMap((letter) => letterRank(letter) ?? []),
  },
};

function fits(
  value: number,
  { gte = -Infinity, gt = -Infinity, eq = value, ...upper }: Bounds<number>,
): boolean {
  const { lte = Infinity, lt = Infinity } = upper;
  return value >= gte && value > gt && value === eq && value <= lte && value < lt;
}

/** Letters come back as their ranks. */
function readBounds(
  written: Written,
  type: keyof typeof scales,
  place: Position,
  { problems }: Findings,
): Bounds<number> {
  const { read, expected, remedy, example, candidates } = scales[type];
  const bounds: Bounds<number> = {};
  for (const comparison of comparisons) {
    const text = written[comparison];
    if (text === undefined) continue;
    const value = read(text);
    if (value !== undefined) bounds[comparison] = value;
    else {
      const message = `${quote(text)} is not ${expected}.`;
      problems.add(place.at(comparison), { code: 'bad-bound', message, remedy });
    }
  }
  const limits = Object.values(bounds);
  if (!comparisons.some((comparison) => comparison in written)) {
    problems.add(place, {
      code: 'missing-bound',
      message: `Nothing says which grade ${quote(written.item)} needs.`,
      remedy: `Add one of ${comparisons.join(', ')}, such as "gte: ${example}" for at least ${example}.`,
    });
  } else if (limits.length > 0 && !candidates(limits).some((value) => fits(value, bounds))) {
    problems.add(place, {
      code: 'impossible-bounds',
      message: `No grade in ${quote(written.item)} can meet this.`,
      remedy: `Correct the bounds: gte and gt set the lowest grade, lte and lt the highest.${type === 'letter' ? ' A+ is the greatest letter.' : ''}`,
    });
  }
  return bounds;
}

function asLetters(ranks: Bounds<number>): Bounds<string> {
  const spell = (rank: number) => everyLetter.find((letter) => letterRank(letter) === rank);
  return Object.fromEntries(Object.entries(ranks).map(([comparison, rank]) => [comparison, spell(rank)]));
}

function readRequirement(written: Written, place: Position, findings: Findings): Requirement | undefined {
  const { item } = written;
  const type = types.find((name) => name === written.type.toLowerCase());
  if (type === 'points') return { item, type, bounds: readBounds(written, type, place, findings) };
  if (type === 'letter') return { item, type, bounds: asLetters(readBounds(written, type, place, findings)) };
  if (type === undefined) {
    findings.problems.add(place.at('type'), {
      code: 'unknown-grade-type',
      message: `${quote(written.type)} is not a type of grade.`,
      remedy: didYouMean(suggest(written.type, types), `Use one of ${types.join(', ')}.`),
    });
    return undefined;
  }
  for (const comparison of comparisons.filter((key) => key in written)) {
    findings.problems.add(place.at(comparison), {
      code: 'needless-bound',
      message: `A grade of type ${quote(type)} has nothing for ${quote(comparison)} to compare.`,
      remedy: 'Remove it, or change the type to points or letter.',
    });
  }
  return { item, type };
}

export function readRequirements(written: Written[], place: Position, findings: Findings): Requirement[] {
  return written.flatMap((item, index) => readRequirement(item, place.at(index), findings) ?? []);
}
