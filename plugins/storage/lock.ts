/**
 * One change to a site at a time. Each process puts down a file of its own and goes ahead only if it is alone.
 * Unlike a single lock file, that of a killed process can be cleared without a race, and without a wait.
 */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createLockFile, holderOf, removeLockFile, type LockHolder } from './lock-file.ts';
import { refusal } from './problems.ts';
import { stateFolder } from './state-folder.ts';

/** Takes a sentence that says who is being waited for. */
export type WaitListener = (note: string) => void;

export interface LockOptions {
  /** Called once, if the lock is not free. */
  onWait?: WaitListener;
  /** How long to wait for another process. Default: two minutes. */
  patienceMs?: number;
}

type Release = () => void;

const describe = ({ pid, host }: LockHolder): string => `process ${pid}${host ? ` on ${host}` : ''}`;

function attempt(root: string, name: string): Release | LockHolder {
  const folder = stateFolder(root, `locks/${name}`);
  const own = createLockFile(folder);
  let alone = false;
  try {
    for (const path of readdirSync(folder).map((file) => join(folder, file))) {
      if (path === own.path) continue;
      const holder = holderOf(path, root);
      if (holder) return holder;
      removeLockFile(path);
    }
    // In the instant before it was locked, another process may have cleared our file as left behind.
    alone = existsSync(own.path);
  } finally {
    if (!alone) own.remove();
  }
  return alone ? own.remove : attempt(root, name);
}

function stillLocked(name: string, holder: LockHolder): Error {
  return refusal({
    code: 'locked',
    file: `.badgewright/locks/${name}`,
    message: `Another Badgewright command (${describe(holder)}) is still working on this site.`,
    remedy: 'Wait for it to end, or stop it. If none is running, delete this folder.',
  });
}

/** For each lock, the end of the turn of this process's latest caller. */
const lastTurns = new Map<string, Promise<void>>();

/** Callers in one process go in the order in which they came. */
function joinQueue(key: string): { ahead: Promise<void> | undefined; leave: Release } {
  const ahead = lastTurns.get(key);
  let end: Release;
  const turn = new Promise<void>((done) => (end = done));
  lastTurns.set(key, turn);
  function leave(): void {
    if (lastTurns.get(key) === turn) lastTurns.delete(key);
    end();
  }
  return { ahead, leave };
}

/** Resolves to the function that releases the lock. A holder that asks again waits for itself, for ever. */
export async function acquireLock(
  root: string,
  name = 'content',
  options: LockOptions = {},
): Promise<Release> {
  const deadline = performance.now() + (options.patienceMs ?? 120_000);
  let listener = options.onWait;
  function announce(holder: LockHolder): void {
    listener?.(`Waiting for another Badgewright command (${describe(holder)}) to finish with this site.`);
    listener = undefined;
  }

  const { ahead, leave } = joinQueue(resolve(root, name));
  try {
    if (ahead) announce({ pid: process.pid });
    await ahead;
    let outcome;
    while (typeof (outcome = attempt(root, name)) !== 'function') {
      if (performance.now() >= deadline) throw stillLocked(name, outcome);
      announce(outcome);
      await sleep(20 + Math.random() * 100);
    }
    let unlock: Release | undefined = outcome;
    return () => {
      leave();
      // Only once, since the descriptor's number is soon another file's.
      unlock?.();
      unlock = undefined;
    };
  } catch (error) {
    leave();
    throw error;
  }
}

/** Read, decide and write inside `change`, so that no other command comes between. */
export async function withLock<T>(
  root: string,
  change: () => Promise<T> | T,
  name?: string,
  options?: LockOptions,
): Promise<T> {
  const release = await acquireLock(root, name, options);
  try {
    return await change();
  } finally {
    release();
  }
}
