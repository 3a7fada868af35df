/** The files that make a badge verifiable: its documents, and its images with the assertion baked in. */
import { editionsOf, type Award, type Catalog } from '../../content/model/index.ts';
import { awardPaths, badgePaths, endorsementPath, paths, urlOf } from '../../formats/addresses.ts';
import { publishedCodesPath, type PublishedCodes } from '../../formats/claim-code.ts';
import { once } from '../../formats/memoize.ts';
import { compareText } from '../../formats/text.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { artOf, bakerOf, type Publication } from '../publication.ts';
import { keyFiles } from '../signing/key-documents.ts';
import { dateTimeOf } from './dates.ts';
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

const IMAGE_TYPES = ['png', 'svg'] as const;

/** A revoked award keeps its images for pages that embed them; they then hold only the stub. */
export function assertionFiles(publication: Publication, award: Award): OutputFile[] {
  const { site } = publication;
  const at = awardPaths(award.id);
  const art = artOf(publication, award.badge);
  const document = once(() => assertion(site, award));
  const text = once(() => JSON.stringify(document()));
  const files = [jsonFile(at.assertion, document)];
  for (const type of IMAGE_TYPES) {
    const image = art[type];
    if (!image) continue;
    const contents = () => bakerOf(image)(text(), { version: 2, url: urlOf(site, at.assertion) });
    files.push({ path: at[type], contents });
  }
  return files;
}

/** The hashes by which the claim page knows a code's badge. */
function claimCodeFiles({ site, codes }: Pick<Catalog, 'site' | 'codes'>): OutputFile[] {
  const published = (): PublishedCodes => ({
    version: 1,
    codes: codes
      .filter(({ badge }) => !badge.archived)
      .map(({ hash, badge, expires }) => ({
        hash,
        badge: badge.slug,
        expires: expires && dateTimeOf(site, expires),
      }))
      .sort((a, b) => compareText(a.hash, b.hash)),
  });
  return codes.length === 0 ? [] : [jsonFile(publishedCodesPath, published)];
}

/** All but the awards' own. */
export function* documentFiles(publication: Publication): Iterable<OutputFile> {
  const { site, badges, logo, signed } = publication;
  yield jsonFile(paths.issuer, () => issuerProfile(site));
  yield { path: paths.iacas, contents: () => publication.iacas.map((pem) => `${pem.trim()}\n`).join('') };
  yield* keyFiles(site, site.keys);
  for (const [path, text] of signed?.documents ?? []) yield { path, contents: () => text };
  yield jsonFile(paths.revocations, () => revocationList(publication));
  yield* extensionFiles(publication);
  for (const given of publication.endorsements)
    yield jsonFile(endorsementPath(given.slug), () => endorsement(site, given));
  for (const id of publication.erased)
    yield jsonFile(awardPaths(id).assertion, () => revokedAssertion(site, id));
  if (logo) yield { path: paths.issuerImage, contents: () => logo };
  for (const [path, image] of publication.signatureImages) yield { path, contents: () => image };

  for (const badge of badges) {
    for (const edition of editionsOf(badge))
      yield jsonFile(edition.paths.badgeClass, () => badgeClass(site, edition));
    for (const type of IMAGE_TYPES) {
      const image = artOf(publication, badge)[type];
      if (image) yield { path: badgePaths(badge.slug)[type], contents: () => image };
    }
  }
  yield* claimCodeFiles(publication);
}
