/** Badges and awards for another site's pages: as views, and as pieces of HTML. */
import { closestIn, isInForce, languagesOf, type Award } from '../../content/model/index.ts';
import { memoize, once } from '../../formats/memoize.ts';
import { badgesOnOffer, listedAwards, type Publication } from '../publication.ts';
import { PageContext } from './context.ts';
import { awardView, siteView } from './views.ts';

// A site may embed thousands in one build.
const embeddingOf = memoize(
  (publication: Publication) => ({
    context: new PageContext(publication),
    awards: new Map(publication.awards.filter(isInForce).map((award) => [award.id, award])),
    languages: languagesOf(publication).map((language) => ({ language })),
  }),
  new WeakMap(),
);

/** In the site's language, each worked out when it is asked for. */
export const sharedViews = memoize((publication: Publication) => {
  const { context } = embeddingOf(publication);
  const { language } = publication.site;
  const withBadge = (award: Award) => ({
    ...awardView(award, publication, context.renderer(language).locale),
    badge: context.badge(award.badge, language),
  });
  return {
    issuer: () => siteView(publication, language).issuer,
    badges: () => badgesOnOffer(publication).map((badge) => context.badge(badge, language)),
    awards: once(() => listedAwards(publication).map(withBadge)),
  };
}, new WeakMap());

/** Undefined for an unknown badge, and for an award that is unknown or not in force. */
export function renderEmbed(
  publication: Publication,
  kind: 'badge' | 'award',
  name: string,
  wanted?: string,
): string | undefined {
  const { context, awards, languages } = embeddingOf(publication);
  const award = kind === 'award' ? awards.get(name) : undefined;
  const original = kind === 'badge' ? publication.badges.find(({ slug }) => slug === name) : award?.badge;
  if (!original) return undefined;
  // Only a language in use has a catalog and a verifier to link to.
  const { language } = closestIn(languages, wanted ?? '') ?? award ?? original;
  const { render, locale } = context.renderer(language);
  // An award's h-badge must name the badge as its assertion does.
  const badge = context.badge(original, language, award?.language);
  return render('embed.njk', {
    root: publication.site.url,
    title: badge.name,
    alternates: [],
    badge,
    award: award && awardView(award, publication, locale),
  });
}
