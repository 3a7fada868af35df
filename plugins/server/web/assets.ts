/** The pages' stylesheets and scripts. They are the package's own, whatever the site replaces. */
import { Hono } from 'hono';
import mime from 'mime';
import { staticFiles } from '../../site/output/index.ts';
import { packageFolder } from '../../storage/index.ts';
import type { Env } from './context.ts';
import { sendFile } from './files.ts';

const folders = {
  '': 'public',
  'studio/': 'templates/studio/styles',
  'service/': 'templates/service/styles',
  'scripts/': 'dist/studio',
};

const files = new Map(
  Object.entries(folders).flatMap(([prefix, folder]) =>
    staticFiles(packageFolder(folder)).map(({ path, contents }) => [prefix + path, contents] as const),
  ),
);

export const assets = new Hono<Env>().get('/:path{.+}', (c) => {
  const path = c.req.param('path');
  const contents = files.get(path)?.();
  if (contents === undefined) return c.notFound();
  // Short enough for an upgrade of the service to show.
  return sendFile(c, mime.getType(path) ?? '', contents, { 'Cache-Control': 'private, max-age=3600' });
});
