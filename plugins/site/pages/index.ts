/** A site's HTML pages. */
import { groupBy } from '../../formats/group-by.ts';
import type { OutputFile } from '../output/file.ts';
import { listedAwards } from '../publication.ts';
import { awardPage, badgePages, earnerPage, revokedPage } from './award-pages.ts';
import type { PageContext } from './context.ts';
import { mainPages, markdownPages, notFoundPage } from './site-pages.ts';

export { DEFAULT_ACCENT, themeFile } from '../theme.ts';
export { badgePages } from './award-pages.ts';
export { PageContext } from './context.ts';
export { createLocale, type Locale } from './locale.ts';
export { loadStrings } from './strings.ts';
export { renderEmbed, sharedViews } from './embed.ts';
export { stringWarnings } from './string-warnings.ts';

/** All but the awards' own. */
export function* pageFiles(context: PageContext): Iterable<OutputFile> {
  const { publication } = context;
  const listed = listedAwards(publication);
  const rolls = groupBy(listed, ({ badge }) => badge);

  for (const badge of publication.badges) yield* badgePages(context, badge, rolls.get(badge) ?? []);
  for (const id of publication.erased) yield revokedPage(context, id, 'erased');
  for (const [handle, awards] of groupBy(listed, (award) => award.handle))
    if (handle !== undefined) yield earnerPage(context, handle, awards);
  for (const page of publication.pages) yield* markdownPages(context, page);
  yield* mainPages(context);
  yield notFoundPage(context);
}

export function everyPage(context: PageContext): OutputFile[] {
  return [...context.publication.awards.map((award) => awardPage(context, award)), ...pageFiles(context)];
}
