/** Tells the process that wrote a lock file from a later one with the same id. In doubt, it is the same. */
import { readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { basename } from 'node:path';

/** File times are coarse, and clocks get corrected. */
const CLOCK_SLACK_MS = 5000;

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Zero, the earliest that it can be, on systems without /proc. */
function msFromBootToStart(pid: number): number {
  if (process.platform !== 'linux') return 0;
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  // The 22nd field, in hundredths of a second. The second, in brackets, may hold spaces.
  return Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[19]) * 10;
}

function startedAfter(pid: number, file: string): boolean {
  const started = Date.now() - uptime() * 1000 + msFromBootToStart(pid);
  return started > statSync(file).mtimeMs + CLOCK_SLACK_MS;
}

function hasOpen(pid: number, file: string): boolean {
  const { dev, ino } = statSync(file);
  return readdirSync(`/proc/${pid}/fd`).some((descriptor) => {
    const open = statSync(`/proc/${pid}/fd/${descriptor}`, { throwIfNoEntry: false });
    return open?.dev === dev && open.ino === ino;
  });
}

function isNode(pid: number): boolean {
  const [program = ''] = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
  return basename(program).startsWith('node');
}

const worksIn = (pid: number, folder: string): boolean =>
  readlinkSync(`/proc/${pid}/cwd`) === realpathSync(folder);

/** Undefined if the system will not say, as of another user's process. */
function ask(question: () => boolean): boolean | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}

/** `workingFolder` is for a file of version 0.1.0, which does not keep it open but always runs in the site's root. */
export function mayHold(pid: number, file: string, workingFolder?: string): boolean {
  if (!exists(pid)) return false;
  const onLinux = process.platform === 'linux';
  const open = onLinux && workingFolder === undefined ? ask(() => hasOpen(pid, file)) : undefined;
  if (open !== undefined) return open;
  const signs = [() => pid !== process.pid, () => !startedAfter(pid, file)];
  if (onLinux) signs.push(() => isNode(pid));
  if (onLinux && workingFolder !== undefined) signs.push(() => worksIn(pid, workingFolder));
  return signs.every((sign) => ask(sign) !== false);
}
