/** What each host needs: files in the repository, and steps that only the issuer can take. */
import type { Host } from '../formats/hosts.ts';
import { starterFile } from '../storage/index.ts';

const nodeVersion = '24';

const buildFirst =
  'Before each push, run "npx badgewright build" and commit content/ledger.lock: the host checks it, and cannot write it.';
const layOut = { 'lay-out-site.mjs': 'lay-out-site.mjs' };

/** `files` maps a path in the site to its starter file. */
export const deployments: Record<Host, { files: Record<string, string>; usualUrl: string; steps: string[] }> =
  {
    github: {
      files: { '.github/workflows/badges.yml': 'github.yml' },
      usualUrl: 'https://<account>.github.io/<repository>/',
      steps: [
        'On GitHub, set Settings > Pages > Source to "GitHub Actions". Commit this folder and push it.',
        'Each deploy commits content/ledger.lock for you, so run "git pull" before you next edit.',
      ],
    },
    gitlab: {
      files: { '.gitlab-ci.yml': 'gitlab.yml' },
      usualUrl: 'https://<account>.gitlab.io/<project>/',
      steps: [
        buildFirst,
        'On GitLab, turn off "Use unique domain" under Deploy > Pages, and let everyone see Pages.',
      ],
    },
    netlify: {
      files: { 'netlify.toml': 'netlify.toml', ...layOut },
      usualUrl: 'https://<project>.netlify.app/',
      steps: [buildFirst, 'On Netlify, import the repository. netlify.toml has the settings.'],
    },
    cloudflare: {
      files: { 'wrangler.toml': 'wrangler.toml', '.node-version': 'node-version', ...layOut },
      usualUrl: 'https://<project>.pages.dev/',
      steps: [
        buildFirst,
        'On Cloudflare, connect a Pages project to the repository, with the name and build command in wrangler.toml.',
      ],
    },
  };

/** The starter texts are written for content/. A host builds from a fresh clone, which remembers no other folder. */
export function forContentIn(content: string, text: string): string {
  if (content === 'content') return text;
  return text
    .replace(/(?<![\w/-])content(?=\/)|(?<=git add )content\b/g, () => content)
    .replace(
      /badgewright (build|serve)/g,
      (command) => `${command} --content ${content.includes(' ') ? `'${content}'` : content}`,
    );
}

export function deploymentFiles(host: Host, url: string, content: string): Record<string, string> {
  const project = /^https:\/\/([a-z0-9-]+)\.pages\.dev\//.exec(url)?.[1] ?? 'badges';
  return Object.fromEntries(
    Object.entries(deployments[host].files).map(([path, name]) => [
      path,
      forContentIn(content, starterFile(name, { node: nodeVersion, project })),
    ]),
  );
}
