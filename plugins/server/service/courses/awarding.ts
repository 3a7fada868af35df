/** Every award from a course, whoever asks. A job holds only ids, and all is judged again when its turn comes. */
import { awardLearners, type Wish } from '../../../issuing/eligibility/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import { tell } from '../mail/tell.ts';
import type { Jobs } from '../queue/contract.ts';
import { Refusal } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { standingIn, type Standing } from '../standing.ts';
import { keyOf, offeredBadge, progressIn } from './progress.ts';
import { granting, storeOf } from './store.ts';

export interface Order {
  course: string;
  badge: string;
  students: string[];
  listed?: boolean;
}

export const outcomes = ['awarded', 'holds', 'had', 'lacks', 'no-address', 'refused'] as const;

export interface Decision {
  student: string;
  outcome: (typeof outcomes)[number];
  award?: string;
  /** Says that this platform's user has had the badge. */
  key?: string;
}

type Weighed = Decision & { wish?: Wish };

function weigh(service: Service, standing: Standing, order: Order): Weighed[] {
  const store = storeOf(service);
  const course = store.course(order.course);
  const badge = course && offeredBadge(standing, course, order.badge);
  const decisions = new Map(
    order.students.map((id): [string, Weighed] => [id, { student: id, outcome: 'refused' }]),
  );
  if (!badge) return [...decisions.values()];
  const students = [...decisions.keys()].flatMap((id) => store.student(course.id, 'id', id) ?? []);
  for (const { student, status, award } of progressIn(service, standing, course, badge, students)) {
    const { id, user, email, name } = student;
    const about = { student: id, award: award?.id, key: user && keyOf(standing, course, user, badge) };
    if (status !== 'qualifies') decisions.set(id, { ...about, outcome: status });
    else if (!email) decisions.set(id, { ...about, outcome: 'no-address' });
    else {
      const wish = { badge: badge.slug, email, name, listed: order.listed || undefined };
      decisions.set(id, { ...about, outcome: 'refused', wish });
    }
  }
  return [...decisions.values()];
}

async function apply(service: Service, workspace: Workspace, orders: Order[]): Promise<Decision[][]> {
  const standing = await standingIn(workspace)();
  const weighed = orders.map((order) => weigh(service, standing, order));
  const wishing = weighed.flat().filter(({ wish }) => wish);
  const wishes = new Map<string, Weighed>();
  for (const each of wishing) {
    // One user may ask twice in a batch, and from two courses with two email addresses.
    const who = each.key ?? `${each.student} ${each.wish?.badge ?? ''}`;
    if (wishes.has(who)) each.outcome = 'holds';
    else wishes.set(who, each);
  }
  const asked = [...wishes.values()];
  const ids = await awardLearners(
    workspace,
    asked.flatMap(({ wish }) => wish ?? []),
  );
  for (const [index, each] of asked.entries())
    if (ids[index]) Object.assign(each, { outcome: 'awarded', award: ids[index] });
  return weighed.map((decisions) => decisions.map(({ wish, ...decision }) => decision));
}

function define(service: Service): Jobs<Order, Decision[]> {
  const store = storeOf(service);
  return service.queue.define<Order, Decision[]>({
    name: 'course-awards',
    apply: async (workspace, orders) =>
      (await apply(service, workspace, orders)).map((result) => ({ result })),
    onConfirmed(decisions, { course, badge }) {
      for (const { student: id, outcome, award, key } of decisions) {
        const student = store.student(course, 'id', id);
        if (award && key) store.noteGiven(key);
        if (award && outcome === 'awarded' && student?.email)
          tell(service, { id: award, email: student.email });
        if (student && outcome === 'no-address') store.saveStudent(granting(student, badge));
      }
    },
  });
}

export const awardingOf = perService(define);

/** Undefined while the job still waits. It is done all the same. */
export async function decisionsOn(
  service: Service,
  job: string,
  ms: number,
): Promise<Decision[] | undefined> {
  const verdict = await awardingOf(service).wait(job, ms);
  if (verdict === 'waiting') return undefined;
  if (verdict && 'problems' in verdict) throw new Refusal(422, 'refused');
  return verdict?.result ?? [];
}
