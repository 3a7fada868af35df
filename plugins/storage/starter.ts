/** The files in templates/starter/, with their `%blanks%` filled in. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';

/** The running copy of Badgewright. This file is equally deep in `plugins/` and `dist/`. */
export const packageRoot = fileURLToPath(new URL('../..', import.meta.url));

export function starterFile(name: string, blanks: Record<string, string> = {}): string {
  const template = readFileSync(join(packageRoot, 'templates/starter', name), 'utf8');
  return template.replace(/%(\w+)%/g, (blank, key: string) => blanks[key] ?? blank);
}

/** On one line, and in quotes where YAML would read it as anything but this text. */
export function yamlText(text: string): string {
  return stringify(text.replace(/[\t\n\r]+/g, ' ').trim(), { lineWidth: 0, blockQuote: false }).trimEnd();
}
