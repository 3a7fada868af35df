import { fileURLToPath } from 'node:url';

/** A folder that ships in the package. `plugins/storage/` and `dist/storage/` are equally deep. */
export function packageFolder(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}

/** The running copy of Badgewright. */
export const packageRoot = packageFolder('');
