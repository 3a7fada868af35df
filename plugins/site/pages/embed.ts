/** Badges and awards for another site's pages: as views, and as pieces of HTML. */
import { closestIn, isInForce, languagesOf, type Award } from '../../content/model/index.ts';
import { badgesOnOffer, listedAwards, type Publication } from '../publication.ts';
import { PageContext } from './context.ts';
import type { AwardView, BadgeView, SiteView } from './view-types.ts';
import { awardView, siteView } from './views.ts';

type ListedAward = AwardView & { badge: BadgeView };

interface Embedding {
  context: PageContext;
  awards: Map<string, Award>;
  languages: { language: string }[];
  listed?: ListedAward[];
}

// A site may embed thousands in one build.
const embeddings = new WeakMap<Publication, Embedding>();

function embeddingOf(publication: Publication): Embedding {
  const embedding = embeddings.get(publication) ?? {
    context: new PageContext(publication),
    awards: new Map(publication.awards.filter(isInForce).map((award) => [award.id, award])),
    languages: languagesOf(publication).map((language) => ({ language })),
  };
  embeddings.set(publication, embedding);
  return embedding;
}

/** In the site's language, each worked out when it is asked for. */
export function sharedViews(publication: Publication): {
  issuer: () => SiteView['issuer'];
  badges: () => BadgeView[];
  awards: () => ListedAward[];
} {
  const embedding = embeddingOf(publication);
  const { context } = embedding;
  const { language } = publication.site;
  return {
    issuer: () => siteView(publication, language).issuer,
    badges: () => badgesOnOffer(publication).map((badge) => context.badge(badge, language)),
    awards: () =>
      (embedding.listed ??= listedAwards(publication).map((award) => ({
        ...awardView(award, publication, context.renderer(language).locale),
        badge: context.badge(award.badge, language),
      }))),
  };
}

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
