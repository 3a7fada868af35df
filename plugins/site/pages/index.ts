/** Every HTML page of a site. */
import type { Award } from '../../content/model/catalog.ts';
import { standingOf } from '../../content/model/standing.ts';
import type { OutputFile } from '../output/file.ts';
import { listedAwards, type Publication } from '../publication.ts';
import { awardPage, badgePages, earnerPage, revokedPage } from './award-pages.ts';
import { Press } from './context.ts';
import { entrancePages, markdownPages, notFoundPage } from './site-pages.ts';

export { renderEmbed, type EmbedTarget } from './embed.ts';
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

export function* pageFiles(publication: Publication): Iterable<OutputFile> {
  const press = new Press(publication);
  const listed = listedAwards(publication);
  const rolls = groupBy(listed, ({ badge }) => badge);

  for (const badge of publication.badges) yield* badgePages(press, badge, rolls.get(badge) ?? []);
  for (const award of publication.awards) {
    const standing = standingOf(award);
    yield standing === 'in force' ? awardPage(press, award) : revokedPage(press, award.id, standing);
  }
  for (const id of publication.erased) yield revokedPage(press, id, 'erased');
  for (const [handle, awards] of groupBy(listed, (award) => award.handle))
    yield earnerPage(press, handle, awards);
  for (const page of publication.pages) yield* markdownPages(press, page);
  yield* entrancePages(press);
  yield notFoundPage(press);
}
