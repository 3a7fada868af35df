/**
 * The file by which one process asks for a lock, and whether that process is still there.
 *
 * Its owner holds the operating system's lock on it, which lasts exactly as long as the process, however busy or
 * stopped, and shows across containers and network folders. Process ids decide only where there is no such lock.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import type * as Native from 'fs-native-extensions';
import { mayHold } from './lock-process.ts';

/** `<pid>-<uuid>.<os or pid>@<host>`. Version 0.1.0 writes no more than `<pid>-<uuid>`, and reads only the pid. */
const NAME = /^(?<pid>\d+)(?:.*\.(?<proof>os|pid)@(?<host>.*))?/;

export interface LockHolder {
  pid: number;
  /** Only if it is another computer or container. */
  host?: string;
}

const thisHost = (): string => hostname().replace(/[^\w.-]/g, '_');

/** package.json pins its version: 1.6.0 needs Node-API 10, and crashes Node 20 as it loads. */
let native: typeof Native | undefined;

/** Undefined where the file system has no locks, or the library no binary, as on Alpine. */
function tryOsLock(descriptor: number, shared: boolean): boolean | undefined {
  try {
    native ??= createRequire(import.meta.url)('fs-native-extensions') as typeof Native;
    return native.tryLock(descriptor, { shared });
  } catch {
    return undefined;
  }
}

function isOsLocked(path: string): boolean | undefined {
  let descriptor;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? false : undefined;
  }
  const granted = tryOsLock(descriptor, true);
  closeSync(descriptor);
  return granted === undefined ? undefined : !granted;
}

export function removeLockFile(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A file that nobody holds is in nobody's way.
  }
}

export interface LockFile {
  path: string;
  remove: () => void;
}

export function createLockFile(folder: string, proof: 'os' | 'pid' = 'os'): LockFile {
  const path = join(folder, `${process.pid}-${randomUUID()}.${proof}@${thisHost()}`);
  const descriptor = openSync(path, 'wx');
  function remove(): void {
    closeSync(descriptor);
    removeLockFile(path);
  }
  const granted = proof === 'pid' || tryOsLock(descriptor, false);
  if (granted) return { path, remove };
  remove();
  // A plain no means that another process was testing the file just then.
  return createLockFile(folder, granted === false ? 'os' : 'pid');
}

/** Undefined if the file was left behind. Only its name is read, so its contents cannot be damaged. */
export function holderOf(path: string, root: string): LockHolder | undefined {
  const name = NAME.exec(basename(path))?.groups;
  if (!name) return undefined;
  const pid = Number(name.pid);
  const host = name.host === thisHost() ? undefined : name.host;
  const locked = name.proof === 'os' ? isOsLocked(path) : undefined;
  // Another computer's process ids tell us nothing.
  const held = locked ?? (host !== undefined || mayHold(pid, path, name.proof ? undefined : root));
  return held ? { pid, host } : undefined;
}
