/** Who has signed in. A session holds only the email address: its roles are looked up for each request. */
import type { PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { cookieFor } from './cookie.ts';

const MINUTES = 12 * 60;

export interface Sessions {
  emailOf: (c: PageContext) => string | undefined;
  /** Only for an address that was just proved. */
  begin: (c: PageContext, email: string) => Promise<void>;
  end: (c: PageContext) => void;
}

export function sessionsOf({ url, tokens, standing }: Service): Sessions {
  const [sessions, cookie] = [tokens<string>('session', MINUTES), cookieFor(url, 'session', MINUTES)];
  return {
    emailOf: (c) => sessions.peek(cookie.get(c)),
    async begin(c, email) {
      sessions.spend(cookie.get(c));
      cookie.set(c, sessions.issue(email, { earner: (await standing()).earnerOf(email) }));
    },
    end(c) {
      sessions.spend(cookie.get(c));
      cookie.clear(c);
    },
  };
}
