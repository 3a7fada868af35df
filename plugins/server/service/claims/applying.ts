/** From the application form to a submission. Nothing enters git before the link is confirmed. */
import type { Hono } from 'hono';
import type { Badge } from '../../../content/model/index.ts';
import type { ApplicationRequest } from '../../../formats/request.ts';
import { addSubmissions, applicationIn, foreseeApplication } from '../../../issuing/reviews/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import type { Env, PageContext } from '../../web/index.ts';
import { tell } from '../mail/tell.ts';
import type { Service } from '../service.ts';
import { confirmation, type Asked } from './confirmation.ts';
import { openEvidence } from './evidence.ts';
import { catchUp } from './find-code.ts';
import type { Ending } from './progress.ts';
import { refusalFor } from './refusals.ts';

type Applied = Asked & { evidenceId: string };

export function applying(service: Service): {
  ask: (c: PageContext, request: ApplicationRequest) => Promise<void>;
  routes: Hono<Env>;
} {
  const { home, queue, standing } = service;
  const store = openEvidence(service);

  async function file(workspace: Workspace, { evidenceId, ...asked }: Applied): Promise<Ending> {
    const application = applicationIn({ ...asked, evidence: store.read(evidenceId) });
    const { added, skipped, problems } = await addSubmissions(workspace, [application]);
    const filed = added[0] ?? skipped.find(({ reason }) => reason === 'repeated');
    return filed ? { application: filed.id, badge: filed.badge } : { problem: problems[0]?.code ?? '' };
  }

  const jobs = queue.define<Applied, Ending>({
    name: 'application',
    async apply(workspace, inputs) {
      // One at a time, so that only one's pictures are in memory.
      const verdicts = [];
      for (const input of inputs) verdicts.push({ result: await file(workspace, input) });
      return verdicts;
    },
    onConfirmed(ending, { evidenceId, email }) {
      store.drop(evidenceId);
      if ('application' in ending) tell(service, { id: ending.application, email });
    },
  });

  const { mail, routes } = confirmation<Applied, Applied>(service, {
    name: 'apply',
    jobs,
    confirm(applied) {
      store.confirm(applied.evidenceId);
      return applied;
    },
    // Anyone can apply in another's name, so the address's owner must see what they would put their name to.
    details: ({ evidenceId }) => ({ evidence: store.read(evidenceId) }),
  });

  const findBadge = async (slug: string): Promise<Badge | undefined> =>
    (await standing()).catalog.badges.find((badge) => badge.slug === slug);

  async function ask(c: PageContext, request: ApplicationRequest): Promise<void> {
    const { badge: slug, email, name, listed } = request;
    const badge = (await findBadge(slug)) ?? (await catchUp(service).then(() => findBadge(slug)));
    if (!badge) throw refusalFor('unknown-badge');
    const { catalog, earnerOf } = await standing();
    const problem = await foreseeApplication(catalog, applicationIn(request), home.now());
    if (problem) throw refusalFor(problem, 'bad-evidence');

    const evidenceId = store.keep(request.evidence, {
      earner: earnerOf(email),
      client: c.var.visitor?.client ?? '',
    });
    try {
      await mail(c, badge, { badge: slug, email, name, listed, evidenceId });
    } catch (error) {
      store.drop(evidenceId);
      throw error;
    }
  }

  return { ask, routes };
}
