/** Interface text: `strings/<area>.<language>.yaml` and `strings/<language>.yaml`, merged key by key. */
import { dirname } from 'node:path';
import {
  ContentFolder,
  Findings,
  parseYaml,
  Position,
  type YamlDocument,
} from '../../content/files/index.ts';
import { isObject } from '../../formats/json.ts';
import { preparsedStrings } from './precompiled.ts';

export interface Strings {
  [key: string]: string | Strings;
}

type Report = (path: string[], expected: string) => void;

/** A text, or its plural forms. Either may replace the other, since languages differ in which they need. */
function isText(value: unknown): boolean {
  return typeof value === 'string' || (isObject(value) && 'other' in value);
}

function merge(into: Strings, from: unknown, report: Report, path: string[] = []): void {
  if (!isObject(from)) {
    report(path, 'hold keys with their texts');
    return;
  }
  for (const [key, value] of Object.entries(from)) {
    if (value === null || key === '__proto__') continue;
    const earlier = Object.hasOwn(into, key) ? into[key] : undefined;
    if (typeof value === 'string' && (earlier === undefined || isText(earlier))) into[key] = value;
    else if (typeof earlier === 'object') merge(earlier, value, report, [...path, key]);
    else if (earlier === undefined || isText(value)) merge((into[key] = {}), value, report, [...path, key]);
    else report([...path, key], 'be a text');
  }
}

/** The plain `<language>.yaml` comes last, so it wins. */
function filesFor(templates: ContentFolder, language: string): string[] {
  const folder = `${templates.name}/strings`;
  const names = templates.namesIn(folder).filter((name) => !name.startsWith('.'));
  const areas = names.filter((name) => name.toLowerCase().endsWith(`.${language}.yaml`));
  const plain = names.filter((name) => name.toLowerCase() === `${language}.yaml`);
  return [...areas, ...plain].map((name) => `${folder}/${name}`);
}

export function parseStrings(file: string, text: string, findings: Findings): YamlDocument | undefined {
  const value = preparsedStrings(text);
  return value === undefined
    ? parseYaml(file, text, findings)
    : { value, place: Position.startOf(file, text) };
}

function mergeFile(strings: Strings, templates: ContentFolder, file: string): void {
  const { findings } = templates;
  const document = parseStrings(file, templates.readText(file) ?? '', findings);
  if (document?.value === undefined) return;
  merge(strings, document.value, (path, expected) => {
    findings.problems.add(document.place.at(...path), {
      code: 'bad-strings',
      message: `${path.join('.') || 'The file'} should ${expected}.`,
      remedy:
        'Nest the keys as the built-in strings do, and put quotes around a text that starts with { or [.',
    });
  });
}

/** `pt-BR` wins over `pt`, and that over English; within a language, the earlier folder wins. */
export function loadStrings(templateFolders: string[], language: string): Strings {
  const findings = new Findings();
  const folders = [...new Set(templateFolders)]
    .map((folder) => new ContentFolder(dirname(folder), folder, findings))
    .reverse();
  const subtags = language.toLowerCase().split('-');
  const languages = new Set(['en', ...subtags.map((_, index) => subtags.slice(0, index + 1).join('-'))]);

  const strings: Strings = {};
  for (const tag of languages) {
    for (const folder of folders) {
      for (const file of filesFor(folder, tag)) mergeFile(strings, folder, file);
    }
  }
  findings.stopAtProblems();
  return strings;
}
