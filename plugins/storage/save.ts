/** The one way that an issuer's file is written: whole or not at all, whenever the process or the machine stops. */
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** One that is `fleeting` is not waited for, so a power cut may leave it empty. */
export function saveFile(
  path: string,
  contents: string | Uint8Array,
  newMode = 0o666,
  { fleeting = false } = {},
): void {
  const exists = existsSync(path);
  // Renaming over a symbolic link would cut it.
  const file = exists ? realpathSync(path) : path;
  // Hidden, so that a leftover is never read as content; one name, so that the next save takes it away.
  const temporary = join(dirname(file), `.${basename(file)}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  rmSync(temporary, { force: true });
  const descriptor = openSync(temporary, 'wx', exists ? statSync(file).mode : newMode);
  try {
    try {
      writeFileSync(descriptor, contents);
      // An empty file cannot be half written, and an erasure may save thousands.
      if (contents.length > 0 && !fleeting) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
