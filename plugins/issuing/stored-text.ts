/** How the files that commands create are spelled. */
import { join } from 'node:path';
import { CORE_SCHEMA, dump } from 'js-yaml';
import { stringify } from 'yaml';
import { saveFile } from '../storage/index.ts';

export function saveYaml(root: string, file: string, value: object): void {
  saveFile(
    join(root, file),
    dump(value, { schema: CORE_SCHEMA, lineWidth: -1, noRefs: true, noCompatMode: true }),
  );
}

/** In UTC, to the second. */
export const instantOf = (time: Date | number): string => new Date(time).toISOString().replace(/\.\d+/, '');

/** On one line, and in quotes where YAML would read it as anything but this text. */
export function yamlText(text: string): string {
  return stringify(text.replace(/[\t\n\r]+/g, ' ').trim(), { lineWidth: 0, blockQuote: false }).trimEnd();
}
