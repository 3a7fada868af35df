import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Differs once any file below the folder has been saved, added or removed. It never reaches the output. */
export function stampOf(folder: string): string {
  try {
    const stamps = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
      const { ino, size, mtimeMs } = statSync(join(folder, name), { throwIfNoEntry: false }) ?? {};
      return [name, ino, size, mtimeMs];
    });
    return JSON.stringify(stamps);
  } catch {
    // What cannot be listed counts as changed; reading it says what is wrong.
    return String(process.hrtime.bigint());
  }
}
