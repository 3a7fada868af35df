/** An earner's own awards, and the one thing that they change without an admin: whether each is listed. */
import { Hono } from 'hono';
import type { Award } from '../../../content/model/index.ts';
import { edit } from '../../../issuing/awards/index.ts';
import { applicationsBy } from '../../../issuing/reviews/index.ts';
import { page, readForm, redirect, wordsIn, type Env, type PageContext } from '../../web/index.ts';
import { badgePicture } from '../badge-picture.ts';
import { undeployed } from '../deployed.ts';
import { rateLimit } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { standingIn, type Standing } from '../standing.ts';
import { within } from '../timers.ts';
import { hindrance } from '../wallets/copy.ts';
import type { Requests } from './requests.ts';
import { applicationView, awardView, peopleView, requestView } from './views.ts';

/** A slow remote must not hold up reading. */
const PATIENCE_MS = 1500;

/** The guard lets nobody through without one. */
export const emailOf = (c: PageContext): string => c.var.visitor?.email ?? '';

/** Someone else's award is as unknown as one that does not exist. */
export function ownAward(c: PageContext, { awardsOf }: Standing, id: string): Award {
  const award = awardsOf(emailOf(c)).find((each) => each.id === id);
  if (!award) throw new Refusal(404, 'not-found');
  return award;
}

export function minePages(service: Service, requests: Requests): Hono<Env> {
  const { queue, standing } = service;
  // Each change is a commit, and a deploy.
  const listings = rateLimit(60, 60);

  const routes = new Hono<Env>();
  routes
    .get('/me', async (c) => {
      // They may come straight from the mail about an award that a colleague has just pushed.
      if (!queue.trouble()) await within(PATIENCE_MS, queue.refresh());
      const [{ catalog, awardsOf, earnerOf }, email] = [await standing(), emailOf(c)];
      const [{ site }, awards] = [catalog, awardsOf(email)];
      return page(c, 'service/earners/mine.njk', {
        site,
        people: peopleView(c, site, awards),
        undeployed: await undeployed(service, awards),
        applications: applicationsBy(queue.workspace, catalog, email).map((each) =>
          applicationView(c, site, each),
        ),
        requests: requests.of(earnerOf(email)).map((request) => requestView(c, request, awards)),
      });
    })

    .get('/me/badges/:slug/badge.png', (c) => badgePicture(service, c))

    .get('/me/awards/:id', async (c) => {
      const current = await standing();
      const [{ site }, award] = [current.catalog, ownAward(c, current, c.req.param('id'))];
      return page(c, 'service/earners/award.njk', {
        site,
        award: awardView(c, site, award),
        undeployed: await undeployed(service, [award]),
        fitsWallet: !hindrance(service, current.catalog, award),
      });
    })

    .post('/me/awards/:id/listing', async (c) => {
      const { id } = ownAward(c, await standing(), c.req.param('id'));
      const choice = (await readForm(c)).text('listed');
      if (choice !== 'yes' && choice !== 'no') throw new Refusal(422, 'refused');
      await listings.take(emailOf(c));
      await queue.edit(async (workspace) => {
        // It may have moved to another email address meanwhile.
        ownAward(c, await standingIn(workspace)(), id);
        await edit(workspace, [id], { listed: choice === 'yes' });
      });
      return redirect(c, `me/awards/${id}`, { text: wordsIn(c.var.language).t(`me.listing.${choice}.done`) });
    });
  return routes;
}
