/** Who is who in a course. Grades come by email address, so one leads to a platform's user only once it is confirmed. */
import { withGrades } from '../../../issuing/eligibility/index.ts';
import type { Person } from '../lti/launches.ts';
import type { Member } from '../lti/roster.ts';
import type { Service } from '../service.ts';
import type { Standing } from '../standing.ts';
import { keyOf, offeredBadges } from './progress.ts';
import { storeOf, type Course, type Student } from './store.ts';

export const trustsEmail = ({ settings }: Standing, { platform }: Course): boolean =>
  settings.platforms.some(({ id, trustEmail }) => id === platform && trustEmail);

/** A platform may name someone by their email address, which an award must not publish. */
export const nameFrom = (name?: string): string | undefined =>
  name?.includes('@') ? undefined : name?.trim().slice(0, 200) || undefined;

/** Undefined where the email address is another user's. What a gradebook or the API said of it becomes theirs. */
export function confirmAddress(
  service: Service,
  standing: Standing,
  course: Course,
  student: Student,
  email: string,
): Student | undefined {
  const [store, { user }] = [storeOf(service), student];
  const holders = store.onPlatform(course, 'email', email).filter(({ id }) => id !== student.id);
  if (holders.some((other) => other.user !== undefined && other.user !== user)) return undefined;
  const known = holders.find((other) => other.course === course.id);
  return service.database.transaction(() => {
    if (known) store.deleteStudent(student);
    const held = standing.awardsOf(email);
    for (const badge of offeredBadges(standing, course))
      if (user && held.some((award) => award.badge === badge))
        store.noteGiven(keyOf(standing, course, user, badge));
    return store.saveStudent({
      ...student,
      // The API's client, or a teacher's open page, knows them by this one.
      id: known?.id ?? student.id,
      email,
      earner: standing.earnerOf(email),
      isConfirmed: true,
      hint: undefined,
      name: student.name ?? known?.name,
      externalId: known?.externalId ?? student.externalId,
      grades: withGrades(student.grades, known?.grades ?? []),
    });
  });
}

export function enrol(service: Service, standing: Standing, course: Course, person: Person): Student {
  const [store, user] = [storeOf(service), person.id];
  const vouched = trustsEmail(standing, course) ? person.email : undefined;
  const before = store.student(course.id, 'user', user) ?? store.newStudent(course);
  const student = { ...before, user, name: nameFrom(person.name) ?? before.name };
  // Once is enough to prove an email address, for all courses of a platform.
  const email =
    vouched ?? student.email ?? store.onPlatform(course, 'user', user).find((each) => each.email)?.email;
  const confirmed = email && confirmAddress(service, standing, course, student, email);
  if (confirmed) return confirmed;
  const hint = student.email ? undefined : person.email;
  return store.saveStudent(hint ? { ...student, hint, earner: standing.earnerOf(hint) } : student);
}

/** Users who have left go, with their grades. Those known only by their email address stay. */
export function takeRoster(service: Service, standing: Standing, course: Course, members: Member[]): void {
  const active = members.filter(({ isActive }) => isActive);
  const students = active.filter(({ role }) => role === 'student');
  const teachers = active.flatMap(({ id, role }) => (role === 'teacher' ? keyOf(standing, course, id) : []));
  const [store, users] = [storeOf(service), new Set(students.map(({ id }) => id))];
  const emails = new Set(students.map(({ email }) => email));
  service.database.transaction(() => {
    for (const student of store.students(course)) {
      if (student.user === undefined || users.has(student.user)) continue;
      store.deleteStudent(student);
      // Until they confirm their email address, their grades have a row of their own.
      const graded = store.student(course.id, 'email', student.hint);
      if (graded && !graded.isConfirmed && !emails.has(graded.email)) store.deleteStudent(graded);
    }
    for (const member of students) enrol(service, standing, course, member);
    store.changeCourse(course, { teachers, rostered: service.home.now().toISOString() });
  });
}
