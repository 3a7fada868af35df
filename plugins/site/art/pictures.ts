/** Draws all of an issuer's pictures, and reports the faults of all of them together. */
import type { Catalog } from '../../content/model/index.ts';
import { signatureImagePath } from '../../formats/addresses.ts';
import { ContentError, formatProblem, type Problem } from '../../storage/index.ts';
import type { Cache } from '../cache.ts';
import type { Publication } from '../publication.ts';
import { drawArt, drawLogo, normalisePicture, type Art } from './draw.ts';

type Pictures = Pick<Publication, 'art' | 'logo' | 'signatureImages' | 'warnings'>;

/** About 300 dots an inch on a certificate. */
const LONGEST_SIDE = 600;

/** PNGs without metadata, by their path in the output. */
async function drawSignatureImages({ badges }: Catalog, cache?: Cache): Promise<Map<string, Uint8Array>> {
  const images = new Map<string, Uint8Array>();
  for (const { slug, signatories } of badges) {
    for (const [index, { signature }] of signatories.entries()) {
      if (signature)
        images.set(
          signatureImagePath(slug, index + 1),
          await normalisePicture(signature, LONGEST_SIDE, cache),
        );
    }
  }
  return images;
}

/** One file may serve several badges, and be the logo too. */
function distinct(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
}

/** In the order of the drawings, however long each takes. Throws every problem, if any has one. */
async function warningsOf(drawings: Promise<Art>[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  for (const result of await Promise.allSettled(drawings)) {
    if (result.status === 'fulfilled') warnings.push(...result.value.warnings);
    else if (result.reason instanceof ContentError) problems.push(...result.reason.problems);
    else throw result.reason;
  }
  if (problems.length > 0) throw new ContentError(distinct(problems));
  return distinct(warnings);
}

export async function drawPictures(catalog: Catalog, cache?: Cache): Promise<Pictures> {
  const { site, badges } = catalog;
  const logo = site.issuer.image && drawLogo(site.issuer.image, cache);
  const art = new Map(badges.map((badge) => [badge.slug, drawArt(badge, cache)]));
  // A picture has the same faults at any size.
  const signatures = badges
    .flatMap(({ signatories }) => signatories.flatMap(({ signature }) => signature ?? []))
    .map((signature) => drawLogo(signature, cache));
  const warnings = await warningsOf([...(logo ? [logo] : []), ...art.values(), ...signatures]);
  return {
    warnings,
    logo: (await logo)?.png,
    art: new Map(await Promise.all([...art].map(async ([slug, drawing]) => [slug, await drawing] as const))),
    signatureImages: await drawSignatureImages(catalog, cache),
  };
}
