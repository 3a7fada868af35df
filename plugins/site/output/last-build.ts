/** What the last finished build left in an output folder, so that files with the same inputs need not be made again. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Cache } from '../cache.ts';
import { RECORD } from './record.ts';

interface Noted {
  /** Of the record, which every build writes last. */
  ino: number;
  ctimeMs: number;
  /** A line for each file: `<hash of its path> <fingerprint> <size>`. One text is the quickest form to store. */
  files: string;
}

export class LastOutput {
  readonly #folder: string;
  readonly #cache: Cache;
  readonly #finished: number = 0;
  readonly #sizes = new Map<string, number>();
  readonly #lines: string[] = [];

  constructor(folder: string, cache: Cache) {
    this.#folder = folder;
    this.#cache = cache;
    const noted = cache.read(['output', folder]) as Noted | undefined;
    const record = statSync(join(folder, RECORD), { throwIfNoEntry: false });
    // Another record means another folder of the same name, or a build that we know nothing of.
    if (!noted || noted.ino !== record?.ino || noted.ctimeMs !== record.ctimeMs) return;
    this.#finished = noted.ctimeMs;
    for (const line of noted.files.split('\n')) {
      const end = line.lastIndexOf(' ');
      this.#sizes.set(line.slice(0, end), Number(line.slice(end + 1)));
    }
  }

  /** The file's size, if it was made from the same inputs and nothing has touched it since. */
  intactSize(file: string, key: string): number | undefined {
    const size = this.#sizes.get(key);
    const now = size === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
    // Unlike the modification time, no program can set this one back.
    return now && now.size === size && now.ctimeMs <= this.#finished ? size : undefined;
  }

  note(key: string, size: number): void {
    this.#lines.push(`${key} ${size}`);
  }

  /** Call it once the record has been written. */
  save(): void {
    const { ino, ctimeMs } = statSync(join(this.#folder, RECORD));
    this.#cache.write(['output', this.#folder], {
      ino,
      ctimeMs,
      files: this.#lines.join('\n'),
    } satisfies Noted);
  }
}
