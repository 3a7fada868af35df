/** What confirming a request would change in the content as it is now, and making that change. */
import type { Award } from '../../../content/model/index.ts';
import { edit, type Corrected } from '../../../issuing/awards/index.ts';
import { applicationsBy } from '../../../issuing/reviews/index.ts';
import type { Place, Workspace } from '../../../storage/index.ts';
import { attempt, type Form, type PageContext, type ProblemView } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { standingIn } from '../standing.ts';
import { eraseEverywhere } from './erasure.ts';
import type { Request } from './requests.ts';
import { awardsIn, isEverything } from './scope.ts';

/** All that the admin is shown, so that a confirmation is refused once any of it has changed. */
export interface Plan {
  /** `overtaken`: the awards are no longer theirs. `done`: someone has made the correction already. */
  state: 'ready' | 'overtaken' | 'done' | 'refused';
  awards: { id: string; badge: string; name?: string; issued: string }[];
  corrected?: Pick<Corrected, 'id' | 'differences'>[];
  /** The new email address has awards under another name, so these go there as another person's. */
  sharedAddresses?: boolean;
  problems?: ProblemView[];
  erasure?: { applications: number; staying: number };
}

function correct(
  workspace: Workspace,
  { kind, text }: Request,
  { awards, sharedAddresses }: Plan,
  dryRun = false,
) {
  const ids = awards.map(({ id }) => id);
  return edit(workspace, ids, kind === 'name' ? { name: text } : { email: text }, {
    sharedAddresses,
    dryRun,
  });
}

async function tryCorrection(workspace: Workspace, request: Request, plan: Plan): Promise<Plan> {
  const { value, problems } = await attempt(() => correct(workspace, request, plan, true));
  if (problems?.[0]?.code === 'shared-address' && !plan.sharedAddresses)
    return tryCorrection(workspace, request, { ...plan, sharedAddresses: true });
  if (problems) return { ...plan, state: 'refused', problems };
  // A clone's address book may lack the old email address.
  const corrected = value.corrected.map(({ id, differences }) => ({
    id,
    differences: differences.map((each) => (each.key === 'email' ? { ...each, from: request.email } : each)),
  }));
  return { ...plan, state: corrected.length > 0 ? 'ready' : 'done', corrected };
}

export async function planFor(workspace: Workspace, request: Request): Promise<Plan> {
  const { catalog, awardsOf } = await standingIn(workspace)();
  const { kind, email, text } = request;
  const listOf = (awards: Award[]): Plan['awards'] =>
    awardsIn(request, awards).map(({ id, badge, name, issued }) => ({
      id,
      badge: badge.name,
      name,
      issued: issued.day,
    }));
  const plan: Plan = { state: 'ready', awards: listOf(awardsOf(email)) };
  const isWholeErasure = kind === 'erasure' && isEverything(request);
  if (kind === 'note') return plan;
  if (plan.awards.length === 0 && !isWholeErasure)
    return { ...plan, state: kind === 'email' && listOf(awardsOf(text)).length > 0 ? 'done' : 'overtaken' };
  if (kind !== 'erasure') return tryCorrection(workspace, request, plan);

  const own = applicationsBy(workspace, catalog, email);
  const applications = own.filter(
    ({ id }) => isWholeErasure || plan.awards.some((award) => award.id === id),
  ).length;
  const staying = awardsOf(email).length - plan.awards.length + own.length - applications;
  return { ...plan, erasure: { applications, staying } };
}

/** Resolves once it is pushed, to the lines of the content that still show an erased person. */
export async function carryOut(
  service: Service,
  c: PageContext,
  request: Request,
  form: Form,
): Promise<Place[]> {
  async function checked(workspace: Workspace): Promise<Plan> {
    const current = await planFor(workspace, request);
    form.refuseIfStale(current);
    return current;
  }
  if (request.kind === 'note') return [];
  if (request.kind !== 'erasure') {
    await c.var.edit(async (workspace) => {
      const plan = await checked(workspace);
      if (plan.state === 'ready') await correct(workspace, request, plan);
    });
    return [];
  }
  const ids = (await checked(c.var.workspace)).awards.map(({ id }) => id);
  const { mentions, otherAwards } = await eraseEverywhere(
    service,
    isEverything(request) ? request.email : ids,
    {
      all: true,
      edit: c.var.edit,
      check: checked,
    },
  );
  // Their other awards mention them, of course.
  return otherAwards.length > 0 ? [] : mentions;
}
