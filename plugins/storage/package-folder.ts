import { fileURLToPath } from 'node:url';
import { readFileSync } from 'node:fs';

/** A folder that ships in the package. `plugins/storage/` and `dist/storage/` are equally deep. */
export function packageFolder(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}

/** The running copy of Badgewright. */
export const packageRoot = packageFolder('');

/** A file of templates/starter/, with its `%blanks%` filled in. */
export function starterFile(name: string, blanks: Record<string, string> = {}): string {
  const template = readFileSync(packageFolder(`templates/starter/${name}`), 'utf8');
  return template.replace(/%(\w+)%/g, (blank, key: string) => blanks[key] ?? blank);
}
