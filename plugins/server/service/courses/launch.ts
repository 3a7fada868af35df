/** What a launch does: it makes the course, enrols the student, and awards where the link is set to. */
import { launchesOf, type Launch, type Message } from '../lti/launches.ts';
import { Refusal } from '../refusal.ts';
import type { PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import type { Standing } from '../standing.ts';
import { awardingOf } from './awarding.ts';
import { enrol } from './enrolment.ts';
import { keyOf, offeredBadge, progressIn } from './progress.ts';
import { granting, storeOf, type Course, type Student } from './store.ts';

export const teaches = (standing: Standing, course: Course, { user }: Message): boolean =>
  course.teachers.includes(keyOf(standing, course, user.id));

/** Has the badge awarded to a student who qualifies. Their page waits for that. */
export function claim(service: Service, student: Student, badge: string, listed?: boolean): void {
  const [store, jobs] = [storeOf(service), awardingOf(service)];
  service.database.transaction(() => {
    const job = jobs.add(
      { course: student.course, badge, students: [student.id], listed },
      { earner: student.earner },
    );
    store.saveStudent({ ...student, job });
  });
}

function awardByLink(
  service: Service,
  standing: Standing,
  course: Course,
  student: Student,
  link: string,
): void {
  const badge = offeredBadge(standing, course, course.links.find(({ id }) => id === link)?.badge);
  if (!badge || progressIn(service, standing, course, badge, [student])[0]?.status !== 'qualifies') return;
  if (student.email) claim(service, student, badge.slug);
  else storeOf(service).saveStudent(granting(student, badge.slug));
}

export async function takeLaunch(service: Service, message: Message): Promise<void> {
  const [store, standing] = [storeOf(service), await service.standing()];
  const { platform, context, user, resourceLink } = message;
  service.database.transaction(() => {
    const [title, created] = [context.title?.slice(0, 255), service.home.now().toISOString()];
    const course =
      store.courseAt(platform, context.id) ??
      store.addCourse({ platform, context: context.id, title: title ?? context.id, badges: [], created });
    if (title && title !== course.title) store.changeCourse(course, { title });
    if (teaches(standing, course, message)) return;
    if (message.role === 'student') {
      awardByLink(service, standing, course, enrol(service, standing, course, user), resourceLink.id);
      return;
    }
    store.changeCourse(course, { teachers: [...course.teachers, keyOf(standing, course, user.id)] });
    const asStudent = store.student(course.id, 'user', user.id);
    if (asStudent) store.deleteStudent(asStudent);
  });
}

export interface Visit {
  launch: Launch;
  standing: Standing;
  course: Course;
}

/** The course comes from the launch alone, so no request can name another. Read a form first: the course may go meanwhile. */
export async function visitOf(service: Service, c: PageContext): Promise<Visit> {
  const [launch, standing] = [await launchesOf(service).of(c), await service.standing()];
  const course = launch && storeOf(service).courseAt(launch.platform, launch.context.id);
  if (!course) throw new Refusal(403, 'no-launch');
  if (launch.role === 'teacher') c.set('language', 'en');
  return { launch, standing, course };
}
