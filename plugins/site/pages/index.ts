/** A site's HTML pages. */
import { type Award } from '../../content/model/index.ts';
import type { OutputFile } from '../output/file.ts';
import { listedAwards } from '../publication.ts';
import { awardPage, badgePages, earnerPage, revokedPage } from './award-pages.ts';
import type { PageContext } from './context.ts';
import { entrancePages, markdownPages, notFoundPage } from './site-pages.ts';

export { PageContext } from './context.ts';
export { createLocale } from './locale.ts';
export { loadStrings } from './strings.ts';

export { renderEmbed, sharedViews } from './embed.ts';
export { stringWarnings } from './string-warnings.ts';

function groupBy<Key>(awards: Award[], keyOf: (award: Award) => Key | undefined): Map<Key, Award[]> {
  const groups = new Map<Key, Award[]>();
  for (const award of awards) {
    const key = keyOf(award);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    group.push(award);
    groups.set(key, group);
  }
  return groups;
}

/** All but the awards' own. */
export function* pageFiles(context: PageContext): Iterable<OutputFile> {
  const { publication } = context;
  const listed = listedAwards(publication);
  const rolls = groupBy(listed, ({ badge }) => badge);

  for (const badge of publication.badges) yield* badgePages(context, badge, rolls.get(badge) ?? []);
  for (const id of publication.erased) yield revokedPage(context, id, 'erased');
  for (const [handle, awards] of groupBy(listed, (award) => award.handle))
    yield earnerPage(context, handle, awards);
  for (const page of publication.pages) yield* markdownPages(context, page);
  yield* entrancePages(context);
  yield notFoundPage(context);
}

export function everyPage(context: PageContext): OutputFile[] {
  return [...context.publication.awards.map((award) => awardPage(context, award)), ...pageFiles(context)];
}
