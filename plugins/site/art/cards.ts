import { badgePaths } from '../../formats/addresses.ts';
import { drawCard } from './card.ts';
import { remembered } from './draw.ts';
import type { Cache } from '../cache.ts';
import type { OutputFile } from '../output/file.ts';
import { artOf, type Publication } from '../publication.ts';
import { DEFAULT_ACCENT } from '../theme.ts';

/** One for each badge and translation, which all of its awards share. */
export function drawCards(publication: Publication, cache?: Cache): Promise<OutputFile[]> {
  const { issuer, accent = DEFAULT_ACCENT } = publication.site;
  const cards = publication.badges.flatMap((badge) =>
    [undefined, ...badge.translations].map(async (translation) => {
      const { name } = translation ?? badge;
      const details = { art: artOf(publication, badge).png, name, issuer: issuer.name, accent };
      const png = await remembered(cache, ['card', ...Object.values(details)], () => drawCard(details));
      return { path: badgePaths(badge.slug, translation?.language).card, contents: () => png };
    }),
  );
  return Promise.all(cards);
}
