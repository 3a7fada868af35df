import { badgePaths } from '../formats/addresses.ts';
import { drawCard } from './art/card.ts';
import type { OutputFile } from './output-file.ts';
import { artOf, type Publication } from './publication.ts';
import { DEFAULT_ACCENT } from './theme.ts';

/** One for each badge and translation, which all of its awards share. */
export function drawCards(publication: Publication): Promise<OutputFile[]> {
  const { issuer, accent = DEFAULT_ACCENT } = publication.site;
  const cards = publication.badges.flatMap((badge) =>
    [undefined, ...badge.translations].map(async (translation) => {
      const { name } = translation ?? badge;
      const png = await drawCard({ art: artOf(publication, badge).png, name, issuer: issuer.name, accent });
      return { path: badgePaths(badge.slug, translation?.language).card, contents: () => png };
    }),
  );
  return Promise.all(cards);
}
