/** How the files that commands create are spelled. */
import { join } from 'node:path';
import { CORE_SCHEMA, dump } from 'js-yaml';
import { saveFile } from '../storage/save.ts';

export function saveYaml(root: string, file: string, value: object): void {
  saveFile(
    join(root, file),
    dump(value, { schema: CORE_SCHEMA, lineWidth: -1, noRefs: true, noCompatMode: true }),
  );
}

/** In UTC, to the second. */
export const instantOf = (time: Date | number): string => new Date(time).toISOString().replace(/\.\d+/, '');
