/** A badge's picture for the service's own pages, which cannot count on the site being deployed. */
import { sendPng } from '../pages/art/pictures.ts';
import type { PageContext } from '../web/index.ts';
import { Refusal } from './refusal.ts';
import type { Service } from './service.ts';

/** For a route with a `:slug`. */
export async function badgePicture({ standing }: Service, c: PageContext): Promise<Response> {
  const badge = (await standing()).catalog.badges.find(({ slug }) => slug === c.req.param('slug'));
  if (!badge) throw new Refusal(404, 'not-found');
  return sendPng(c, badge);
}
