/** Claim codes with a page of cards to print. It shows the codes, so it must stay out of git and the site. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { createCodes as createBatch, type Batch, type CodeOrder } from '../issuing/codes/index.ts';
import { packageFolder, publishedFolderOf, saveFile, UsageError, type Workspace } from '../storage/index.ts';

/**
 * The HTML of a page of cards with QR codes, to print and cut out.
 *
 * @example
 * const html = await codeSheet(workspace, await createCodes(workspace, { badge: 'first-robot', count: 8 }));
 */
export async function codeSheet(
  workspace: Workspace,
  { site, badge, codes, expires }: Batch,
): Promise<string> {
  const [{ default: nunjucks }, { default: encodeQR }, { createLocale, loadStrings }] = await Promise.all([
    import('nunjucks'),
    import('qr'),
    import('../site/pages/index.ts'),
  ]);
  const folders = [resolve(workspace.root, workspace.templates), packageFolder('templates')];
  const templates = new nunjucks.Environment(new nunjucks.FileSystemLoader(folders), { autoescape: true });
  return templates.render('code-sheet.njk', {
    ...createLocale(badge.language, loadStrings(folders, badge.language)),
    badge: badge.name,
    issuer: site.issuer.name,
    page: `${site.url}claim/`,
    expires: expires?.day,
    cards: codes.map(({ id, code, url }) => ({
      id,
      code,
      qr: encodeQR(url, 'svg', { ecc: 'medium', border: 4 }),
    })),
  });
}

/** Call it once the sheet is written. */
function exposureOf(workspace: Workspace, sheet: string): string | undefined {
  const [root, path] = [realpathSync(workspace.root), realpathSync(resolve(workspace.root, sheet))];
  const remedy = 'Whoever reads it can claim the badge: move it elsewhere, and delete it once it is printed.';
  const folder = publishedFolderOf({ ...workspace, root }, path);
  if (folder) return `${sheet} is in ${folder}/, from where it could be published. ${remedy}`;
  // 0: ignored. 1: in a repository, and not ignored. Otherwise there is none yet, or no git to ask.
  const { status } = spawnSync('git', ['check-ignore', '--quiet', '--', basename(path)], {
    cwd: dirname(path),
  });
  const [top = ''] = relative(root, path).split(sep);
  const inSite = top !== '..' && existsSync(join(root, top)) && top !== '.badgewright';
  return status === 1 || (status !== 0 && inSite)
    ? `${sheet} could be committed to git. ${remedy}`
    : undefined;
}

/**
 * Makes claim codes. Only their hashes are stored, so show them now. `sheet` is the path at which to save their
 * `codeSheet`, and `exposure` warns if it could be published or committed from there.
 *
 * @example
 * const { codes } = await createCodes(workspace, { badge: 'first-robot', count: 20, expires: '2030-06-01' });
 */
export async function createCodes(
  workspace: Workspace,
  { sheet, ...order }: CodeOrder & { sheet?: string },
): Promise<Batch & { exposure?: string }> {
  if (sheet === undefined) return createBatch(workspace, order);
  const path = resolve(workspace.root, sheet);
  if (!/\.html?$/i.test(sheet))
    throw new UsageError(
      'The sheet is a web page, so end its name in .html. A browser can print it to PDF.',
      'sheet',
    );
  if (existsSync(path))
    throw new UsageError(
      `"${sheet}" exists, and may be the only copy of its codes. Give another name.`,
      'sheet',
    );
  const batch = await createBatch(workspace, order, async (made) =>
    saveFile(path, await codeSheet(workspace, made), 0o600),
  );
  return { ...batch, exposure: exposureOf(workspace, sheet) };
}
