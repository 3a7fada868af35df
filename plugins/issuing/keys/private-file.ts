/** Writes the file that holds the private halves. */
import type { KeyObject } from 'node:crypto';
import { chmodSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { formatSecret, PRIVATE_FILE, readPrivateFile } from '../../content/keys/index.ts';
import { homeOf, saveFile, stateFolder, type Workspace } from '../../storage/index.ts';

/** A damaged file may still be mended by hand, so it is never overwritten. */
function setDamagedFileAside(root: string): string {
  let number = 1;
  while (existsSync(join(root, `${PRIVATE_FILE}.damaged-${number}`))) number += 1;
  const aside = `${PRIVATE_FILE}.damaged-${number}`;
  renameSync(join(root, PRIVATE_FILE), join(root, aside));
  return aside;
}

/** Returns where a damaged file was put. */
export function savePrivateFile(workspace: Workspace, keys: KeyObject[]): string | undefined {
  const root = homeOf(workspace.root);
  const stored = readPrivateFile(root);
  // The service's change may never be pushed, and then the site still signs with the keys that it had.
  const spared = root === workspace.root ? [] : stored?.filter((old) => !keys.some((key) => key.equals(old)));
  const setAside = stored ? undefined : setDamagedFileAside(root);
  const path = join(root, PRIVATE_FILE);
  stateFolder(root, '');
  if (existsSync(path)) chmodSync(path, 0o600);
  saveFile(path, formatSecret([...(spared ?? []), ...keys]), 0o600);
  return setAside;
}
