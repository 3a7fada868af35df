/** Messages as files, for the issuer's own mail program. They hold addresses, so git and the site must not get them. */
import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { saveFile, stateFolder } from '../../storage/index.ts';
import { compose, type Stationery } from './compose.ts';
import { draftName, OUTBOX } from './drafts.ts';
import { outcome, type Notice, type Outcome } from './notices.ts';

function keepFromGit(root: string, folder: string): void {
  const way = relative(root, resolve(root, folder));
  const ignore = resolve(root, folder, '.gitignore');
  if (folder === OUTBOX) stateFolder(root, 'outbox');
  else if (way.split(sep)[0] !== '..' && !isAbsolute(way) && !existsSync(ignore)) saveFile(ignore, '*.eml\n');
}

export async function writeDraft(
  root: string,
  folder: string,
  notice: Notice,
  stationery: Stationery,
): Promise<Outcome> {
  const { bytes } = await compose(notice, stationery, { draft: true });
  const file = join(folder, draftName(notice.id, notice.kind));
  keepFromGit(root, folder);
  saveFile(resolve(root, file), bytes, 0o600);
  return outcome(notice, 'written', { file });
}
