/** What a request names, or the problem that there is no such thing. */
import type { Badge } from '../../../../content/model/index.ts';
import { ApiProblem, type Fault } from '../../api/operation.ts';
import { text } from '../../api/schema.ts';
import type { Service } from '../../service.ts';
import type { Standing } from '../../standing.ts';
import { offeredBadge } from '../progress.ts';
import { storeOf, type Course, type Student } from '../store.ts';

type Place = Pick<Fault, 'pointer' | 'parameter'>;

export const params = { id: text } as const;
export const shortText = { type: 'string', minLength: 1, maxLength: 255 } as const;

export function courseNamed(service: Service, id: string): Course {
  const course = storeOf(service).course(id);
  if (course) return course;
  const [detail, remedy] = ['There is no such course.', 'Take its id from GET /api/courses.'];
  throw new ApiProblem(404, { code: 'unknown-course', parameter: 'id', detail, remedy });
}

export function badgeNamed(
  standing: Standing,
  course: Course,
  slug: string | undefined,
  place: Place,
): Badge {
  const badge = offeredBadge(standing, course, slug);
  if (badge) return badge;
  const [detail, remedy] = [
    'The course has no such badge.',
    'Give one of the course\'s "badges", or add it to them.',
  ];
  throw new ApiProblem(422, { code: 'badge-not-in-course', ...place, detail, remedy });
}

/** By our id, or else the client's. */
export function studentNamed(service: Service, { id }: Course, named: string, place: Place): Student {
  const store = storeOf(service);
  const student = store.student(id, 'id', named) ?? store.student(id, 'externalId', named);
  if (student) return student;
  const [detail, remedy] = [
    'The course has no such student.',
    'Add them first, and give their "id" or "externalId".',
  ];
  throw new ApiProblem(place.pointer ? 422 : 404, { code: 'unknown-student', ...place, detail, remedy });
}
