/** Work that may take long. It goes on without its page, which shows how far it has come. */
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Hono } from 'hono';
import type { Site } from '../../library/content.ts';
import type { Env, PageContext } from './context.ts';
import { page, redirect, sectionOf, siteOf } from './render.ts';
import { ownKey, Stash } from './stash.ts';

/** Shows the outcome, and changes nothing: it runs whenever the job's page is opened. */
export type Outcome = ((c: PageContext) => Response | Promise<Response>) & {
  /** So an erasure leaves it. */
  namesNobody?: true;
};

/** A new `step`, which is in the page's words, ends the one before. */
export type Report = (step: string, done?: number, total?: number) => void;

/** Reports a step that works on `count` things in one go. Where they are many, it waits until the page shows it. */
export type Announce = (step: string, count: number) => Promise<void>;

export type Work = (report: Report, announce: Announce) => Promise<Outcome>;

interface Job {
  title: string;
  section?: string;
  steps: { text: string; done?: number; total?: number }[];
  /** Read once for the page's frame, since each file that the job saves would have the content read again. */
  site?: Promise<Site | undefined>;
  onShown?: () => void;
  outcome?: Outcome;
}

/** Apart from the stash, which lets go of what is old: sending mail can take hours. */
const running = new Map<string, Job>();
const ended = new Stash<Job>(50, ({ outcome }) => outcome?.namesNobody ?? false);

/** Work that ends within this time shows its outcome at once. */
const PATIENCE_MS = 600;
/** Work on this many things in one go keeps the server from answering for long enough to be noticed. */
const MANY = 300;
/** The page may have been closed. */
const LONGEST_WAIT_FOR_PAGE_MS = 1500;
const SENDING_MS = 50;

async function untilShown(job: Job): Promise<void> {
  const shown = new Promise<void>((resolve) => (job.onShown = resolve));
  await Promise.race([shown, setTimeout(LONGEST_WAIT_FOR_PAGE_MS)]);
  await setTimeout(SENDING_MS);
}

const rethrow =
  (error: unknown): Outcome =>
  () => {
    throw error;
  };

/** What `work` throws is shown as its problems. */
export async function startJob(c: PageContext, title: string, work: Work): Promise<Response> {
  const id = randomUUID();
  const job: Job = { title, section: sectionOf(c), steps: [] };
  running.set(ownKey(id), job);
  const report: Report = (text, done, total) => {
    if (job.steps.at(-1)?.text === text) job.steps.pop();
    job.steps.push({ text, done, total });
  };
  await new Promise<void>((leadToPage) => {
    const announce: Announce = async (step, count) => {
      report(step);
      if (count < MANY) return;
      leadToPage();
      await untilShown(job);
    };
    const finished = Promise.resolve()
      .then(() => work(report, announce))
      .catch(rethrow)
      .then((outcome) => {
        ended.put({ title, section: job.section, steps: [], outcome }, id);
        running.delete(ownKey(id));
      });
    void Promise.race([finished, setTimeout(PATIENCE_MS, undefined, { ref: false })]).then(leadToPage);
  });
  return redirect(c, `jobs/${id}`);
}

export const jobPages = new Hono<Env>().get('/:id', async (c) => {
  const id = c.req.param('id');
  const job = running.get(ownKey(id)) ?? ended.get(id);
  c.set('section', job.section);
  if (job.outcome) return job.outcome(c);
  const site = await (job.site ??= siteOf(c));
  const response = await page(c, 'job.njk', { job, site }, 202);
  job.onShown?.();
  return response;
});
