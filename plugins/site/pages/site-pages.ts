/** The pages about the site as a whole. */
import { languagesOf, type MarkdownPage } from '../../content/model/index.ts';
import { paths } from '../../formats/addresses.ts';
import { firstHeading, renderMarkdown } from '../../formats/html/markdown.ts';
import type { OutputFile } from '../output/file.ts';
import { badgesOnOffer, mainPagesIn } from '../publication.ts';
import type { PageContext } from './context.ts';
import { extendedView } from './extension-views.ts';
import type { BadgeView, MarkdownPageView } from './view-types.ts';

/** Equally frequent tags keep the catalog's order. */
function tagsByFrequency(badges: BadgeView[]): string[] {
  const counts = new Map<string, number>();
  for (const tag of badges.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([tag]) => tag);
}

/** A catalog, a verifier and a claim page for each language. */
export function* entrancePages(context: PageContext): Iterable<OutputFile> {
  const { publication } = context;
  const { issuer } = publication.site;
  const versionsOf = (entrance: 'catalog' | 'verifier' | 'claim') =>
    languagesOf(publication).map((language) => ({
      language,
      path: mainPagesIn(publication, language, context.catalogPath)[entrance],
    }));

  const badgesIn = (language: string) =>
    badgesOnOffer(publication).map((badge) => context.badge(badge, language));

  const catalogs = versionsOf('catalog');
  for (const version of catalogs) {
    const badges = badgesIn(version.language);
    yield context.page(
      version,
      'catalog.njk',
      (locale) => ({
        title: locale.t('catalog.title'),
        description: issuer.description,
        badges,
        tags: tagsByFrequency(badges),
        extended: extendedView(issuer, locale, context.publication.receivedEndorsements.get(paths.issuer)),
      }),
      catalogs,
    );
  }
  const verifiers = versionsOf('verifier');
  for (const version of verifiers)
    yield context.page(version, 'verify.njk', ({ t }) => ({ title: t('verify.title') }), verifiers);
  const claims = versionsOf('claim');
  for (const version of claims) {
    const details = { noindex: true, hasForm: true, badges: badgesIn(version.language) };
    yield context.page(version, 'claim.njk', ({ t }) => ({ title: t('claim.title'), ...details }), claims);
  }
}

export function markdownPages(context: PageContext, { texts }: MarkdownPage): OutputFile[] {
  return texts.map((text) => {
    const { title, description, body } = text;
    // The title is the page's one first-level heading, so the body's sections start at the second.
    const headingOffset = firstHeading(body)?.level === 1 ? 1 : 0;
    const page: MarkdownPageView = { title, html: renderMarkdown(body, { headingOffset }) };
    return context.page(text, 'page.njk', () => ({ title, description, page }), texts);
  });
}

/** A host serves this page at any depth, so its links start from the site's path. */
export function notFoundPage(context: PageContext): OutputFile {
  const { url, language } = context.publication.site;
  const file = context.file(paths.notFound, language, '404.njk', ({ t }) => ({
    root: new URL(url).pathname,
    title: t('notFound.title'),
    noindex: true,
    alternates: [],
  }));
  return { ...file, optional: true };
}
