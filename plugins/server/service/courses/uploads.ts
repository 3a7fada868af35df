/** A gradebook while a teacher looks it over, in memory only, and what is kept of it. */
import type { Badge } from '../../../content/model/index.ts';
import { withGrades, withoutItems, type Graded } from '../../../issuing/eligibility/index.ts';
import type { Draft } from '../../pages/awarding/draft.ts';
import { Stash, unserved } from '../../web/index.ts';
import { perService, type Service } from '../service.ts';
import { nameFrom } from './enrolment.ts';
import type { Visit } from './launch.ts';
import { storeOf, type Course } from './store.ts';

const MOST_UPLOADS = 20;

/** By the course's id: each has one at most, however often its teachers upload. */
export const uploadsOf = perService(() => new Stash<Draft>(MOST_UPLOADS));

export function deleteCourse(service: Service, course: Course): void {
  unserved(() => uploadsOf(service).delete(course.id));
  storeOf(service).deleteCourse(course);
}

export type Entry = Omit<Graded, 'leftOut'> & { leftOut?: Graded['leftOut'] | 'not-on-roster' };

/** Where the platform has given every student's email address, a gradebook adds nobody. */
export function againstRoster(service: Service, course: Course, graded: Graded[]): Entry[] {
  const students = storeOf(service).students(course);
  const emails = students.map(({ email, hint }) => email ?? hint);
  if (!course.rostered || emails.includes(undefined)) return graded;
  const known = new Set(emails);
  return graded.map((each) =>
    each.leftOut || known.has(each.email) ? each : { ...each, leftOut: 'not-on-roster' },
  );
}

/** Unless it `keepsOthers`, nobody else has a grade for the badge's items afterwards. */
export function keepGrades(
  service: Service,
  { standing, course }: Visit,
  { requirements }: Badge,
  entries: Entry[],
  keepsOthers: boolean,
): void {
  const store = storeOf(service);
  const taken = new Map(
    entries.flatMap((each) => (each.leftOut || !each.email ? [] : [[each.email, each] as const])),
  );
  service.database.transaction(() => {
    for (const student of keepsOthers ? [] : store.students(course)) {
      if (student.grades.length === 0 || taken.has(student.email ?? '')) continue;
      const grades = withoutItems(student.grades, requirements);
      const isOnlyGraded = !student.user && !student.isConfirmed;
      if (isOnlyGraded && grades.length === 0) store.deleteStudent(student);
      else store.saveStudent({ ...student, grades });
    }
    for (const [email, { name, grades }] of taken) {
      const student = store.student(course.id, 'email', email) ?? store.newStudent(course);
      store.saveStudent({
        ...student,
        email,
        earner: standing.earnerOf(email),
        name: student.isConfirmed ? (student.name ?? nameFrom(name)) : (nameFrom(name) ?? student.name),
        grades: withGrades(withoutItems(student.grades, requirements), grades),
      });
    }
  });
}
