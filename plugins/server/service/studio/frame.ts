/** What every page under /studio stands in. Its template extends the studio's `layout.njk`. */
import type { MiddlewareHandler } from 'hono';
import { classificationsOf } from '../../../content/reviews/index.ts';
import { refusal, type Problem, type Workspace } from '../../../storage/index.ts';
import { t, type Env } from '../../web/index.ts';
import { serve, UNAVAILABLE, type Served } from '../../web/served.ts';
import { eraseEverywhere } from '../earners/erasure.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { standingIn, type Standing } from '../standing.ts';
import { within } from '../timers.ts';

/** An admin reads on while the remote is slow. A mentor waits for as long as the queue does. */
const PATIENCE_MS = 1500;
/** These are asked for many times a page, or with each keystroke, so they do not wait for the remote. */
const FREQUENT = /^\/studio\/(assets|art|jobs|badges\/_preview)\b/;

const problemOf = (words: string, code: string): Problem => ({
  code,
  file: '',
  message: t(`studio.${words}.message`),
  remedy: t(`studio.${words}.remedy`),
});

export function inStudio(service: Service): MiddlewareHandler<Env> {
  const { url, queue, standing, log } = service;

  function outageIn(error: unknown): Problem | undefined {
    const isDiskFault = error instanceof Error && 'syscall' in error;
    if (isDiskFault) log.fault('work in the studio', error);
    else if (!(error instanceof Refusal && error.status === 503)) return undefined;
    return problemOf('outage', UNAVAILABLE);
  }

  return async (c, next) => {
    const { email = '', roles = [] } = c.var.visitor ?? {};
    const isAdmin = roles.includes('admin');
    const holdsRole = ({ settings, mentors }: Standing): boolean =>
      isAdmin ? settings.admins.includes(email) : classificationsOf(mentors, email) !== undefined;

    /** The queue runs a change apart from this request, and on content that may be newer. */
    const asTheirs =
      <T>(change: (workspace: Workspace) => Promise<T>) =>
      (workspace: Workspace): Promise<T> =>
        serve(how, async () => {
          const fresh = standingIn(workspace);
          if (!holdsRole(await fresh())) throw new Refusal(403, 'forbidden');
          const result = await change(workspace);
          // Where the settings name no admin, it is the issuer's email address.
          if (isAdmin && !holdsRole(await fresh())) throw refusal(problemOf('locksOut', 'locks-out'));
          return result;
        });

    const how: Served = {
      owner: `${url} ${email}`,
      isAdmin,
      isTroubled: () => queue.trouble() !== undefined,
      outageIn,
      erase: (who, check) => eraseEverywhere(service, who, { check: asTheirs(check) }),
    };

    // A colleague may have pushed the end of this role a moment ago.
    if (!FREQUENT.test(c.req.path) && !how.isTroubled())
      await (isAdmin ? within(PATIENCE_MS, queue.refresh()) : queue.refresh());
    if (!holdsRole(await standing())) throw new Refusal(403, 'forbidden');

    c.set('base', '/studio/');
    c.set('language', 'en');
    c.set('edit', (change) => queue.edit(asTheirs(change)));
    await serve(how, next);
  };
}
