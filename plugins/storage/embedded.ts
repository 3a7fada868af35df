/** Whether the badges are part of a larger Eleventy site, which only its own Eleventy can build. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asContentFlag, openWorkspace, type Workspace } from './workspace.ts';

/** The names under which Eleventy looks for its configuration. */
const CONFIG_FILES = ['.eleventy.js', 'eleventy.config.js', 'eleventy.config.mjs', 'eleventy.config.cjs'];

/** A script in package.json that builds with Eleventy. It may name a configuration file of another name. */
function eleventyScript(root: string): string | undefined {
  try {
    const { scripts = {}, bin = {} } = JSON.parse(
      readFileSync(join(root, 'package.json'), 'utf8'),
    ) as Partial<Record<'scripts' | 'bin', Record<string, string>>>;
    // Badgewright's own repository builds its example both ways.
    if (bin.badgewright) return undefined;
    const builds = (name: string): boolean =>
      /\beleventy\b(?!.*--(serve|watch|dryrun))/.test(scripts[name] ?? '');
    return ['build', ...Object.keys(scripts)].find(builds);
  } catch {
    return undefined;
  }
}

/** What shows that the site is embedded, if it is: a file's name. The first two are there in a fresh clone too. */
export function embeddedBy({ root, embedded }: Workspace): string | undefined {
  const config = CONFIG_FILES.find((name) => existsSync(join(root, name)));
  if (config) return config;
  if (eleventyScript(root)) return 'package.json';
  return embedded ? '.badgewright/settings/folders.json' : undefined;
}

/** What to run in a terminal to build the whole site. */
export function buildCommand(site: Workspace): string {
  const isFoundUnasked = site.content === openWorkspace({ root: site.root }).content;
  if (!embeddedBy(site)) return `badgewright build${isFoundUnasked ? '' : ` ${asContentFlag(site.content)}`}`;
  const script = eleventyScript(site.root);
  return script ? `npm run ${script}` : 'npx @11ty/eleventy';
}
