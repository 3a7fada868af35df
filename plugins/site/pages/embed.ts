/** A badge or an award as a piece of HTML for another site's page. */
import { closestIn, isInForce, languagesOf, type Award } from '../../content/model/index.ts';
import type { Publication } from '../publication.ts';
import { PageContext } from './context.ts';
import { awardView } from './views.ts';

export type EmbedTarget = { badge: string } | { award: string };

interface Embedding {
  context: PageContext;
  awards: Map<string, Award>;
  languages: { language: string }[];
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

/** Undefined for an unknown badge, and for an award that is unknown or not in force. */
export function renderEmbed(
  publication: Publication,
  target: EmbedTarget,
  wanted?: string,
): string | undefined {
  const { context, awards, languages } = embeddingOf(publication);
  const award = 'award' in target ? awards.get(target.award) : undefined;
  const original =
    'badge' in target ? publication.badges.find(({ slug }) => slug === target.badge) : award?.badge;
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
