import { execFileSync } from 'node:child_process';

// Tests run the compiled command, as users do.
export default function compile() {
  execFileSync(process.execPath, ['scripts/compile.js'], { stdio: 'inherit' });
}
