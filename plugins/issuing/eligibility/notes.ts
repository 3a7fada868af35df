/** Says how a gradebook was read. */
import { count } from '../../formats/text.ts';
import { quote } from '../../storage/index.ts';
import { listOf } from '../awards/awarding/wording.ts';
import { describeColumn } from '../tables/roster/columns.ts';
import type { AttemptRule, Outcome } from './attempts.ts';
import type { Sheet } from './layout.ts';
import { scoreReader } from './numbers.ts';
import type { Roster } from './roster.ts';
import type { Source } from './sources.ts';
import type { Student, Students } from './students.ts';

export const listStudents = (students: Student[], limit?: number): string =>
  listOf(
    students,
    ({ name, email, id, rows }) => `${name ?? email ?? id ?? ''} (row ${rows[0]?.number ?? ''})`,
    limit,
  );

export function describeRoster({ file, layout: { header, columns, names } }: Roster): string {
  const name = names.columns.map((column) => describeColumn(header, column)).join(' and ');
  return `In ${file}, read the email address from ${describeColumn(header, columns.email)}${name && `; name from ${name}`}.`;
}

export function describeColumns({ header }: Sheet, { columns, names }: Students, sources: Source[]): string {
  const from = (role: string, ...indexes: (number | undefined)[]): string[] => {
    const found = indexes.flatMap((index) => (index === undefined ? [] : describeColumn(header, index)));
    return found.length > 0 ? [`${role} from ${found.join(' and ')}`] : [];
  };
  const grades = sources.map(({ requirement, column, denominator }) => {
    const share =
      denominator === undefined ? '' : `, as a percentage of ${describeColumn(header, denominator)}`;
    return `${quote(requirement.item)} from ${describeColumn(header, column)}${share}`;
  });
  const roles = [
    ...from('email address', columns.email),
    ...from('student id', columns.id),
    ...from('name', ...names.columns),
    ...from('item', sources[0]?.itemColumn),
    ...new Set(grades),
  ];
  return `Read the ${roles.join('; ')}.`;
}

/** A rule written for percentages finds nobody in a column out of ten. */
export function describeScales(sources: Source[]): string[] {
  return sources.flatMap(({ requirement, fullMarks }) => {
    if (requirement.type !== 'points' || !fullMarks) return [];
    const { values } = scoreReader([fullMarks])(fullMarks);
    const full = Math.max(0, ...values);
    const highest = Math.max(...Object.values(requirement.bounds));
    return full > 0 && highest > full
      ? `${quote(requirement.item)} is out of ${fullMarks.text}, but its rule names ${highest}. Rules compare points, not percentages.`
      : [];
  });
}

export function describeAttempts(
  judged: { student: Student; outcomes: Outcome[] }[],
  orderedBy: string | undefined,
  rule: AttemptRule = 'latest',
): string[] {
  const those = (test: (outcome: Outcome) => unknown): Student[] =>
    judged.filter(({ outcomes }) => outcomes.some(test)).map(({ student }) => student);
  const mixed = those(({ retaken }) => retaken === 'mixed');
  const provisional = those(({ isProvisional }) => isProvisional);
  const counts =
    rule === 'best'
      ? 'any one that meets the rule counts.'
      : orderedBy === undefined
        ? `the ${rule === 'first' ? 'first' : 'last'} row counts. To go by date, add --date-column.`
        : `the ${rule} by column ${orderedBy} counts.`;
  return [
    those(({ retaken }) => retaken).length > 0 && `Where an item has several grades, ${counts}`,
    mixed.length > 0 &&
      `That decides for ${count(mixed.length, 'student')}: ${listStudents(mixed)}. Choose with --attempt best, first or latest.`,
    provisional.length > 0 &&
      `The grade so far counts where a further attempt has none yet: ${listStudents(provisional)}.`,
  ].filter((note) => note !== false);
}
