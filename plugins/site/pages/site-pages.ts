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
export function* mainPages(context: PageContext): Iterable<OutputFile> {
  const { publication } = context;
  const { issuer } = publication.site;
  const versionsOf = (page: 'catalog' | 'verifier' | 'claim') =>
    languagesOf(publication).map((language) => ({
      language,
      path: mainPagesIn(publication, language, context.catalogPath)[page],
    }));

  const badgesIn = (language: string) =>
    badgesOnOffer(publication).map((badge) => context.badge(badge, language));

  yield* context.translatedPage(versionsOf('catalog'), 'catalog.njk', (locale) => ({
    title: locale.t('catalog.title'),
    description: issuer.description,
    badges: badgesIn(locale.language),
    tags: tagsByFrequency(badgesIn(locale.language)),
    extended: extendedView(issuer, locale, publication.receivedEndorsements.get(paths.issuer)),
  }));
  yield* context.translatedPage(versionsOf('verifier'), 'verify.njk', ({ t }) => ({
    title: t('verify.title'),
  }));
  yield* context.translatedPage(versionsOf('claim'), 'claim.njk', ({ t, language }) => ({
    title: t('claim.title'),
    noindex: true,
    hasForm: true,
    badges: badgesIn(language),
  }));
}

export function markdownPages(context: PageContext, { texts }: MarkdownPage): OutputFile[] {
  return context.translatedPage(texts, 'page.njk', (_locale, { title, description, body }) => {
    // The title is the page's one first-level heading, so the body's sections start at the second.
    const headingOffset = firstHeading(body)?.level === 1 ? 1 : 0;
    const page: MarkdownPageView = { title, html: renderMarkdown(body, { headingOffset }) };
    return { title, description, page };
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
