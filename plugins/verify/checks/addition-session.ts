import { Session } from '../session.ts';

/** For checking an extension or an endorsement. Neither its findings nor its fetches reach the award's verdict. */
export function sessionForAddition({ options, now, fetcher }: Session): Session {
  return new Session({ ...options, email: undefined, now }, fetcher.forAdditions());
}
