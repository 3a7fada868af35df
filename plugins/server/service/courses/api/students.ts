import type { FromSchema } from 'json-schema-to-ts';
import { parseMailbox } from '../../../../content/values/index.ts';
import { ApiProblem, operation, type Operation } from '../../api/operation.ts';
import {
  email,
  listOf,
  object,
  paged,
  pageOf,
  paging,
  record,
  text,
  textOrNull,
  yesOrNo,
} from '../../api/schema.ts';
import type { Service } from '../../service.ts';
import type { Standing } from '../../standing.ts';
import { nameFrom } from '../enrolment.ts';
import { MOST_STUDENTS, storeOf, type Course, type Student } from '../store.ts';
import { courseNamed, params, shortText, studentNamed } from './find.ts';

export const student = {
  title: 'Student',
  ...record({
    id: text,
    externalId: textOrNull,
    name: textOrNull,
    email: textOrNull,
    confirmed: {
      ...yesOrNo,
      description: 'False where only a gradebook gave the email address, or there is none.',
    },
  }),
} as const;

export const studentView = ({
  id,
  externalId,
  name,
  email,
  isConfirmed,
}: Student): FromSchema<typeof student> => ({
  id,
  externalId: externalId ?? null,
  name: name ?? null,
  email: email ?? null,
  confirmed: isConfirmed,
});

type Given = Pick<Student, 'externalId' | 'name'> & { email: string };

function save(service: Service, standing: Standing, course: Course, given: Given, index: number): Student {
  const [store, pointer] = [storeOf(service), `/students/${index}/email`];
  const email = parseMailbox(given.email)?.email;
  if (!email) {
    const [detail, remedy] = ['That is not an email address.', 'Write it like ada@example.org.'];
    throw new ApiProblem(422, { code: 'bad-mailbox', pointer, detail, remedy });
  }
  const holder = store.student(course.id, 'email', email);
  const before =
    store.student(course.id, 'externalId', given.externalId) ?? holder ?? store.newStudent(course);
  const externalId = given.externalId ?? before.externalId;
  if (holder && (holder.id !== before.id || (holder.externalId ?? externalId) !== externalId)) {
    const detail = 'Another student of this course has that email address.';
    const remedy = `Give each student their own, or delete the student ${holder.id}.`;
    throw new ApiProblem(409, { code: 'email-belongs-to-another', pointer, detail, remedy });
  }
  const address = { email, earner: standing.earnerOf(email), isConfirmed: true, hint: undefined };
  return store.saveStudent({ ...before, ...address, externalId, name: nameFrom(given.name) ?? before.name });
}

export function students(service: Service): Operation[] {
  const store = storeOf(service);
  return [
    operation(
      {
        id: 'listStudents',
        route: 'GET /api/courses/:id/students',
        summary: "List a course's students",
        params,
        query: paging,
        answers: { 200: pageOf(student) },
      },
      ({ params: { id }, query }) => paged(store.listed(courseNamed(service, id)).map(studentView), query),
    ),
    operation(
      {
        id: 'saveStudents',
        route: 'POST /api/courses/:id/students',
        summary: 'Add or change students, all or none',
        description: 'A student is found by `externalId`, your own id for them, or else by `email`.',
        params,
        body: record({
          students: {
            ...listOf(object({ email, name: shortText, externalId: shortText }, 'email')),
            maxItems: MOST_STUDENTS,
          },
        }),
        // Ids alone, since the answer is kept for a repeat.
        answers: { 200: record({ ids: listOf(text) }) },
      },
      async ({ params: { id }, body }) => {
        const [standing, course] = [await service.standing(), courseNamed(service, id)];
        const saved = service.database.transaction(() =>
          body.students.map((given, index) => save(service, standing, course, given, index)),
        );
        return { status: 200, body: { ids: saved.map((each) => each.id) } };
      },
    ),
    operation(
      {
        id: 'deleteStudent',
        route: 'DELETE /api/courses/:id/students/:student',
        summary: 'Delete a student and their grades. Their awards stay.',
        params: { ...params, student: text },
        answers: { 204: null },
      },
      ({ params: named }) => {
        const course = courseNamed(service, named.id);
        store.deleteStudent(studentNamed(service, course, named.student, { parameter: 'student' }));
        return { status: 204 };
      },
    ),
  ];
}
