import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const EVERYTHING = '*\n';

/** A folder in `.badgewright/`, which holds what belongs to this machine and must never enter git. */
export function stateFolder(root: string, name: string): string {
  const folder = join(root, '.badgewright', name);
  mkdirSync(folder, { recursive: true });
  const ignore = join(root, '.badgewright', '.gitignore');
  // An interrupted write can have left it empty.
  if (statSync(ignore, { throwIfNoEntry: false })?.size !== EVERYTHING.length)
    writeFileSync(ignore, EVERYTHING);
  return folder;
}
