/** What these pages hold for as long as the server runs. None of it reaches the disk. */
import { memoize } from '../../../formats/memoize.ts';
import type { Workspace } from '../../../library/issuing.ts';
import {
  onErasure,
  served,
  startJob,
  versionOf,
  type Form,
  type PageContext,
  type Work,
} from '../../web/index.ts';

interface Job {
  press?: string;
  isRunning: boolean;
  location: Promise<string>;
}

interface Desk {
  /** The `SMTP_` settings that were typed in, which replace the environment's. */
  account?: Workspace['env'];
  /** Email addresses that were given for people whom the address book lacks. */
  known: string[];
  /** By who started it, since nobody else can open its page. */
  lastJobs: Map<string | undefined, Job>;
}

const opened = new Map<Workspace, Desk>();
const desks = memoize<Workspace, Desk>(() => ({ known: [], lastJobs: new Map() }), opened);

onErasure(() => opened.forEach((desk) => (desk.known = [])));

export const deskOf = (c: PageContext): Desk => desks(c.var.workspace);

export const lastJobOf = (c: PageContext): Job | undefined => deskOf(c).lastJobs.get(served()?.owner);

export function withAccount(workspace: Workspace, account: Desk['account']): Workspace {
  return account ? { ...workspace, env: { SMTP_RATE: workspace.env.SMTP_RATE, ...account } } : workspace;
}

export const mailWorkspace = (c: PageContext): Workspace => withAccount(c.var.workspace, deskOf(c).account);

/** A form that comes a second time, as its field `press` shows, or while a job runs, leads to that job's page. */
export async function startOnce(c: PageContext, form: Form, title: string, work: Work): Promise<Response> {
  const press = form.has('press') ? versionOf([c.req.url, form.values]) : undefined;
  const last = lastJobOf(c);
  if (last && (last.isRunning || (press && press === last.press)))
    return c.redirect(await last.location, 303);

  const started = startJob(c, title, (report, announce) =>
    work(report, announce).finally(() => (job.isRunning = false)),
  );
  const job = {
    press,
    isRunning: true,
    location: started.then(({ headers }) => headers.get('location') ?? ''),
  };
  deskOf(c).lastJobs.set(served()?.owner, job);
  return started;
}
