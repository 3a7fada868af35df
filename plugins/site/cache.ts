/** What one build keeps for the next, in `.badgewright/cache/`. Losing or damaging any of it costs only time. */
import { createHash, hash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { stampOf } from '../content/files/index.ts';
import { packageFolder, stateFolder } from '../storage/index.ts';

type Input = string | Uint8Array;

const CHECKSUM_BYTES = 32;

/** Differs once Badgewright, Node or any installed library has changed, even under the same version number. */
function toolsStamp(root: string): string {
  const installed = [root, packageFolder('')].map(
    (folder) => statSync(join(folder, 'node_modules/.package-lock.json'), { throwIfNoEntry: false })?.mtimeMs,
  );
  const own = ['dist', 'templates'].map((name) => stampOf(packageFolder(name)));
  return hash('sha256', JSON.stringify([process.versions, installed, own]));
}

export class Cache {
  readonly #root: string;
  readonly #folder: string;
  readonly #tools: string;
  readonly #used = new Set<string>();

  /** Builds with different names keep apart, so that a preview does not push out the real build's entries. */
  constructor(root: string, name: string) {
    this.#root = root;
    this.#folder = `cache/${name}`;
    this.#tools = toolsStamp(root);
  }

  #path(entry = ''): string {
    return join(this.#root, '.badgewright', this.#folder, entry);
  }

  #entryFor(inputs: Input[]): string {
    const digest = createHash('sha256').update(this.#tools);
    for (const input of inputs) digest.update(`${input.length}:`).update(input);
    const entry = digest.digest('hex').slice(0, 32);
    this.#used.add(entry);
    return entry;
  }

  read(inputs: Input[]): unknown {
    try {
      const bytes = readFileSync(this.#path(this.#entryFor(inputs)));
      const body = bytes.subarray(CHECKSUM_BYTES);
      return hash('sha256', body, 'buffer').equals(bytes.subarray(0, CHECKSUM_BYTES))
        ? deserialize(body)
        : undefined;
    } catch {
      return undefined;
    }
  }

  write(inputs: Input[], value: unknown): void {
    const body = serialize(value);
    try {
      stateFolder(this.#root, this.#folder);
      writeFileSync(
        this.#path(this.#entryFor(inputs)),
        Buffer.concat([hash('sha256', body, 'buffer'), body]),
      );
    } catch {
      // A full or read-only disk is for the output to report, if it matters there.
    }
  }

  /** `inputs` must be everything that `make` depends on. */
  async remember<T>(inputs: Input[], make: () => Promise<T>): Promise<T> {
    const known = this.read(inputs) as T | undefined;
    if (known) return known;
    const made = await make();
    this.write(inputs, made);
    return made;
  }

  /** Removes the entries that this build had no use for. */
  sweep(): void {
    try {
      for (const entry of readdirSync(this.#path()))
        if (!this.#used.has(entry)) rmSync(this.#path(entry), { force: true });
    } catch {
      // There is no cache, or it is read-only.
    }
  }
}
