/** The form of a badge that exists. */
import { Hono } from 'hono';
import { editBadge, newVersion, type BadgeEdit } from '../../../issuing/badges/index.ts';
import type { Workspace } from '../../../library/content.ts';
import { attempt, formPage, readForm, redirect, t, versionOf } from '../../web/index.ts';
import type { Env, Notice, PageContext, ProblemView, Values } from '../../web/index.ts';
import { badgeFields, valuesOf } from './fields.ts';
import { saved } from './notices.ts';
import { previewPath } from './preview.ts';
import { atFields, emptyFields } from './problems.ts';
import { basisOf, intentOf, pathOf, type Subject } from './subject.ts';
import { badgeView, formView } from './views.ts';
import { editFresh, withSubject } from './with-subject.ts';

async function showForm(
  c: PageContext,
  subject: Subject,
  values: Values,
  problems: ProblemView[] = [],
  asks = false,
) {
  const data = {
    ...badgeView(c.var.workspace, subject),
    ...formView(subject.catalog, values, problems, subject.badge),
    preview: await previewPath(c, values, subject),
    asks,
  };
  return formPage(c, 'badges/edit.njk', data);
}

/** Criteria that did not match are shown for each translation, as they are, to be changed along. */
function withTranslatedCriteria(values: Values, { translations }: Subject, problems: ProblemView[]): Values {
  const asked = [...translations].filter(([tag]) => problems.some(({ field }) => field === `body-${tag}`));
  return {
    ...values,
    ...Object.fromEntries(asked.map(([tag, { body }]) => [`body-${tag}`, values[`body-${tag}`] ?? body])),
  };
}

const warns = ({ warnings }: BadgeEdit, code: string): boolean =>
  warnings.some((warning) => warning.code === code);

/** Gives nothing where the issuer must first say what new criteria mean for published awards. */
async function save(
  workspace: Workspace,
  subject: Subject,
  values: Values,
): Promise<[path: string, Notice] | undefined> {
  const { slug } = subject.badge;
  const { changes, translations } = intentOf(subject, values);
  if (values.as === 'version')
    return [pathOf(await newVersion(workspace, slug, changes, translations)), saved('versioned')];
  if (changes.body !== undefined && values.as !== 'correction') {
    const trial = await editBadge(workspace, slug, changes, { translations, dryRun: true });
    if (warns(trial, 'changed-criteria')) return undefined;
  }
  const edit = await editBadge(workspace, slug, changes, { translations });
  if (edit.files.length === 0) return [pathOf(slug), { text: t('badges.notices.unchanged') }];
  if ('validFor' in changes && warns(edit, 'changed-valid-for'))
    return [`badges/${slug}/expiry`, { text: t('badges.notices.saved') }];
  const isReworded = ['name', 'description', 'body', 'howToEarn', 'rubric'].some((key) => key in changes);
  return [pathOf(slug), saved(isReworded && subject.translations.size > 0 ? 'reworded' : 'saved')];
}

const paths = ['/:slug', '/:slug/edit'];

export const editPages = new Hono<Env>()
  .on(
    'GET',
    paths,
    withSubject((c, subject) => {
      const values = valuesOf(badgeFields(subject.text), subject.text);
      return showForm(c, subject, { ...values, version: versionOf(basisOf(subject)) });
    }),
  )
  .on(
    'POST',
    paths,
    withSubject(async (c, subject) => {
      const form = await readForm(c);
      const { values } = form;
      const empty = emptyFields(values);
      if (empty) return showForm(c, subject, values, empty);
      const { value, problems } = await attempt(() =>
        editFresh(c, form, subject, (workspace, current) => save(workspace, current, values)),
      );
      if (!problems) return value ? redirect(c, ...value) : showForm(c, subject, values, [], true);
      const shown = atFields(problems);
      return showForm(c, subject, withTranslatedCriteria(values, subject, shown), shown);
    }),
  );
