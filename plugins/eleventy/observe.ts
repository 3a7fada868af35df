/** What Eleventy does not tell a plugin: whether a build is a dry run, and where its server listens. */
import { utimesSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { packageFolder, settingsFile } from '../storage/index.ts';
import type { AfterEvent, EleventyConfig } from './config.ts';
import { isLayoutPage } from './layout.ts';

const PROBE = '.badgewright-probe';
const LONGEST_WAIT_MS = 30_000;

interface OthersOutput {
  /** Relative to Eleventy's output folder. */
  files: string[];
  hasPages: boolean;
}

/** Gives what the surrounding site has written, or undefined after a build that writes nothing. */
export function trackOutput(eleventyConfig: EleventyConfig): (event: AfterEvent) => OthersOutput | undefined {
  let writes = false;
  let hasPages = false;
  const files = new Set<string>();

  // An incremental build reports only what it wrote anew.
  eleventyConfig.on('eleventy.before', ({ incremental }) => {
    if (incremental) return;
    writes = hasPages = false;
    files.clear();
  });

  // A dry run reports no pages, like a site that has none. But it never starts this copy, which copies nothing.
  const source = relative('.', join(packageFolder('public'), 'icon.svg')).replaceAll(sep, '/');
  eleventyConfig.addPassthroughCopy(
    { [source]: PROBE },
    {
      filter() {
        writes = true;
        return false;
      },
    },
  );
  eleventyConfig.on('eleventy.passthrough', ({ map }) => {
    for (const url of Object.keys(map)) files.add(decodeURI(url).slice(1));
  });

  return ({ directories, outputMode, results }) => {
    if (outputMode !== 'fs') return undefined;
    hasPages ||= results.length > 0;
    for (const page of results) {
      if (page.outputPath && !isLayoutPage(page))
        files.add(relative(directories.output, page.outputPath).replaceAll(sep, '/'));
    }
    return writes || hasPages || files.size > 0 ? { files: [...files], hasPages } : undefined;
  };
}

/**
 * Eleventy builds before its server has a port. The first request shows which it took; if that is another than we
 * assumed, the request waits for a new build.
 */
export function followDevServer(
  eleventyConfig: EleventyConfig,
  content: string,
): { origin: () => string; built: (url: string) => void } {
  let origin = 'http://localhost:8080';
  let rebuilt = Promise.resolve();
  let release: (() => void) | undefined;

  function rebuild(): Promise<void> {
    return new Promise<void>((resolve) => {
      release = resolve;
      // A plugin is not told when a build fails.
      setTimeout(resolve, LONGEST_WAIT_MS).unref();
      // Nor can it ask for one, except through a file that Eleventy watches.
      utimesSync(settingsFile({ root: '.', content }) ?? content, new Date(), new Date());
    }).catch(() => console.warn(`The badges get the address ${origin} when you next save a file.`));
  }

  eleventyConfig.setServerOptions({
    middleware: [
      ({ socket }, _response, next) => {
        const seen = new URL(`http${socket.encrypted ? 's' : ''}://localhost:${socket.localPort ?? ''}`)
          .origin;
        if (seen !== origin) {
          origin = seen;
          rebuilt = rebuild();
        }
        void rebuilt.then(next);
      },
    ],
  });
  return {
    origin: () => origin,
    built(url) {
      if (new URL(url).origin === origin) release?.();
    },
  };
}
