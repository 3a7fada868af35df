import { ApiProblem, operation, type Operation } from '../../api/operation.ts';
import { listOf, object, paged, pageOf, paging, record, text, textOrNull } from '../../api/schema.ts';
import type { Service } from '../../service.ts';
import type { Standing } from '../../standing.ts';
import { allowedBadges } from '../progress.ts';
import { storeOf, type Course } from '../store.ts';
import { deleteCourse } from '../uploads.ts';
import { courseNamed, params, shortText } from './find.ts';

const course = {
  title: 'Course',
  ...record({
    id: text,
    title: text,
    platform: textOrNull,
    context: textOrNull,
    badges: listOf(text),
    students: { type: 'integer' },
    created: text,
  }),
} as const;

const changeable = { title: shortText, badges: { ...listOf(shortText), uniqueItems: true } } as const;

function refuseBadges(standing: Standing, { platform, badges = [] }: Partial<Course>): void {
  const allowed = allowedBadges(standing, { platform }).map(({ slug }) => slug);
  const index = badges.findIndex((slug) => !allowed.includes(slug));
  if (index < 0) return;
  throw new ApiProblem(422, {
    code: 'badge-not-allowed',
    pointer: `/badges/${index}`,
    detail: "That badge is unknown, archived, or not allowed to the course's platform.",
    remedy: `Choose among: ${allowed.join(', ') || 'none'}.`,
  });
}

export function courseRecords(service: Service): Operation[] {
  const store = storeOf(service);
  const view = (each: Course) => {
    const { id, title, platform = null, context = null, badges, created } = each;
    return { id, title, platform, context, badges, students: store.counts(each).students, created };
  };

  return [
    operation(
      {
        id: 'listCourses',
        route: 'GET /api/courses',
        summary: 'List the courses, those from a launch too',
        query: paging,
        answers: { 200: pageOf(course) },
      },
      ({ query }) => {
        const { body } = paged(store.courses(), query);
        return { status: 200, body: { ...body, items: body.items.map(view) } };
      },
    ),
    operation(
      {
        id: 'createCourse',
        route: 'POST /api/courses',
        summary: 'Make a course',
        description:
          "With a `platform` from the settings and that platform's `context` id, launches lead to it.",
        body: {
          ...object({ ...changeable, platform: shortText, context: shortText }, 'title'),
          dependencies: { platform: ['context'], context: ['platform'] },
        },
        answers: { 201: course },
      },
      async ({ body }) => {
        const [standing, { platform, context }] = [await service.standing(), body];
        if (platform && !standing.settings.platforms.some(({ id }) => id === platform)) {
          const [detail, remedy] = ['The settings have no such platform.', 'Give its "id" in service.yaml.'];
          throw new ApiProblem(422, { code: 'unknown-platform', pointer: '/platform', detail, remedy });
        }
        refuseBadges(standing, body);
        const known = store.courseAt(platform, context);
        if (known) {
          const [detail, remedy] = ['That course exists.', `Use the course ${known.id}.`];
          throw new ApiProblem(409, { code: 'course-exists', pointer: '/context', detail, remedy });
        }
        const created = service.home.now().toISOString();
        return { status: 201, body: view(store.addCourse({ badges: [], ...body, created })) };
      },
    ),
    operation(
      {
        id: 'getCourse',
        route: 'GET /api/courses/:id',
        summary: 'Read a course',
        params,
        answers: { 200: course },
      },
      ({ params: { id } }) => ({ status: 200, body: view(courseNamed(service, id)) }),
    ),
    operation(
      {
        id: 'changeCourse',
        route: 'PATCH /api/courses/:id',
        summary: "Change a course's title or badges",
        params,
        body: object(changeable),
        answers: { 200: course },
      },
      async ({ params: { id }, body }) => {
        const [standing, found] = [await service.standing(), courseNamed(service, id)];
        refuseBadges(standing, { ...body, platform: found.platform });
        store.changeCourse(found, body);
        return { status: 200, body: view({ ...found, ...body }) };
      },
    ),
    operation(
      {
        id: 'deleteCourse',
        route: 'DELETE /api/courses/:id',
        summary: 'Delete a course with its students and grades. Its awards stay.',
        params,
        answers: { 204: null },
      },
      ({ params: { id } }) => {
        deleteCourse(service, courseNamed(service, id));
        return { status: 204 };
      },
    ),
  ];
}
