/** The Eleventy plugin. Pages are written from a build event: Eleventy's pagination is five times slower. */
import { join, posix, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import {
  describeBuild,
  readDraft,
  writeDraft,
  type BuildSummary,
  type Draft,
  type ProgressListener,
} from '../site/index.ts';
import { filesBelow } from '../site/output/index.ts';
import { ContentError, openWorkspace, packageFolder } from '../storage/index.ts';
import type { EleventyConfig } from './config.ts';
import { addShortcodes } from './shortcodes.ts';

export { ContentError };
export type { Problem } from '../storage/index.ts';
export type { BuildSummary, EleventyConfig };

export interface BadgewrightOptions {
  /** The folder with site.yaml, badges/ and awards/. Default `content`. */
  content?: string;
  /** The folder whose templates and strings replace ours by name. Default `templates`. */
  templates?: string;
  /** The folder whose files are served as they are, and replace ours by name. Default `public`. */
  public?: string;
  /** A subfolder of Eleventy's output to build into; the url in site.yaml must lead there. */
  directory?: string;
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

/** Eleventy tells a plugin neither of these flags. */
function eleventyFlags(): { port?: string | boolean; dryrun?: string | boolean } {
  return parseArgs({ options: { port: { type: 'string' }, dryrun: { type: 'boolean' } }, strict: false })
    .values;
}

/** Eleventy prints a stack trace for any error that does not ask it not to. */
async function withoutStackTrace(step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    throw error instanceof ContentError ? Object.assign(error, { skipOriginalStack: true }) : error;
  }
}

export default function badgewright(eleventyConfig: EleventyConfig, options: BadgewrightOptions = {}): void {
  const { content = 'content', templates = 'templates', public: publicFolder = 'public' } = options;
  const {
    directory = '',
    onBuild = describeBuild,
    onWait = console.warn,
    onProgress,
    frozen,
    correctRecipient,
  } = options;

  // Badge text must never be run as a template, nor our templates as the surrounding site's pages.
  const ours = [
    `${content}/badges/**`,
    `${content}/awards/**`,
    `${content}/pages/*.md`,
    '.badgewright/**',
    ...[...filesBelow(packageFolder('templates'))].map((name) => `${templates}/${name}`),
  ];
  for (const glob of ours) eleventyConfig.ignores.add(glob);
  for (const folder of [content, templates, publicFolder]) eleventyConfig.addWatchTarget(`${folder}/**`);

  function previewUrl(): string {
    const port = eleventyFlags().port ?? eleventyConfig.serverOptions.port ?? 8080;
    return `http://localhost:${String(port)}${posix.join('/', directory, '/')}`;
  }

  let draft: Draft | undefined;
  addShortcodes(eleventyConfig, () => draft?.publication);
  // Kept between builds, since an incremental one reports only what it wrote anew.
  const othersFiles = new Set<string>();

  eleventyConfig.on('eleventy.before', ({ runMode }) =>
    withoutStackTrace(async () => {
      const url = options.url ?? (runMode === 'serve' ? previewUrl() : undefined);
      const folders = { content, templates, public: publicFolder };
      const workspace = openWorkspace({ root: '.', ...folders, env: process.env, onWait });
      draft = await readDraft(workspace, { url, frozen, correctRecipient, onProgress });
    }),
  );

  eleventyConfig.on('eleventy.passthrough', ({ map }) => {
    for (const url of Object.keys(map)) othersFiles.add(decodeURI(url).slice(1));
  });

  eleventyConfig.on('eleventy.after', ({ directories, outputMode, results }) =>
    withoutStackTrace(async () => {
      if (!draft || outputMode !== 'fs' || eleventyFlags().dryrun) return;
      for (const { outputPath } of results)
        if (outputPath) othersFiles.add(relative(directories.output, outputPath));
      const taken = new Set(
        [...othersFiles].map((path) => relative(directory || '.', path).replaceAll(sep, '/')),
      );
      const output = resolve(join(directories.output, directory));
      onBuild(await writeDraft(draft, { output, taken }, results));
    }),
  );
}
