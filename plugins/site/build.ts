/** A build in two steps: `prepare` can fail on the content and writes nothing; `publish` writes. */
import { loadCatalog, type LoadOptions } from '../content/index.ts';
import { ledgerFile, writeLedger } from '../content/ledger/index.ts';
import type { Catalog } from '../content/model/index.ts';
import { hostLimitWarnings } from '../formats/hosts.ts';
import { ContentError, packageFolder, quote, type Problem } from '../storage/index.ts';
import { drawCards } from './art/cards.ts';
import { drawPictures } from './art/pictures.ts';
import type { BuildSummary } from './build-summary.ts';
import type { Cache } from './cache.ts';
import { discoveryFiles } from './discovery/index.ts';
import { claimCodeFiles } from './documents/claim-codes.ts';
import { documentFiles } from './documents/index.ts';
import type { OutputFile } from './output/file.ts';
import { awardFingerprints } from './output/fingerprints.ts';
import { staticFiles } from './output/static-files.ts';
import { writeOutput } from './output/write.ts';
import { pageFiles, stringWarnings } from './pages/index.ts';
import { stringFiles } from './pages/string-files.ts';
import type { Publication } from './publication.ts';
import type { SigningPlace } from './signing/index.ts';
import { themeFile } from './theme.ts';

export interface Destination {
  output: string;
  /** The issuer's own files, which replace ours by name. The folder need not exist. */
  publicFolder: string;
  /** Paths in the output that a surrounding Eleventy site writes. */
  taken: Set<string>;
  /** Further files, which replace the planned ones by name: our pages in a surrounding site's layout. */
  overrides?: (publication: Publication, planned: ReadonlyMap<string, OutputFile>) => OutputFile[];
  /** The site's root, and the folder in it that holds the ledger. */
  root: string;
  content: string;
}

async function withArt(catalog: Catalog, templatesFolder: string, cache?: Cache): Promise<Publication> {
  const pictures = await drawPictures(catalog, cache);
  const warnings = [...catalog.warnings, ...pictures.warnings, ...stringWarnings(templatesFolder)];
  return { ...catalog, ...pictures, warnings, cards: [], catalogPath: '', templatesFolder };
}

/**
 * Drawing a picture proves it sound, so the loader decodes none. Only after a failure is it asked to, which puts
 * damaged pictures into one report with all other problems.
 */
export async function loadThen<T>(
  root: string,
  options: LoadOptions,
  draw: (catalog: Catalog) => Promise<T>,
): Promise<T> {
  try {
    return await draw(await loadCatalog(root, { ...options, checkImages: false }));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    await loadCatalog(root, options).catch((found: unknown) => {
      if (!(found instanceof ContentError)) throw found;
      // Some faults show only in the drawing, such as a picture that is blank.
      const isNew = ({ code, file }: Problem) =>
        code === 'unusable-image' && !found.problems.some(({ message }) => message.includes(quote(file)));
      throw new ContentError([...found.problems, ...error.problems.filter(isNew)]);
    });
    throw error;
  }
}

export async function prepare(
  catalog: Catalog,
  templatesFolder: string,
  place: SigningPlace,
  cache: Cache,
): Promise<Publication> {
  const drawn = await withArt(catalog, templatesFolder, cache);
  const publication = { ...drawn, cards: await drawCards(drawn, cache) };
  if (catalog.site.keys.length === 0) return publication;
  const { withSignatures } = await import('./signing/index.ts');
  return withSignatures(publication, place);
}

/** Throws what a build would, short of needing a private key. Templates are tried as pages are listed. */
export async function checkBuild(catalog: Catalog, templatesFolder: string): Promise<Catalog> {
  if (catalog.site.keys.length > 0) (await import('./signing/index.ts')).requireActiveKey(catalog);
  const publication = await withArt(catalog, templatesFolder);
  Array.from(pageFiles(publication));
  return publication;
}

function clash({ path }: OutputFile): Problem {
  return {
    code: 'output-clash',
    file: path,
    message: 'Both your Eleventy site and Badgewright write this file.',
    remedy:
      "Give the badges a folder: addPlugin(badgewright, { directory: 'club' }), and end the url in site.yaml with club/.",
  };
}

function plan(publication: Publication, { publicFolder, taken, overrides }: Destination): OutputFile[] {
  const files = new Map<string, OutputFile>();
  const fingerprintOf = awardFingerprints(publication);
  const ours = [
    staticFiles(packageFolder('public')),
    staticFiles(packageFolder('dist/public')),
    [themeFile(publication.site)],
    stringFiles(publication),
    publication.cards,
    documentFiles(publication),
    claimCodeFiles(publication),
    discoveryFiles(publication),
    // Last, so that no page links to what is not there yet, and a new site has no home page until it is whole.
    pageFiles(publication),
  ];
  for (const source of ours) {
    for (const file of source) {
      file.fingerprint = fingerprintOf(file.path);
      files.set(file.path, file);
    }
  }
  // Optional, since a surrounding site often copies the same folder itself.
  for (const file of staticFiles(publicFolder)) files.set(file.path, { ...file, optional: true });
  for (const file of overrides?.(publication, files) ?? []) files.set(file.path, file);

  const clashes = [...taken].flatMap((path) => files.get(path) ?? []).filter((file) => !file.optional);
  if (clashes.length > 0) throw new ContentError(clashes.map(clash));
  return [...files.values()].filter(({ path }) => !taken.has(path));
}

/** The caller holds the site's lock, unless the site is read-only. */
export function publish(prepared: Publication, destination: Destination, cache: Cache): BuildSummary {
  const { output, taken, root, content } = destination;
  const publication = { ...prepared, catalogPath: taken.has('index.html') ? 'badges/' : '' };
  const { site, badges, awards, warnings, ledgerUpdate } = publication;
  const files = plan(publication, destination);
  // First, so that nothing that could be deployed is ever unrecorded.
  if (ledgerUpdate) writeLedger(root, content, ledgerUpdate);
  const ledgerWritten = ledgerUpdate && ledgerFile(content);
  const changes = writeOutput(output, files, taken, cache);
  cache.sweep();
  const { url, preview } = site;
  const nearLimits = hostLimitWarnings(site.host, { ...changes, files: files.length, awards: awards.length });
  return {
    url,
    preview,
    output,
    badges: badges.length,
    awards: awards.length,
    signed: publication.signed !== undefined,
    ...changes,
    ledgerWritten,
    warnings: [...warnings, ...nearLimits.map((warning) => ({ file: `${content}/site.yaml`, ...warning }))],
  };
}
