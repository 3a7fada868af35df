/** Where someone goes after signing in. */
import type { PageContext } from '../../web/index.ts';

/** A path on this service alone, so that our link cannot lead to a stranger's page. */
export const pathIn = (text: string | undefined): string | undefined =>
  text !== undefined && /^(\/\w[\w.-]*)+\/?$/.test(text) && text.length < 200 ? text : undefined;

export function firstPageFor(c: PageContext): string {
  const roles = c.var.visitor?.roles ?? [];
  if (roles.includes('admin')) return '/studio';
  if (roles.includes('mentor')) return '/studio/applications';
  return roles.includes('earner') ? '/me' : '/sign-in';
}
