import type Eleventy from '@11ty/eleventy';
import badgewright, { type BadgewrightOptions } from './plugin.ts';

// Eleventy's hook for reloading a site's own modules would send each later import through another thread.
process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true';
const { default: Engine } = await import('@11ty/eleventy');

/** Eleventy with our plugin and no pages of its own. */
export function createEleventy(
  output: string,
  options: BadgewrightOptions,
  runMode: 'build' | 'serve',
): Eleventy {
  return new Engine('.', output, {
    configPath: false,
    quietMode: true,
    runMode,
    config(eleventyConfig) {
      eleventyConfig.setTemplateFormats([]);
      // A site inside another project may lie in a folder that git ignores.
      eleventyConfig.setUseGitIgnore(false);
      eleventyConfig.addPlugin(badgewright, options);
    },
  });
}
