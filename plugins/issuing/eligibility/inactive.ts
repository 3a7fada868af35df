/** Finds students who left the course. A gradebook keeps their grades, so it matters only where they would qualify. */
import { groupBy } from '../../formats/group-by.ts';
import { count } from '../../formats/text.ts';
import { ContentError, type Problem } from '../../storage/index.ts';
import { cellAt, type Row } from '../tables/files/table.ts';
import { describeColumn, headingAt, indexesOf, type List } from '../tables/roster/columns.ts';
import { lexicon } from '../tables/roster/lexicon.ts';
import { topicOf, yesOrNo } from '../tables/roster/status-words.ts';
import {
  asFlags,
  countValues,
  describeValues,
  judgeValues,
  rowChoices,
  writeFilters,
  type Filter,
} from '../tables/roster/where.ts';

/** What one column says against some students. */
export interface Objection {
  file: string;
  column: string;
  /** All its values, with their counts. */
  values: string;
  /** The filters that leave those students out. */
  where: string[];
}

// Narrower than what stops a roster: "Failed" or "In progress" is about one attempt, which the rules judge.
const readWords = lexicon({
  left: `dropped, drop, dropout, dropped out, withdrawn, withdrew, withdrawal, inactive, suspended, unenrolled, unavailable, disabled,
    deactivated, deleted, removed, cancelled, canceled, transferred, expelled, disqualified, void, voided, annulé*, annullat*, anulad*,
    désinscrit*, inactif, suspendu*, radié*, démission*,
    baja, inactiv*, retirad*, suspendid*, inaktiv, gesperrt, abgemeldet, exmatrikuliert, ausgeschieden, inativ*, desistente, trancad*,
    inattiv*, sospes*, ritirat*, inactief, geschorst, uitgeschreven, 一時停止, 退学, 休学, 取消`,
  // In Spanish, "suspenso" is a failed exam.
  leftIfHeading: 'suspenso',
  active: `active, available, availability, enrolled, enrollment, enrolment, current, actif, inscrit*, inscription, disponib*, activo, activa,
    matriculad*, aktiv, eingeschrieben, verfügbar*, ativo, ativa, attivo, attiva, iscritt*, actief, ingeschreven, beschikbaar*, 利用可否, 在籍`,
  not: 'not, no, non, pas, nicht, não, niet',
  filler: 'is, student, user, account, course, date, on, at, role',
});

function saysLeft(text: string): boolean {
  const words = readWords(text);
  return words.includes('not') ? words.includes('active') : words.includes('left');
}

function testFor(heading: string): ((text: string) => boolean) | undefined {
  const [word, other] = readWords(heading).filter((each) => each !== 'filler');
  if (other !== undefined || word === undefined || word === 'unknown' || word === 'number')
    return topicOf(heading) === 'status' || /^role$/i.test(heading) ? saysLeft : undefined;
  if (word === 'active') return (text) => yesOrNo(text) === false || saysLeft(text);
  return (text) => yesOrNo(text) ?? (/\d[-/. ]\w+[-/. ]\d/.test(text) || saysLeft(text));
}

/** `used` are the columns known to hold something else. One that a filter names is the user's own choice. */
export function objectionFinder(
  list: List,
  used: (number | undefined)[],
  filters: Filter[],
): (rows: Row[]) => Objection | undefined {
  const { table, header, body } = list;
  const isSettled = (index: number): boolean =>
    filters.some(({ column, value, negated }) => column === index && value !== '' && !negated);
  const columns = indexesOf(header ? [header] : []).flatMap((index) => {
    const isAgainst = testFor(headingAt(header, index));
    if (!isAgainst || used.includes(index) || isSettled(index)) return [];
    const values = judgeValues(countValues(body, index), isAgainst);
    const objection = {
      file: table.file,
      column: describeColumn(header, index),
      values: describeValues(values),
      where: writeFilters(list, index, values),
    };
    return { objection, holdsFor: (row: Row) => isAgainst(cellAt(row, index).text) };
  });
  return (rows) => columns.find(({ holdsFor }) => rows.some(holdsFor))?.objection;
}

export function refuseInactive(qualifying: { name?: string; email?: string; objection?: Objection }[]): void {
  const problems: Problem[] = [];
  for (const [objection, people] of groupBy(qualifying, ({ objection }) => objection)) {
    if (!objection) continue;
    const { file, column, values, where } = objection;
    const who = people.map(({ name, email }) => name ?? email).join(', ');
    const leaveOut = where.length > 0 ? `To take only the others, add ${asFlags(where)}\n` : '';
    problems.push({
      file,
      code: 'status-column',
      message: `Column ${column} says that ${count(people.length, 'student')} who would qualify may have left the course: ${who}. It has ${values}.`,
      remedy: `${leaveOut}To take every row all the same, add --all-rows`,
      options: rowChoices(where),
    });
  }
  if (problems.length > 0) throw new ContentError(problems);
}
