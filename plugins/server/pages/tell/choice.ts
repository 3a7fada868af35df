/** Which messages a page is about. It stands in the address, for forms too. */
import type { Untold, UntoldFilter } from '../../../issuing/notify/index.ts';
import { versionOf, type PageContext } from '../../web/index.ts';
import { deskOf } from './desk.ts';
import { postOffice } from './post-office.ts';

export const REMINDER_DAYS = [30, 60, 90];

export function choiceOf(c: PageContext): { days?: number; filter: UntoldFilter; query: string } {
  const badge = c.req.query('badge') || undefined;
  const days = REMINDER_DAYS.find((each) => String(each) === c.req.query('expiring'));
  const expiring = days ? ({ count: days, unit: 'day' } as const) : undefined;
  const query = new URLSearchParams({ ...(badge && { badge }), ...(days && { expiring: String(days) }) });
  return { days, filter: { badge, expiring, known: deskOf(c).known }, query: query.toString() };
}

export const untoldFor = async (c: PageContext): Promise<Untold[]> =>
  (await postOffice(c).list(c, choiceOf(c).filter)).untold;

/** A button acts on the list that its page showed, or not at all. */
export const versionOfList = (untold: Untold[]): string =>
  versionOf(untold.map(({ id, kind, email, state }) => [id, kind, email, state].join()));
