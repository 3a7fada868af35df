/** Grades that are kept apart from their gradebook, and judged as they would be in it. */
import { judgeFor, type Requirement, type Scale, type Shortfall } from './judge.ts';
import type { Written } from './numbers.ts';
import { foldWords } from './words.ts';

export interface KeptGrade extends Written {
  /** As a rule names it. */
  item: string;
  /** An export can show one item as points and as a letter. Without a type, it serves any rule. */
  type?: Requirement['type'];
  scale: Scale;
}

type About = Pick<KeptGrade, 'item' | 'type'>;

export const itemKey = ({ item }: About): string => foldWords(item);

const areAlike = (a: About, b: About): boolean =>
  itemKey(a) === itemKey(b) && (!a.type || !b.type || a.type === b.type);

/** One that comes from no gradebook. `outOf` is the number that counts as passed or complete. */
export const typedGrade = (item: string, grade: string | number, outOf?: number): KeptGrade => ({
  item,
  text: String(grade).trim(),
  stored: typeof grade === 'number' ? 'number' : undefined,
  scale: { full: outOf },
});

export const withoutItems = (grades: KeptGrade[], items: About[]): KeptGrade[] =>
  grades.filter((grade) => !items.some((item) => areAlike(grade, item)));

export const withGrades = (grades: KeptGrade[], newer: KeptGrade[]): KeptGrade[] => [
  ...withoutItems(grades, newer),
  ...newer,
];

export const gradeFor = (requirement: Requirement, grades: KeptGrade[]): KeptGrade | undefined =>
  grades.find((grade) => areAlike(grade, requirement));

export function shortfallIn(requirement: Requirement, grades: KeptGrade[]): Shortfall | undefined {
  const grade = gradeFor(requirement, grades);
  return judgeFor(requirement, grade?.scale ?? {})(grade);
}
