/** How commands spell what they store: YAML, ids, dates and reasons. */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { base32crockford } from '@scure/base';
import { CORE_SCHEMA, dump } from 'js-yaml';
import { stringify } from 'yaml';
import type { Site } from '../content/model/index.ts';
import { parseBoolean } from '../content/schemas/index.ts';
import { Calendar, cleanText } from '../content/values/index.ts';
import { saveFile } from '../storage/index.ts';

export function saveYaml(root: string, file: string, value: object): void {
  saveFile(
    join(root, file),
    dump(value, { schema: CORE_SCHEMA, lineWidth: -1, noRefs: true, noCompatMode: true }),
  );
}

export const randomId = (bytes: number): string => base32crockford.encode(randomBytes(bytes)).toLowerCase();

export const todayIn = (site: Site, now: Date): string =>
  new Calendar(site.timezone).start(now.toISOString()).day;

/** In UTC, to the second. */
export const instantOf = (time: Date | number): string => new Date(time).toISOString().replace(/\.\d+/, '');

/** On one line, and in quotes where YAML would read it as anything but this text. */
export function yamlText(text: string): string {
  return stringify(text.replace(/[\t\n\r]+/g, ' ').trim(), { lineWidth: 0, blockQuote: false }).trimEnd();
}

/** A list reads `revoked: no` as not revoked, with or without quotes. With a full stop it is a reason. */
export function asReason(typed: string): string | undefined {
  const text = cleanText(typed.replace(/\r\n?/g, '\n'));
  return parseBoolean(text) === undefined ? text || undefined : `${text}.`;
}
