/** The files that make a badge verifiable: its documents, and its images with the assertion baked in. */
import { editionsOf, type Award, type Badge } from '../../content/model/index.ts';
import { awardPaths, badgePaths, endorsementPath, paths, urlOf } from '../../formats/addresses.ts';
import { createBaker } from '../../formats/baking/index.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { artOf, type Publication } from '../publication.ts';
import { extensionFiles } from './extensions.ts';
import {
  assertion,
  badgeClass,
  endorsement,
  issuerProfile,
  revocationList,
  revokedAssertion,
} from './ob2.ts';

export { assertion, badgeClass, issuerProfile, revocationList, revokedAssertion } from './ob2.ts';
export { statusLists } from './status-lists.ts';

function* badgeFiles(publication: Publication, badge: Badge, awards: Award[]): Iterable<OutputFile> {
  const { site } = publication;
  const art = artOf(publication, badge);
  const at = badgePaths(badge.slug);
  for (const edition of editionsOf(badge))
    yield jsonFile(edition.paths.badgeClass, () => badgeClass(site, edition));
  for (const award of awards) yield jsonFile(awardPaths(award.id).assertion, () => assertion(site, award));

  for (const type of ['png', 'svg'] as const) {
    const image = art[type];
    if (!image) continue;
    yield { path: at[type], contents: () => image };
    const bake = createBaker(image);
    // A revoked award keeps its images for pages that embed them; they then hold only the stub.
    const baked = (award: Award) =>
      bake(JSON.stringify(assertion(site, award)), {
        version: 2,
        url: urlOf(site, awardPaths(award.id).assertion),
      });
    for (const award of awards) yield { path: awardPaths(award.id)[type], contents: () => baked(award) };
  }
}

export function* documentFiles(publication: Publication): Iterable<OutputFile> {
  const { site, badges, awards, logo, publicKeys, signed } = publication;
  yield jsonFile(paths.issuer, () => issuerProfile(site, publicKeys?.issuerProperties));
  yield { path: paths.iacas, contents: () => publication.iacas.map((pem) => `${pem.trim()}\n`).join('') };
  yield* publicKeys?.files ?? [];
  yield* signed?.files() ?? [];
  yield jsonFile(paths.revocations, () => revocationList(publication));
  yield* extensionFiles(publication);
  for (const given of publication.endorsements)
    yield jsonFile(endorsementPath(given.slug), () => endorsement(site, given));
  for (const id of publication.erased)
    yield jsonFile(awardPaths(id).assertion, () => revokedAssertion(site, id));
  if (logo) yield { path: paths.issuerImage, contents: () => logo };
  for (const [path, image] of publication.signatureImages ?? []) yield { path, contents: () => image };

  const byBadge = new Map(badges.map((badge) => [badge, [] as Award[]]));
  for (const award of awards) byBadge.get(award.badge)?.push(award);
  for (const [badge, itsAwards] of byBadge) yield* badgeFiles(publication, badge, itsAwards);
}
