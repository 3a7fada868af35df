/**
 * One change to a site at a time. Each process announces itself with a file and goes ahead only if it is alone.
 * Unlike a single lock file, that of a killed process can be cleared without a race, and without a wait.
 */
import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ContentError } from './problems.ts';
import { stateFolder } from './state-folder.ts';

const PATIENCE_MS = 120_000;

function isRunning(announcement: string): boolean {
  const pid = Number.parseInt(announcement, 10);
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Resolves to the function that releases the lock. */
export async function acquireLock(root: string, name = 'content'): Promise<() => void> {
  const folder = stateFolder(root, `locks/${name}`);
  const own = `${process.pid}-${randomUUID()}`;
  const withdraw = (announcement: string) => rmSync(join(folder, announcement), { force: true });
  const deadline = performance.now() + PATIENCE_MS;

  while (performance.now() < deadline) {
    writeFileSync(join(folder, own), '');
    const others = readdirSync(folder).filter((announcement) => announcement !== own);
    const dead = others.filter((announcement) => !isRunning(announcement));
    dead.forEach(withdraw);
    if (dead.length === others.length) return () => withdraw(own);
    withdraw(own);
    await sleep(20 + Math.random() * 100);
  }
  throw new ContentError([
    {
      code: 'locked',
      file: `.badgewright/locks/${name}`,
      message: 'Another Badgewright command is still working on this site.',
      remedy: 'Wait for it to end. If none is running, delete this folder.',
    },
  ]);
}

/** Read, decide and write inside `change`, so that no other command comes between. */
export async function withLock<T>(root: string, change: () => Promise<T>, name?: string): Promise<T> {
  const release = await acquireLock(root, name);
  try {
    return await change();
  } finally {
    release();
  }
}
