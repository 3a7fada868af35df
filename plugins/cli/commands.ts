/** Every command. Each is loaded only when it runs, which keeps `--help` quick. */
import type { Command } from './command.ts';

interface Row {
  summary: string;
  load: () => Promise<{ default: Command }>;
}

export const commands: Record<string, Row> = {
  build: { summary: 'Build the site into _site/', load: () => import('./commands/build.ts') },
  serve: {
    summary: 'Preview the site, and reload when a file changes',
    load: () => import('./commands/serve.ts'),
  },
  check: {
    summary: 'Report every problem in content/, and write nothing',
    load: () => import('./commands/check.ts'),
  },
  verify: { summary: "Check anyone's badge", load: () => import('./commands/verify.ts') },
  bake: { summary: 'Put a badge into a PNG or SVG image', load: () => import('./commands/bake.ts') },
  unbake: { summary: 'Print the badge that an image holds', load: () => import('./commands/unbake.ts') },
  bridge: { summary: "Print a page's h-badge as an assertion", load: () => import('./commands/bridge.ts') },
  discover: { summary: "List an issuer's badges", load: () => import('./commands/discover.ts') },
};
