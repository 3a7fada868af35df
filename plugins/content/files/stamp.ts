import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Findings } from './findings.ts';
import { ContentFolder } from './folder.ts';

/** Differs once any file below the folder has been saved, added or removed. It never reaches the output. */
export function stampOf(folder: string): string {
  const [root, findings] = [dirname(folder), new Findings()];
  const stamps = new ContentFolder(root, folder, findings).allFiles().map((file) => {
    const { ino, size, mtimeMs } = statSync(join(root, file), { throwIfNoEntry: false }) ?? {};
    return [file, ino, size, mtimeMs];
  });
  // What cannot be listed counts as changed; reading it says what is wrong.
  return findings.problems.isEmpty ? JSON.stringify(stamps) : String(process.hrtime.bigint());
}
