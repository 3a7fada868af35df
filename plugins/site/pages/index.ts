/** Every HTML page of a site. */
import type { Award, Badge } from '../../content/catalog.ts';
import { isInForce, standingOf } from '../../content/standing.ts';
import { awardPaths, paths, rollPath, urlOf } from '../../formats/addresses.ts';
import type { OutputFile } from '../output-file.ts';
import type { Publication } from '../publication.ts';
import { extendedView } from './extension-views.ts';
import { createRenderer, type PageData, type Renderer } from './renderer.ts';
import type { BadgeView } from './view-types.ts';
import { awardView, badgeView, earnerView } from './views.ts';

type Pages = Renderer & Pick<Publication, 'site' | 'signed'> & { tried: Set<string> };
type PageDetails = Pick<PageData, 'title'> & Partial<PageData>;

/** Each template is tried on its first page, so that a broken one stops the build before anything is written. */
function htmlFile(
  { render, tried }: Pages,
  path: string,
  template: string,
  data: () => PageData,
): OutputFile {
  const contents = (): string => render(template, data());
  if (!tried.has(template)) contents();
  tried.add(template);
  return { path, contents };
}

/** `path` is a folder. The details are worked out only when the file is written. */
function page(pages: Pages, path: string, template: string, details: () => PageDetails): OutputFile {
  return htmlFile(pages, `${path}index.html`, template, () => ({
    root: '../'.repeat(path.split('/').length - 1) || './',
    canonical: urlOf(pages.site, path),
    ...details(),
  }));
}

function* badgePages(pages: Pages, badge: BadgeView, listed: Award[]): Iterable<OutputFile> {
  const { site, locale } = pages;
  const pageCount = Math.max(1, Math.ceil(listed.length / site.pageSize));
  const pathOf = (number: number) =>
    number >= 1 && number <= pageCount ? rollPath(badge.paths.page, number) : undefined;

  for (let number = 1; number <= pageCount; number++) {
    yield page(pages, rollPath(badge.paths.page, number), 'badge.njk', () => ({
      title: number === 1 ? badge.name : locale.t('roll.title', { badge: badge.name, number }),
      description: badge.description,
      badge,
      roll: {
        number,
        pageCount,
        previous: pathOf(number - 1),
        next: pathOf(number + 1),
        unlistedCount: badge.awardCount - listed.length,
        awards: listed
          .slice((number - 1) * site.pageSize, number * site.pageSize)
          .map((award) => earnerView(award, site, locale)),
      },
    }));
  }
}

function awardPage(pages: Pages, award: Award, badge: BadgeView): OutputFile {
  const { locale } = pages;
  return page(pages, awardPaths(award.id).page, 'award.njk', () => ({
    title: award.name ? locale.t('award.title', { badge: badge.name, name: award.name }) : badge.name,
    description: badge.description,
    noindex: !award.listed,
    badge,
    award: awardView(award, pages, locale),
  }));
}

/** The template gets nothing about the earner, so it cannot give anything away. */
function revokedPage(pages: Pages, id: string, state: 'revoked' | 'suspended' | 'erased'): OutputFile {
  const own = awardPaths(id);
  return page(pages, own.page, 'revoked.njk', () => ({
    title: pages.locale.t(`${state}.title`),
    noindex: true,
    award: { id, state, erased: state === 'erased', paths: { page: own.page, assertion: own.assertion } },
  }));
}

/** A host serves this page at any depth, so its links start from the site's path. */
function notFoundPage(pages: Pages): OutputFile {
  const { site, locale } = pages;
  const data = { root: new URL(site.url).pathname, title: locale.t('notFound.title'), noindex: true };
  return { ...htmlFile(pages, paths.notFound, '404.njk', () => data), optional: true };
}

function inForceByBadge({ badges, awards }: Publication): Map<Badge, Award[]> {
  const byBadge = new Map(badges.map((badge): [Badge, Award[]] => [badge, []]));
  for (const award of awards) if (isInForce(award)) byBadge.get(award.badge)?.push(award);
  return byBadge;
}

export function* pageFiles(publication: Publication): Iterable<OutputFile> {
  const { site, signed } = publication;
  const pages = { ...createRenderer(publication), site, signed, tried: new Set<string>() };
  const { t } = pages.locale;
  const onOffer: BadgeView[] = [];

  for (const [badge, awards] of inForceByBadge(publication)) {
    const view = badgeView(badge, awards.length, publication, pages.locale);
    const listed = awards.filter((award) => award.listed);
    if (!badge.archived) onOffer.push(view);
    yield* badgePages(pages, view, listed);
    for (const award of awards) yield awardPage(pages, award, view);
  }
  for (const award of publication.awards) {
    const standing = standingOf(award);
    if (standing !== 'in force') yield revokedPage(pages, award.id, standing);
  }
  for (const id of publication.erased) yield revokedPage(pages, id, 'erased');

  yield page(pages, publication.catalogPath, 'catalog.njk', () => ({
    title: t('catalog.title'),
    description: site.issuer.description,
    badges: onOffer,
    extended: extendedView(site.issuer, pages.locale),
  }));
  yield page(pages, paths.verifier, 'verify.njk', () => ({ title: t('verify.title') }));
  yield notFoundPage(pages);
}
