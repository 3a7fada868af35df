/** The files in templates/starter/, with their `%blanks%` filled in. */
import { readFileSync } from 'node:fs';
import { packageFolder } from './package-folder.ts';

export function starterFile(name: string, blanks: Record<string, string> = {}): string {
  const template = readFileSync(packageFolder(`templates/starter/${name}`), 'utf8');
  return template.replace(/%(\w+)%/g, (blank, key: string) => blanks[key] ?? blank);
}
