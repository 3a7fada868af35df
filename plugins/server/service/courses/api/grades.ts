import { groupBy } from '../../../../formats/group-by.ts';
import {
  itemKey,
  shownGrade,
  typedGrade,
  withGrades,
  withoutItems,
} from '../../../../issuing/eligibility/index.ts';
import { ApiProblem, operation, type Operation } from '../../api/operation.ts';
import { listOf, object, paged, pageOf, paging, record, text } from '../../api/schema.ts';
import type { Service } from '../../service.ts';
import { offeredBadges } from '../progress.ts';
import { storeOf } from '../store.ts';
import { courseNamed, params, shortText, studentNamed } from './find.ts';

const MOST_ITEMS = 500;

const given = object(
  {
    student: { ...shortText, description: 'Their `id` or `externalId`.' },
    item: { ...shortText, description: 'As the rules name it.' },
    grade: {
      type: ['string', 'number', 'null'],
      maxLength: 100,
      description: 'Such as 85.5, "B+", "pass" or "complete". Null deletes it.',
    },
    outOf: { type: 'number', description: 'For a `pass` or `complete` rule: the number that meets it.' },
  },
  'student',
  'item',
  'grade',
);

export function grades(service: Service): Operation[] {
  const store = storeOf(service);
  return [
    operation(
      {
        id: 'listGrades',
        route: 'GET /api/courses/:id/grades',
        summary: 'List the grades that count',
        params,
        query: { ...paging, student: text, item: text },
        answers: { 200: pageOf({ title: 'Grade', ...record({ student: text, item: text, grade: text }) }) },
      },
      ({ params: { id }, query }) => {
        const [course, { student, item }] = [courseNamed(service, id), query];
        const chosen = student
          ? [studentNamed(service, course, student, { parameter: 'student' })]
          : store.students(course);
        const all = chosen.flatMap((each) =>
          each.grades
            .filter((grade) => !item || itemKey(grade) === itemKey({ item }))
            .map((grade) => ({ student: each.id, item: grade.item, grade: shownGrade(grade) })),
        );
        return paged(all, query);
      },
    ),
    operation(
      {
        id: 'recordGrades',
        route: 'POST /api/courses/:id/grades',
        summary: 'Record grades, all or none',
        description: "Each replaces the student's earlier grade for that item. Nothing is awarded.",
        params,
        body: record({ grades: { ...listOf(given), maxItems: 5000 } }),
        answers: { 200: record({ recorded: { type: 'integer' } }) },
      },
      ({ params: { id }, body }) => {
        const course = courseNamed(service, id);
        service.database.transaction(() => {
          for (const [index, { student: named, item, grade, outOf }] of body.grades.entries()) {
            const student = studentNamed(service, course, named, { pointer: `/grades/${index}/student` });
            const kept =
              grade === null
                ? withoutItems(student.grades, [{ item }])
                : withGrades(student.grades, [typedGrade(item, grade, outOf)]);
            if (kept.length > MOST_ITEMS) {
              const [detail, remedy] = [
                `A student has over ${MOST_ITEMS} items.`,
                'Send those that a rule names.',
              ];
              throw new ApiProblem(422, {
                code: 'too-many-items',
                pointer: `/grades/${index}`,
                detail,
                remedy,
              });
            }
            store.saveStudent({ ...student, grades: kept });
          }
        });
        return { status: 200, body: { recorded: body.grades.length } };
      },
    ),
    operation(
      {
        id: 'listGradableItems',
        route: 'GET /api/courses/:id/items',
        summary: 'List the gradable items',
        description:
          "An item exists once a rule of the course's badges names it, or a grade is recorded for it.",
        params,
        query: paging,
        answers: {
          200: pageOf(
            record({ item: text, types: listOf(text), badges: listOf(text), grades: { type: 'integer' } }),
          ),
        },
      },
      async ({ params: { id }, query }) => {
        const course = courseNamed(service, id);
        const rules = offeredBadges(await service.standing(), course).flatMap(({ slug, requirements }) =>
          requirements.map((rule) => ({ ...rule, slug })),
        );
        const recorded = store.students(course).flatMap((student) => student.grades);
        const [rulesOf, gradesOf] = [groupBy(rules, itemKey), groupBy(recorded, itemKey)];
        const items = [...groupBy([...rules, ...recorded], itemKey)].map(([key, [first]]) => ({
          item: first?.item ?? key,
          types: [...new Set(rulesOf.get(key)?.map(({ type }) => type))],
          badges: [...new Set(rulesOf.get(key)?.map(({ slug }) => slug))],
          grades: gradesOf.get(key)?.length ?? 0,
        }));
        return paged(items, query);
      },
    ),
  ];
}
