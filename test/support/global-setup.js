import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Tests run the compiled command, as users do.
function compile() {
  execFileSync(process.execPath, ['scripts/compile.js'], { stdio: 'inherit' });
}

export default function setup(project) {
  compile();
  project.onTestsRerun(compile);

  // A worker is ended without notice, so its Chromium leaves a profile behind.
  const folder = mkdtempSync(join(tmpdir(), 'tests-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
