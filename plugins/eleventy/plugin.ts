/** The Eleventy plugin. Our files are written from a build event: Eleventy's pagination is five times slower. */
import { join, posix, relative, resolve, sep } from 'node:path';
import type { BuildSummary, ProgressListener } from '../site/build-summary.ts';
import { describeBuild, readDraft, writeDraft, type Draft } from '../site/index.ts';
import { filesBelow } from '../site/output/index.ts';
import {
  ContentError,
  embeddedBy,
  openWorkspace,
  packageFolder,
  rememberFolders,
  type Folders,
  type Problem,
} from '../storage/index.ts';
import type { EleventyConfig } from './config.ts';
import { addCollection, addGlobalData } from './data.ts';
import { addLayoutPages } from './layout.ts';
import { followDevServer, trackOutput } from './observe.ts';
import { addShortcodes } from './shortcodes.ts';

export { ContentError };
export type { BuildSummary, EleventyConfig, Problem };

export interface BadgewrightOptions {
  /** The folder with site.yaml, badges/ and awards/. Default `content`. */
  content?: string;
  /** The folder whose templates and strings replace ours by name. Default `templates`. */
  templates?: string;
  /** The folder whose files are served as they are, and replace ours by name. Default `public`. */
  public?: string;
  /** A subfolder of Eleventy's output to build into; the url in site.yaml must lead there. */
  directory?: string;
  /** One of the site's Eleventy layouts, such as `layouts/base.njk`, to put our pages in. */
  layout?: string;
  /** Builds for a loopback url or a former one, instead of the one in site.yaml. */
  url?: string;
  /** Fails where the ledger would change, and never writes it. */
  frozen?: boolean;
  /** Ids of published awards whose recipient has been corrected on purpose. */
  correctRecipient?: string[];
  /** Called after each build, instead of printing its summary. */
  onBuild?: (summary: BuildSummary) => void;
  /** Called often during a build, with the step that it is in and how far that has come. */
  onProgress?: ProgressListener;
  /** Called when the build has to wait for another command, instead of printing the note on standard error. */
  onWait?: (note: string) => void;
}

/** The build command's flag is an option here. */
const inPluginTerms = (remedy: string): string =>
  remedy.replace('Run "badgewright build" without --frozen', "Build without the plugin's option frozen");

function throwForEleventy(error: unknown): never {
  if (!(error instanceof ContentError)) throw error;
  const problems = error.problems.map((problem) => ({ ...problem, remedy: inPluginTerms(problem.remedy) }));
  // Eleventy prints a stack trace for any error that does not ask it not to.
  throw Object.assign(new ContentError(problems), { skipOriginalStack: true });
}

const fromRoot = (path: string): string => relative('.', path).replaceAll(sep, '/') || '.';

/** Lets the commands find the site, and know that they must not build it. */
function remember(folders: Folders): void {
  const known = { embedded: false, ...openWorkspace({ root: '.' }) };
  const names = Object.keys(folders) as (keyof Folders)[];
  if (names.some((name) => folders[name] !== known[name])) rememberFolders(resolve(), folders);
}

function misplacedUrl({ url, preview }: BuildSummary, path: string, content: string): Problem[] {
  if (preview || decodeURI(url).endsWith(path)) return [];
  const message = `Eleventy puts the badges at ${path}, but their url is ${url}, so they may not verify.`;
  const remedy = `End the url with ${path}, or change Eleventy's pathPrefix or the plugin's directory.`;
  return [{ file: `${content}/site.yaml`, code: 'url-misses-directory', message, remedy }];
}

export default function badgewright(eleventyConfig: EleventyConfig, options: BadgewrightOptions = {}): void {
  const { directory = '', layout, frozen, correctRecipient, onProgress } = options;
  const { onBuild = (summary: BuildSummary) => describeBuild(summary, console), onWait = console.warn } =
    options;
  const content = fromRoot(options.content ?? 'content');
  const templates = fromRoot(options.templates ?? 'templates');
  const publicFolder = fromRoot(options.public ?? 'public');
  const folders = { content, templates, public: publicFolder };
  // As Eleventy spells a url: without the path prefix.
  const root = posix.join('/', directory, '/');
  const servedPath = posix.join('/', eleventyConfig.pathPrefix ?? '', root);

  // Badge text must never be run as a template, nor our templates as the surrounding site's pages.
  const ours = [
    `${content}/badges/**`,
    `${content}/awards/**`,
    `${content}/pages/*.md`,
    '.badgewright/**',
    ...[...filesBelow(packageFolder('templates'))].map((name) => `${templates}/${name}`),
  ];
  for (const glob of ours) eleventyConfig.ignores.add(glob);
  for (const folder of Object.values(folders)) eleventyConfig.addWatchTarget(`${folder}/**`);

  let draft: Draft | undefined;
  function publication() {
    if (!draft) throw new Error('Badgewright has no badges to give before the build has started.');
    return draft.publication;
  }
  addShortcodes(eleventyConfig, publication);
  addGlobalData(eleventyConfig, publication, root);
  addCollection(eleventyConfig, publication, root);
  const inLayout = layout ? addLayoutPages(eleventyConfig, publication, root, layout) : undefined;
  const othersOutput = trackOutput(eleventyConfig);
  const devServer = options.url === undefined ? followDevServer(eleventyConfig, content) : undefined;

  eleventyConfig.on('eleventy.before', async ({ runMode }) => {
    const url = devServer && runMode === 'serve' ? devServer.origin() + servedPath : options.url;
    const workspace = openWorkspace({ root: '.', ...folders, env: process.env, onWait });
    draft = await readDraft(workspace, { url, frozen, correctRecipient, onProgress }).catch(throwForEleventy);
  });

  eleventyConfig.on('eleventy.after', async (event) => {
    const { directories, results } = event;
    const others = othersOutput(event);
    if (!draft || !others) return;
    const taken = new Set(others.files.map((path) => posix.relative(root, `/${path}`)));
    // A site with a layout has a home page of its own.
    if (layout && root === '/') taken.add('index.html');
    const destination = {
      output: resolve(join(directories.output, directory)),
      taken,
      overrides: inLayout?.(results),
    };
    const summary = await writeDraft(draft, destination, results).catch(throwForEleventy);
    // Where the build command may run, one build into another folder must not move its output.
    const isEmbedded = others.hasPages || embeddedBy({ ...draft.workspace, embedded: false });
    const output = isEmbedded ? fromRoot(directories.output) : '_site';
    remember({ ...folders, output, embedded: others.hasPages });
    devServer?.built(summary.url);
    // A former url has the path that it had.
    if (options.url === undefined) summary.warnings.push(...misplacedUrl(summary, servedPath, content));
    onBuild(summary);
  });
}
