/** A student's page: what they hold of the course's badges, what they lack, and claiming. */
import { Hono } from 'hono';
import { editionIn, type Badge } from '../../../content/model/index.ts';
import { awardPaths, urlOf } from '../../../formats/addresses.ts';
import { gradeFor, hasRules, shownGrade } from '../../../issuing/eligibility/index.ts';
import {
  formPage,
  readForm,
  redirect,
  type Env,
  type PageContext,
  type ProblemView,
} from '../../web/index.ts';
import { isDeployed } from '../deployed.ts';
import { rateLimit } from '../limits.ts';
import { inLaunch } from '../lti/launches.ts';
import { Refusal } from '../refusal.ts';
import type { Area, Service } from '../service.ts';
import { awardingOf } from './awarding.ts';
import { trustsEmail } from './enrolment.ts';
import { claim, teaches, visitOf, type Visit } from './launch.ts';
import { offeredBadge, offeredBadges, progressIn } from './progress.ts';
import { storeOf, type Student } from './store.ts';

const PATIENCE_MS = 10_000;

export function studentIn(service: Service, { launch, standing, course }: Visit): Student {
  const student = storeOf(service).student(course.id, 'user', launch.user.id);
  if (student) return student;
  throw new Refusal(403, teaches(standing, course, launch) ? 'teacher-as-student' : 'no-launch');
}

/** Everyone qualifies for a badge without rules, so that one is earned only once a teacher or a link gives it. */
function stateOf(service: Service, { standing, course }: Visit, student: Student, badge: Badge) {
  const [progress] = progressIn(service, standing, course, badge, [student]);
  const { status = 'lacks', shortfalls = [], award } = progress ?? {};
  const isGiven = hasRules(badge) || student.granted.includes(badge.slug);
  return { state: status === 'qualifies' && !isGiven ? 'byTeacher' : status, shortfalls, award };
}

async function cardFor(service: Service, c: PageContext, visit: Visit, student: Student, badge: Badge) {
  const [{ site }, language] = [visit.standing.catalog, c.var.language ?? 'en'];
  const { state, shortfalls, award } = stateOf(service, visit, student, badge);
  const edition = editionIn(badge, language);
  const rules = badge.requirements.map((rule) => {
    const [grade, shortfall] = [
      gradeFor(rule, student.grades),
      shortfalls.find(({ item }) => item === rule.item),
    ];
    return { ...rule, grade: grade && shownGrade(grade), isMet: !shortfall };
  });
  const isShown = state === 'holds' && award && (await isDeployed(service, award.id));
  return {
    ...{ state, award, rules, badge: edition },
    pathway: shortfalls.find(({ code }) => code === 'pathway'),
    isShared: shortfalls.some(({ code }) => code === 'shared-address'),
    about: urlOf(site, edition.paths.page),
    url: isShown ? urlOf(site, awardPaths(award.id).page) : undefined,
  };
}

export async function studentPage(
  service: Service,
  c: PageContext,
  first: Visit,
  typed?: { values: object; problems: ProblemView[] },
): Promise<Response> {
  const { job } = studentIn(service, first);
  const verdict = job && (await awardingOf(service).wait(job, PATIENCE_MS));
  const visit = await visitOf(service, c);
  const [{ launch, standing, course }, student] = [visit, studentIn(service, visit)];
  const cards = await Promise.all(
    offeredBadges(standing, course).map((badge) => cardFor(service, c, visit, student, badge)),
  );
  const isRefused =
    typeof verdict === 'object' && ('problems' in verdict || verdict.result[0]?.outcome === 'refused');
  return formPage(c, 'service/courses/student.njk', {
    ...{ launch, course, student, cards },
    isSaving: verdict === 'waiting',
    isRefused: isRefused && cards.some(({ state }) => state === 'qualifies'),
    isTaken: trustsEmail(standing, course) && launch.user.email !== undefined && !student.email,
    values: { email: student.hint },
    ...typed,
  });
}

export const claimRoutes: Area = (service) => {
  const byStudent = rateLimit(30, 60);
  const routes = new Hono<Env>();
  routes.post('/course/claim', async (c) => {
    await byStudent.take(studentIn(service, await visitOf(service, c)).id);
    const [form, visit] = [await readForm(c), await visitOf(service, c)];
    const [student, badge] = [
      studentIn(service, visit),
      offeredBadge(visit.standing, visit.course, form.text('badge')),
    ];
    if (!badge) throw new Refusal(403, 'badge-not-allowed');
    const { state } = stateOf(service, visit, student, badge);
    if (state === 'qualifies' && student.email) claim(service, student, badge.slug, form.has('listed'));
    // A second click finds the badge held.
    else if (state !== 'holds') throw new Refusal(409, 'not-earned');
    return redirect(c, inLaunch(visit.launch, 'course'));
  });
  return routes;
};
