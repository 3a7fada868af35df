import { hasRules } from '../../../../issuing/eligibility/index.ts';
import { withoutCommands } from '../../../web/index.ts';
import { ApiProblem, operation, type Operation } from '../../api/operation.ts';
import {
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
import { unavailable } from '../../refusal.ts';
import type { Service } from '../../service.ts';
import { awardingOf, decisionsOn, outcomes } from '../awarding.ts';
import { progressIn } from '../progress.ts';
import { MOST_STUDENTS, storeOf } from '../store.ts';
import { badgeNamed, courseNamed, params, shortText, studentNamed } from './find.ts';
import { student, studentView } from './students.ts';

const PATIENCE_MS = 50_000;

const status = {
  enum: ['qualifies', 'holds', 'had', 'lacks'],
  description:
    '`had` is an award that expired or was revoked, suspended or erased. A course never gives it again.',
} as const;
const shortfall = record({ code: text, item: textOrNull, detail: text });

export function eligibility(service: Service): Operation[] {
  const [store, jobs] = [storeOf(service), awardingOf(service)];
  return [
    operation(
      {
        id: 'listEligible',
        route: 'GET /api/courses/:id/eligible',
        summary: 'Say who qualifies for a badge, and what the others lack',
        params,
        query: { ...paging, badge: { ...text, description: 'Needed where the course has several.' }, status },
        answers: {
          200: pageOf(record({ student, status, award: textOrNull, shortfalls: listOf(shortfall) })),
        },
      },
      async ({ params: { id }, query }) => {
        const [standing, course] = [await service.standing(), courseNamed(service, id)];
        const slug = query.badge ?? (course.badges.length === 1 ? course.badges[0] : undefined);
        const badge = badgeNamed(standing, course, slug, { parameter: 'badge' });
        const people = progressIn(service, standing, course, badge, store.listed(course))
          .filter((each) => !query.status || each.status === query.status)
          .map((each) => ({
            student: studentView(each.student),
            status: each.status,
            award: each.award?.id ?? null,
            shortfalls: each.shortfalls.map(({ code, item = null, message }) => ({
              code,
              item,
              detail: withoutCommands(message) || code,
            })),
          }));
        return paged(people, query);
      },
    ),
    operation(
      {
        id: 'awardEligible',
        route: 'POST /api/courses/:id/eligible',
        summary: 'Award a badge to those who qualify, and tell them',
        description: 'Without `students`, to all who qualify. A badge without rules needs `students`.',
        params,
        body: object(
          { badge: text, students: { ...listOf(shortText), maxItems: MOST_STUDENTS }, listed: yesOrNo },
          'badge',
        ),
        answers: {
          200: record({
            results: listOf(record({ student: text, outcome: { enum: outcomes }, award: textOrNull })),
          }),
        },
      },
      async ({ params: { id }, body, requestId }) => {
        const [standing, course] = [await service.standing(), courseNamed(service, id)];
        const badge = badgeNamed(standing, course, body.badge, { pointer: '/badge' });
        if (!body.students && !hasRules(badge)) {
          const [detail, remedy] = [
            'The badge has no rules that could decide.',
            'Name the "students" who get it.',
          ];
          throw new ApiProblem(422, { code: 'no-rules', pointer: '/students', detail, remedy });
        }
        const students =
          body.students?.map((named, index) =>
            studentNamed(service, course, named, { pointer: `/students/${index}` }),
          ) ??
          progressIn(service, standing, course, badge, store.listed(course)).flatMap((each) =>
            each.status === 'qualifies' ? each.student : [],
          );
        if (service.queue.trouble()) throw unavailable();
        const order = {
          course: id,
          badge: badge.slug,
          students: students.map((each) => each.id),
          listed: body.listed,
        };
        const decisions = await decisionsOn(service, jobs.add(order, { id: requestId }), PATIENCE_MS);
        if (!decisions) throw unavailable();
        const results = decisions.map(({ student, outcome, award = null }) => ({ student, outcome, award }));
        return { status: 200, body: { results } };
      },
    ),
  ];
}
