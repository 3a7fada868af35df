/** The files of a folder in which each one's name becomes part of an address. */
import { posix } from 'node:path';
import { quote } from '../../storage/index.ts';
import { formats, isPathName, pathNameRule } from '../schemas/formats.ts';
import type { Reading } from './reading.ts';

/** Files by name. Capitals are kept, but cannot be all that tells two apart: some file systems ignore them. */
export function namedFiles(
  subfolder: string,
  endings: string[],
  { folder, findings }: Reading,
  isOtherKind?: (file: string) => boolean,
): Map<string, string> {
  const files = new Map<string, string>();
  for (const file of folder.filesUnder(subfolder)) {
    if (isOtherKind?.(file)) continue;
    const { name, ext, dir } = posix.parse(file);
    const twin = [...files].find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
    if (!endings.includes(ext.toLowerCase()) || posix.dirname(dir) !== folder.name) {
      const remedy = `Put it directly in ${folder.name}/${subfolder}/, with a name that ends in ${endings.join(' or ')}.`;
      findings.ignoreFile(file, remedy);
    } else if (!isPathName(name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))) {
      const message = `The file's name becomes part of an address, and ${quote(name)} cannot.`;
      const remedy = `Rename the file. ${pathNameRule}`;
      findings.problems.add(file, { code: 'bad-slug', message, remedy });
    } else if (twin) {
      const message = `${twin} has the same name.`;
      findings.problems.add(file, {
        code: 'duplicate-name',
        message,
        remedy: 'Rename or remove one of them.',
      });
    } else files.set(name, file);
  }
  return files;
}

/** Takes the language off a file's name, such as `first-robot.fr`. */
export function splitLanguage(name: string): { slug: string; language?: string } {
  const [, slug = name, suffix = ''] = /^([^.]+)\.([^.]+)$/.exec(name) ?? [];
  const language = formats.language.read(suffix);
  return language === undefined ? { slug: name } : { slug, language };
}
