/** Interface text: `strings/<area>.<language>.yaml` and `strings/<language>.yaml`, merged key by key. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FAILSAFE_SCHEMA, load, YAMLException } from 'js-yaml';
import { ContentError } from '../../content/problems.ts';

export interface Strings {
  [key: string]: string | Strings;
}

function isGroup(value: unknown): value is Strings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function unusable(file: string, message: string, line?: number): ContentError {
  const remedy = 'Write each text as `key: "text"`. Text that starts with { or holds a colon needs the quotes.';
  const place = { file: `templates/strings/${basename(file)}`, line };
  return new ContentError([{ ...place, code: 'bad-strings', message, remedy }]);
}

function readStrings(file: string): unknown {
  try {
    // The failsafe schema keeps `404` and `No` as text.
    return load(readFileSync(file, 'utf8'), { schema: FAILSAFE_SCHEMA }) ?? {};
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw unusable(file, `This is not valid YAML: ${error.reason}.`, error.mark && error.mark.line + 1);
  }
}

/** One text may replace a set of plural forms, and the other way round, but not a whole group. */
function merge(into: Strings, from: unknown, file: string, path: string[] = []): Strings {
  if (!isGroup(from)) throw unusable(file, `${path.join('.') || 'The file'} should hold keys with their texts.`);
  for (const [key, value] of Object.entries(from)) {
    const earlier = Object.hasOwn(into, key) ? into[key] : undefined;
    const group = isGroup(earlier) && !('other' in earlier);
    if (typeof value === 'string' && !group) into[key] = value;
    else if (!group && (!isGroup(value) || (earlier && !isGroup(earlier) && !('other' in value)))) {
      throw unusable(file, `${[...path, key].join('.')} should be a text.`);
    } else into[key] = merge(isGroup(earlier) ? earlier : {}, value, file, [...path, key]);
  }
  return into;
}

function filesFor(folder: string, language: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];
  const areas = names.sort().filter((name) => name.toLowerCase().endsWith(`.${language}.yaml`));
  const whole = names.filter((name) => name.toLowerCase() === `${language}.yaml`);
  return [...areas, ...whole].map((name) => join(folder, name));
}

/** `pt-BR` wins over `pt`, and that over English; within a language, the earlier folder wins. */
export function loadStrings(templateFolders: string[], language: string): Strings {
  const subtags = language.toLowerCase().split('-');
  const languages = new Set(['en', ...subtags.map((_, index) => subtags.slice(0, index + 1).join('-'))]);
  const folders = [...templateFolders].reverse().map((folder) => join(folder, 'strings'));
  const files = [...languages].flatMap((tag) => folders.flatMap((folder) => filesFor(folder, tag)));
  return files.reduce<Strings>((strings, file) => merge(strings, readStrings(file), file), {});
}
