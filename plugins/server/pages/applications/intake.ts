/** Taking in applications. That awards nothing, so it needs no trial first. */
import { Hono } from 'hono';
import { readCatalog } from '../../../library/content.ts';
import { addSubmissionsFrom } from '../../../library/issuing.ts';
import {
  attempt,
  badgeNames,
  page,
  problemView,
  readForm,
  startJob,
  t,
  withoutCommands,
} from '../../web/index.ts';
import type { Env } from '../../web/index.ts';
import { requestFiles } from '../codes/inbox.ts';

const TEMPLATE = 'applications/add.njk';
const LISTED = 50;

export const intakePages = new Hono<Env>()
  .get('/', (c) => page(c, TEMPLATE))
  .post('/', async (c) => {
    const form = await readForm(c);
    const [files, { values }] = [await requestFiles(form), form];
    if (files.length === 0) {
      const problems = [{ field: 'pasted', message: t('applications.add.missing') }];
      return page(c, TEMPLATE, { values, problems }, 422);
    }
    return startJob(c, t('applications.add.working'), async (report) => {
      // A set, since the change may be made more than once.
      const notes = new Set<string>();
      const options = {
        sheet: form.text('sheet'),
        onNote: (note: string) => notes.add(withoutCommands(note)),
        onProgress: (done: number, total: number) => report(t('applications.add.step'), done, total),
      };
      const { value: intake, problems } = await attempt(() =>
        c.var.edit((workspace) => addSubmissionsFrom(workspace, files, options)),
      );
      if (!intake) return (c) => page(c, TEMPLATE, { values, problems }, 422);
      const { badges } = await readCatalog(c.var.workspace);
      const rows = [...intake.added, ...intake.skipped];
      const view = {
        intake,
        rows: rows.slice(0, LISTED),
        more: rows.length - LISTED,
        names: badgeNames(badges),
        notes: [...notes, ...intake.warnings].filter(Boolean),
        problems: intake.problems.map(problemView),
        values: intake.problems.length > 0 || rows.length === 0 ? values : {},
      };
      return (c) => page(c, TEMPLATE, view);
    });
  });
