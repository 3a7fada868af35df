import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Tests run the compiled command, as users do.
function compile() {
  execFileSync(process.execPath, ['scripts/compile.js'], { stdio: 'inherit' });
}

/** Linux's disk in memory, if it has room and lets programs run: saving a file there waits for nothing. */
function memoryDisk() {
  if (process.env.TMPDIR || process.platform !== 'linux') return undefined;
  const mount = /^\S+ \/dev\/shm tmpfs rw.*/m.exec(readFileSync('/proc/mounts', 'utf8'));
  if (!mount || mount[0].includes('noexec')) return undefined;
  const { bavail, bsize } = statfsSync('/dev/shm');
  return bavail * bsize > 4e9 ? '/dev/shm' : undefined;
}

export default function setup(project) {
  compile();
  project.onTestsRerun(compile);

  // Node parses these at each start, and no test reaches a host that they vouch for.
  delete process.env.NODE_EXTRA_CA_CERTS;

  // A worker is ended without notice, so its Chromium leaves a profile behind.
  const folder = mkdtempSync(join(memoryDisk() ?? tmpdir(), 'tests-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
