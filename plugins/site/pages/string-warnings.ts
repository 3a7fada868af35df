/** Finds the keys in an issuer's string files that nothing will ever show. */
import { dirname, resolve } from 'node:path';
import { ContentFolder, Findings, type Position } from '../../content/files/index.ts';
import { didYouMean, suggest } from '../../content/values/index.ts';
import { isObject } from '../../formats/json.ts';
import { packageFolder, quote, type Problem } from '../../storage/index.ts';
import { filesBelow } from '../output/file.ts';
import { parseStrings } from './strings.ts';

const pluralForm = /\.(zero|one|two|few|many|other)$/;

function* keysIn(value: unknown, place: Position, key = ''): Iterable<[string, Position]> {
  if (isObject(value)) {
    for (const [name, inner] of Object.entries(value))
      yield* keysIn(inner, place.at(name), key ? `${key}.${name}` : name);
  } else if (key) yield [key.replace(pluralForm, ''), place];
}

/** Faults in the files are left for `loadStrings` to tell. */
function openTemplates(path: string): { keys: [string, Position][]; sources: () => string } {
  const folder = new ContentFolder(dirname(path), path);
  const read = (file: string): string => folder.readText(file) ?? '';
  const documents = folder
    .filesUnder('strings')
    .filter((file) => /\.yaml$/i.test(file))
    .flatMap((file) => parseStrings(file, read(file), folder.findings) ?? []);
  return {
    keys: documents.flatMap(({ value, place }) => [...keysIn(value, place)]),
    sources: () =>
      [...filesBelow(path)]
        .filter((file) => file.endsWith('.njk'))
        .map((file) => read(`${folder.name}/${file}`))
        .join('\n'),
  };
}

export function stringWarnings(templatesFolder: string): Problem[] {
  const ours = packageFolder('templates');
  if (resolve(templatesFolder) === ours) return [];
  const theirs = openTemplates(templatesFolder);
  if (theirs.keys.length === 0) return [];
  // All our languages count: the English of `checks` is in the verifier, and only its translations are here.
  const known = new Set(openTemplates(ours).keys.map(([key]) => key));
  const sources = theirs.sources();
  const { warnings } = new Findings();
  for (const [key, place] of theirs.keys) {
    if (known.has(key) || sources.includes(key)) continue;
    warnings.add(place, {
      code: 'unknown-string',
      message: `No page uses the string ${quote(key)}.`,
      remedy: didYouMean(
        suggest(key, known),
        'Use a key of the built-in string files, or one that a template of yours names.',
      ),
    });
  }
  return warnings.sorted();
}
