/**
 * Who reviews, and which applications they see. The pages ask nowhere else. In the service, it is whoever signed in.
 * On one's own computer nobody signs in: whoever started the studio sees them all, and says who they are.
 */
import { getCookie, setCookie } from 'hono/cookie';
import { listSubmissions, type Filter, type Summary } from '../../../issuing/reviews/index.ts';
import type { Workspace } from '../../../library/issuing.ts';
import { isAdmin, served, type Form, type PageContext } from '../../web/index.ts';

const COOKIE = 'reviewer';

/** An email address, which the library holds against the mentors. */
export const reviewerOf = (c: PageContext, form?: Form): string | undefined =>
  c.var.visitor?.email ?? (form ? form.text('mentor') : getCookie(c, COOKIE));

/** For the next form. The path holds the key, so no other page on this computer is sent the cookie. */
export function rememberReviewer(c: PageContext, form: Form): void {
  const email = form.text('mentor');
  if (email && !served())
    setCookie(c, COOKIE, email, { path: c.var.base, httpOnly: true, sameSite: 'Strict' });
}

/** Where a whole domain mentors, ada+other@ could sign in to review the work of ada@. */
async function reviewableBy(email: string, workspace: Workspace, filter?: Filter): Promise<Summary[]> {
  const open = await listSubmissions(workspace, { ...filter, mentor: email });
  const learner = email.replace(/(?<=.)\+.*@/, '@');
  const own = learner === email ? [] : await listSubmissions(workspace, { learner });
  return open.filter(({ id }) => !own.some((each) => each.id === id));
}

/** Inside `edit`, give its workspace. */
export const visibleApplications = (
  c: PageContext,
  filter?: Filter,
  workspace = c.var.workspace,
): Promise<Summary[]> =>
  isAdmin() ? listSubmissions(workspace, filter) : reviewableBy(reviewerOf(c) ?? '', workspace, filter);

export const maySee = async (c: PageContext, id?: string, workspace?: Workspace): Promise<boolean> =>
  (await visibleApplications(c, {}, workspace)).some((each) => each.id === id);

/** An admin sees every application, but gives a verdict only as a mentor. */
export const mayReview = async (c: PageContext, id: string, workspace = c.var.workspace): Promise<boolean> =>
  !served() || (await reviewableBy(reviewerOf(c) ?? '', workspace)).some((each) => each.id === id);
