/** A page of cards to print and cut out. It shows the codes, so it must stay out of git and the site. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import nunjucks from 'nunjucks';
import encodeQR from 'qr';
import { claimLink } from '../formats/claim-code.ts';
import type { Batch } from '../issuing/codes/index.ts';
import { createLocale, loadStrings } from '../site/pages/index.ts';
import { packageFolder, saveFile } from '../storage/index.ts';

export function writeSheet(root: string, path: string, { site, badge, codes, expires }: Batch): void {
  const folders = [join(root, 'templates'), packageFolder('templates')];
  const templates = new nunjucks.Environment(new nunjucks.FileSystemLoader(folders), { autoescape: true });
  const html = templates.render('code-sheet.njk', {
    ...createLocale(badge.language, loadStrings(folders, badge.language)),
    badge: badge.name,
    issuer: site.issuer.name,
    page: `${site.url}claim/`,
    expires: expires?.day,
    cards: codes.map(({ id, code }) => {
      return { id, code, qr: encodeQR(claimLink(site.url, code), 'svg', { ecc: 'medium', border: 4 }) };
    }),
  });
  saveFile(path, html, 0o600);
}

/** Call it once the sheet is written. */
export function exposureOf(root: string, sheet: string): string | undefined {
  const path = realpathSync(resolve(root, sheet));
  const [top = ''] = relative(realpathSync(root), path).split(sep);
  const remedy = 'Whoever reads it can claim the badge: move it elsewhere, and delete it once it is printed.';
  if (['public', '_site', 'content'].includes(top))
    return `${sheet} is in ${top}/, from where it could be published. ${remedy}`;
  // 0: ignored. 1: in a repository, and not ignored. Otherwise there is none yet, or no git to ask.
  const { status } = spawnSync('git', ['check-ignore', '--quiet', '--', basename(path)], {
    cwd: dirname(path),
  });
  const inSite = top !== '..' && existsSync(join(root, top)) && top !== '.badgewright';
  return status === 1 || (status !== 0 && inSite)
    ? `${sheet} could be committed to git. ${remedy}`
    : undefined;
}
