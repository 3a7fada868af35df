/** Finds out whether a frame keeps our cookie, before anything is spent that the platform gives only once. */
import type { Platform } from '../../../content/index.ts';
import { page, type PageContext } from '../../web/index.ts';
import type { BrowserKeys } from './browser-keys.ts';
import { allowFraming } from './framing.ts';

/** Ours, so no platform signed it. */
export const SECOND_TRY = 'badgewright_second_try';

export const isCookielessFrame = (c: PageContext, keys: BrowserKeys): boolean =>
  ['iframe', 'frame', 'object', 'embed'].includes(c.req.header('sec-fetch-dest') ?? '') &&
  keys.all(c).length === 0;

/** Sets the cookie and has the browser repeat its request, body and all. Undefined when that was tried. */
export function secondTry(c: PageContext, keys: BrowserKeys): Response | undefined {
  if (c.req.query(SECOND_TRY) !== undefined) return undefined;
  keys.give(c);
  const { pathname, search } = new URL(c.req.url);
  return c.redirect(`${pathname}${search}${search ? '&' : '?'}${SECOND_TRY}=1`, 307);
}

/** A button that posts `fields` to `action` in a new window, where the cookie is no third party's. */
export function offerWindow(
  c: PageContext,
  platforms: Platform[],
  action: string,
  fields: Record<string, string | undefined>,
): Promise<Response> {
  // Browsers hold a form's redirects against the policy, and a platform's login may pass through hosts that we do not know.
  allowFraming(c, platforms, ['*']);
  return page(c, 'service/lti/window.njk', { action, fields });
}
