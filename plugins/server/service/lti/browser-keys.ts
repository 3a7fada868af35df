/** The cookie that ties a login and a launch to one browser, in a platform's frame too. */
import { randomUUID } from 'node:crypto';
import { getCookie, setCookie } from 'hono/cookie';
import type { PageContext } from '../../web/index.ts';
import { randomToken } from '../tokens.ts';

const MOST = 10;

/** It ends when the browser is closed, since a classroom's computers are shared. */
const OPTIONS = { path: '/', httpOnly: true, secure: true, sameSite: 'None', partitioned: true } as const;

export interface BrowserKeys {
  all: (c: PageContext) => string[];
  /** One that the browser has, or else a new one. */
  give: (c: PageContext) => string;
}

export function browserKeys(url: string): BrowserKeys {
  const prefix = url.startsWith('https:') ? '__Host-lti-' : 'lti-';
  const all = (c: PageContext): string[] =>
    Object.entries(getCookie(c))
      .flatMap(([name, key]) => (name.startsWith(prefix) && /^[\w-]{43}$/.test(key) ? key : []))
      .slice(0, MOST);
  return {
    all,
    give(c) {
      const [held] = all(c);
      if (held) return held;
      const key = randomToken();
      // Under one name, two frames that load at once would overwrite each other's key.
      setCookie(c, prefix + randomUUID().slice(0, 8), key, OPTIONS);
      return key;
    },
  };
}
