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
};
