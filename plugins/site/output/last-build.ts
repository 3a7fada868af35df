/** What the last finished build left in an output folder, so that files with the same inputs need not be made again. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Cache } from '../cache.ts';
import { RECORD } from './record.ts';

interface Noted {
  /** Of the record, which every build writes last. */
  ino: number;
  ctimeMs: number;
  /** A line for each award: `<fingerprint> <size>,<size>…`. One text is the quickest form to store. */
  awards: string;
}

export class LastBuild {
  readonly #folder: string;
  readonly #cache: Cache;
  readonly #finished: number = 0;
  readonly #sizes = new Map<string, string>();
  readonly #lines: string[] = [];

  constructor(folder: string, cache: Cache) {
    this.#folder = folder;
    this.#cache = cache;
    const noted = cache.read(['output', folder]) as Noted | undefined;
    const record = statSync(join(folder, RECORD), { throwIfNoEntry: false });
    // Another record means another folder of the same name, or a build that we know nothing of.
    if (!noted || noted.ino !== record?.ino || noted.ctimeMs !== record.ctimeMs) return;
    this.#finished = noted.ctimeMs;
    this.#sizes = new Map(noted.awards.split('\n').map((line) => line.split(' ') as [string, string]));
  }

  /** The files' sizes, if they were made from the same inputs and nothing has touched them since. */
  intactSizes(paths: string[], fingerprint: string): number[] | undefined {
    const sizes = this.#sizes.get(fingerprint)?.split(',').map(Number);
    const isIntact = (path: string, index: number): boolean => {
      const now = statSync(`${this.#folder}/${path}`, { throwIfNoEntry: false });
      // Unlike the modification time, no program can set this one back.
      return now !== undefined && now.size === sizes?.[index] && now.ctimeMs <= this.#finished;
    };
    return sizes && paths.every(isIntact) ? sizes : undefined;
  }

  note(fingerprint: string, sizes: number[]): void {
    this.#lines.push(`${fingerprint} ${sizes.join()}`);
  }

  /** Call it once the record has been written. */
  save(): void {
    const { ino, ctimeMs } = statSync(join(this.#folder, RECORD));
    const noted: Noted = { ino, ctimeMs, awards: this.#lines.join('\n') };
    this.#cache.write(['output', this.#folder], noted);
  }
}
