/** Every command. Each is loaded only when it runs, which keeps `--help` quick. */
import type { Command } from './command.ts';

type Row = [summary: string, load: () => Promise<{ default: Command }>];

export const commands: Record<string, Row> = {
  build: ['Build the site into _site/', () => import('./commands/build.ts')],
  serve: ['Preview the site, and reload when a file changes', () => import('./commands/serve.ts')],
  check: ['Report every problem in content/, and write nothing', () => import('./commands/check.ts')],
};
