/** The pages about people: each award's, each earner's, and the badge pages with their rolls. */
import { editionsOf, standingOf, type Award, type Badge } from '../../content/model/index.ts';
import { awardPaths, earnerPath, rollPath } from '../../formats/addresses.ts';
import type { OutputFile } from '../output/file.ts';
import type { PageContext } from './context.ts';
import type { EarnerPageView } from './view-types.ts';
import { awardView, earnerView } from './views.ts';

export function* badgePages(context: PageContext, original: Badge, listed: Award[]): Iterable<OutputFile> {
  const { site } = context.publication;
  const pageCount = Math.max(1, Math.ceil(listed.length / site.pageSize));

  for (let number = 1; number <= pageCount; number++) {
    const versions = editionsOf(original).map(({ language, paths }) => ({
      language,
      path: rollPath(paths.page, number),
    }));
    const shown = listed.slice((number - 1) * site.pageSize, number * site.pageSize);
    yield* context.translatedPage(versions, 'badge.njk', (locale) => {
      const badge = context.badge(original, locale.language);
      return {
        title: number === 1 ? badge.name : locale.t('roll.title', { badge: badge.name, number }),
        description: badge.description,
        hasForm: number === 1 && badge.takesApplications,
        badge,
        roll: {
          number,
          pageCount,
          previous: number > 1 ? rollPath(badge.paths.page, number - 1) : undefined,
          next: number < pageCount ? rollPath(badge.paths.page, number + 1) : undefined,
          unlistedCount: badge.awardCount - listed.length,
          awards: shown.map((award) => earnerView(award, site, locale)),
        },
      };
    });
  }
}

export function awardPage(context: PageContext, award: Award): OutputFile {
  const { id, name, language } = award;
  const standing = standingOf(award);
  if (standing !== 'in force') return revokedPage(context, id, standing);
  const badge = context.badge(award.badge, language);
  return context.page({ language, path: awardPaths(id).page }, 'award.njk', (locale) => ({
    title: name ? locale.t('award.title', { badge: badge.name, name }) : badge.name,
    description: badge.description,
    noindex: !award.listed,
    badge,
    award: awardView(award, context.publication, locale),
  }));
}

/** The template gets nothing about the earner, not even their language, so it cannot give anything away. */
export function revokedPage(
  context: PageContext,
  id: string,
  state: 'revoked' | 'suspended' | 'erased',
): OutputFile {
  const { page, assertion } = awardPaths(id);
  const { language } = context.publication.site;
  return context.page({ language, path: page }, 'revoked.njk', ({ t }) => ({
    title: t(`${state}.title`),
    noindex: true,
    award: { id, state, erased: state === 'erased', paths: { page, assertion } },
  }));
}

/** In the language that all the awards share, or else the site's. */
export function earnerPage(context: PageContext, handle: string, listed: Award[]): OutputFile {
  const { site } = context.publication;
  const [shared = site.language, other] = new Set(listed.map((award) => award.language));
  const language = other === undefined ? shared : site.language;
  return context.page({ language, path: earnerPath(handle) }, 'earner.njk', (locale) => {
    const earner: EarnerPageView = {
      name: listed.find(({ name }) => name)?.name ?? handle,
      awards: listed.map((award) => ({
        badge: context.badge(award.badge, language, award.language),
        award: earnerView(award, site, locale),
      })),
    };
    return { title: earner.name, earner };
  });
}
