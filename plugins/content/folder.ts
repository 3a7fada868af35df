/** The content folder on disk. Every file is read through here, and nothing outside the site is. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { quote, type Findings } from './findings.ts';
import type { Place } from './problems.ts';
import { compareText, decodeText } from './text.ts';

const droppings =
  /^[.#~]|~$|\.(bak|orig|rej|sw[op]|tmp)$|^(thumbs\.db|desktop\.ini|readme(\.md|\.txt)?|__macosx)$/i;

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Files are named as messages name them: relative to the site's root, with forward slashes. */
export class ContentFolder {
  readonly name: string;
  readonly #root: string;
  readonly #findings: Findings;

  constructor(root: string, folder: string, findings: Findings) {
    this.#root = existsSync(root) ? realpathSync(root) : resolve(root);
    this.name = relative(root, resolve(root, folder)).replaceAll(sep, '/') || '.';
    this.#findings = findings;
  }

  has(file: string): boolean {
    return existsSync(resolve(this.#root, file));
  }

  /** The names in one folder; none where it cannot be read. */
  namesIn(folder: string): string[] {
    try {
      return readdirSync(resolve(this.#root, folder)).sort(compareText);
    } catch {
      return [];
    }
  }

  /** Every file at any depth, sorted, without hidden files and editors' leavings. */
  filesUnder(subfolder: string): string[] {
    // Some file systems ignore capitals, and a site must build the same on all of them.
    return this.namesIn(this.name)
      .filter((name) => name.toLowerCase() === subfolder)
      .flatMap((name) => this.#walk(`${this.name}/${name}`, []));
  }

  #walk(folder: string, ancestors: string[]): string[] {
    const files = this.#open(folder, { file: folder }, (path) => {
      if (statSync(path).isFile()) return [folder];
      if (ancestors.includes(path)) return [];
      return readdirSync(path)
        .filter((name) => !droppings.test(name))
        .sort(compareText)
        .flatMap((name) => this.#walk(`${folder}/${name}`, [...ancestors, path]));
    });
    return files ?? [];
  }

  /** Trouble is reported at `place`. */
  readBytes(file: string, place: Place = { file }): Uint8Array | undefined {
    return this.#open(file, place, (path) => readFileSync(path));
  }

  readText(file: string): string | undefined {
    const bytes = this.readBytes(file);
    if (!bytes) return undefined;
    const decoded = decodeText(bytes);
    if ('text' in decoded) return decoded.text;
    this.#findings.problems.add(
      { file, line: decoded.badLine },
      {
        code: 'bad-encoding',
        message: 'This line is not UTF-8, so its letters cannot be read for certain.',
        remedy: 'Save the file again with the encoding UTF-8.',
      },
    );
    return undefined;
  }

  #open<T>(file: string, place: Place, read: (path: string) => T): T | undefined {
    try {
      const path = realpathSync(resolve(this.#root, file));
      // The caller may have chosen a content folder outside the root.
      if (isWithin(this.#root, path) || isWithin(resolve(this.#root, this.name), path)) return read(path);
      this.#findings.problems.add(place, {
        code: 'outside-site',
        message: `${quote(file)} leads outside the site's folder.`,
        remedy: `Copy it into ${this.name}/ in place of the link or path.`,
      });
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) throw error;
      this.#findings.problems.add(place, {
        code: 'unreadable-file',
        message: `${quote(file)} cannot be read (${String(error.code)}).`,
        remedy: 'Check that it is a file, not a folder or a broken link, and that you may read it.',
      });
    }
    return undefined;
  }
}
