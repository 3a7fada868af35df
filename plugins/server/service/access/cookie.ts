/** A cookie that no script and no other host can read or set. */
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { CookieOptions } from 'hono/utils/cookie';
import type { PageContext } from '../../web/index.ts';

export interface Cookie {
  get: (c: PageContext) => string | undefined;
  set: (c: PageContext, value: string) => void;
  clear: (c: PageContext) => void;
}

export function cookieFor(url: string, name: string, minutes: number, more: CookieOptions = {}): Cookie {
  const prefix = url.startsWith('https:') ? 'host' : undefined;
  const options = { prefix, path: '/', httpOnly: true, sameSite: 'Lax', ...more } as const;
  return {
    get: (c) => (prefix ? getCookie(c, name, prefix) : getCookie(c, name)),
    set: (c, value) => setCookie(c, name, value, { ...options, maxAge: minutes * 60 }),
    clear: (c) => void deleteCookie(c, name, options),
  };
}
