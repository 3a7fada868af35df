import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder in `.badgewright/`, which holds what belongs to this machine and must never enter git. */
export function stateFolder(root: string, name: string): string {
  const folder = join(root, '.badgewright', name);
  mkdirSync(folder, { recursive: true });
  const ignore = join(root, '.badgewright', '.gitignore');
  if (!existsSync(ignore)) writeFileSync(ignore, '*\n');
  return folder;
}
