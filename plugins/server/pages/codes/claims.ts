/** Taking in claims: what was given is tried first, and awarded only if it still comes out as it was shown. */
import { Hono } from 'hono';
import { acceptClaims, readClaims, settleClaims, type Claim } from '../../../issuing/codes/index.ts';
import { attempt, outageNotice, page, readForm, redirect, startJob, Stash, t } from '../../web/index.ts';
import type { Env, Notice, PageContext, Report } from '../../web/index.ts';
import { trialView, type Given, type Trial } from './claims-view.ts';
import { requestFiles } from './inbox.ts';

/** Each is kept as it was shown, so its id stands for exactly what the reader agreed to. */
const trials = new Stash<Trial>(30);

const keyOf = ({ code, email, name, file, row }: Claim): string =>
  JSON.stringify([code, email, name, file, row]);

const show = (trial: Trial, notice?: Notice, query = '') => {
  const path = `codes/claims/${trials.put(trial)}${query}`;
  return (c: PageContext) => redirect(c, path, notice);
};

const progressOf = (report: Report, step: string) => (done: number, total: number) =>
  report(t(step), done, total);

function tryOut(c: PageContext, given: Given, query?: string): Promise<Response> {
  return startJob(c, t('codes.claims.checking'), async (report) => {
    const { sheet, codeColumn, emailColumn: email, nameColumn: name, at } = given.reading;
    const notes: string[] = [];
    const onNote = (note: string) => notes.push(note);
    const read = await readClaims(given.files, { sheet, codeColumn, columns: { email, name }, onNote });
    const all = [...read.claims, ...given.typed];
    const isLeftOut = (claim: Claim) => given.leftOut.includes(keyOf(claim));
    const [claims, leftOut] = [all.filter((claim) => !isLeftOut(claim)), all.filter(isLeftOut)];
    const onProgress = progressOf(report, 'codes.claims.checking');
    const { value, problems = [] } = await attempt(() =>
      settleClaims(c.var.workspace, claims, { at, dryRun: true, onProgress }),
    );
    const found = { unread: read.problems, applications: read.applications, notes, refusals: problems };
    return show({ given, ...found, outcomes: value?.outcomes ?? [], leftOut }, undefined, query);
  });
}

export const claimPages = new Hono<Env>()
  .get('/', (c) =>
    page(c, 'codes/claims.njk', { values: trials.find(c.req.query('from'))?.given.values ?? {} }),
  )

  .post('/', async (c) => {
    const form = await readForm(c);
    const [files, { values }] = [await requestFiles(form), form];
    const { code, email, name } = values;
    const isTyped = (code ?? email ?? name) !== undefined;
    const missing = isTyped
      ? ['code', 'email'].filter((field) => !form.has(field))
      : files.length > 0
        ? []
        : ['pasted'];
    if (missing.length > 0) {
      const problems = missing.map((field) => ({ field, message: t(`codes.claims.missing.${field}`) }));
      return page(c, 'codes/claims.njk', { values, problems }, 422);
    }
    const typed = code && email ? [{ code, email, name, listed: form.has('listed') || undefined }] : [];
    return tryOut(c, { files, typed, values, reading: {}, leftOut: [] });
  })

  .get('/:id', async (c) => {
    const id = c.req.param('id');
    return page(c, 'codes/outcomes.njk', { id, ...(await trialView(c, trials.get(id))) });
  })

  .post('/:id/reading', async (c) => {
    const { given } = trials.get(c.req.param('id'));
    return tryOut(c, { ...given, reading: (await readForm(c)).values });
  })

  .post('/:id/leave-out', async (c) => {
    const [{ given, outcomes, leftOut }, form] = [trials.get(c.req.param('id')), await readForm(c)];
    const [going, back] = [outcomes[Number(form.text('out'))]?.claim, leftOut[Number(form.text('back'))]];
    const keys = [
      ...given.leftOut.filter((key) => key !== (back && keyOf(back))),
      ...(going ? [keyOf(going)] : []),
    ];
    return tryOut(c, { ...given, leftOut: keys }, `?page=${Number(form.text('page')) || 1}`);
  })

  .post('/:id/award', (c) => {
    const trial = trials.get(c.req.param('id'));
    return startJob(c, t('codes.claims.awarding'), async (report) => {
      try {
        const settled = await c.var.edit((workspace) =>
          acceptClaims(workspace, trial.outcomes, {
            at: trial.given.reading.at,
            onCheck: progressOf(report, 'codes.claims.checking'),
            onProgress: progressOf(report, 'codes.claims.awarding'),
          }),
        );
        const notice = { tone: 'unsure', text: t('codes.outcomes.stale') } as const;
        return show({ ...trial, ...settled }, settled.isDone ? undefined : notice);
      } catch (error) {
        return show(trial, outageNotice(error));
      }
    });
  });
