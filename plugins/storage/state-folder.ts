import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EVERYTHING = '*\n';

/** Where the service keeps its database and its clones. */
export const SERVICE_FOLDER = 'service';
export const DATABASE_FILE = `.badgewright/${SERVICE_FOLDER}/service.db`;

/** Level by level, since Node's `recursive` reports a read-only disk as ENOENT. */
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

/** A folder in `.badgewright/`, which holds what belongs to this machine and must never enter git. */
export function stateFolder(root: string, name: string): string {
  const folder = join(root, '.badgewright', name);
  makeFolder(folder);
  const ignore = join(root, '.badgewright', '.gitignore');
  // An interrupted write can have left it empty.
  if (statSync(ignore, { throwIfNoEntry: false })?.size !== EVERYTHING.length)
    writeFileSync(ignore, EVERYTHING);
  return folder;
}

/** The service's checkouts lie in a site's state folder, and use that site's private key and address book. */
export const homeOf = (root: string): string =>
  root.replace(/[\\/]\.badgewright[\\/]service[\\/](work|read)([\\/].*)?$/, '');

/** Whether an error says that this process may not write there, as in a read-only checkout. */
export function isReadOnlyError(error: unknown): boolean {
  return ['EROFS', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** For what can be done without, such as a cache. Undefined in a read-only checkout. */
export function writableStateFolder(root: string, name: string): string | undefined {
  try {
    const folder = stateFolder(root, name);
    accessSync(folder, constants.W_OK);
    return folder;
  } catch (error) {
    if (isReadOnlyError(error)) return undefined;
    throw error;
  }
}
