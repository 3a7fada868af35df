import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { SHORT_LIVED } from './site.js';

/** Starts Node in a folder, for a test that acts on what the process says while it runs. */
export function startNode({ root }, args, env) {
  const child = spawn(process.execPath, [SHORT_LIVED, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const heard = { stdout: '', stderr: '' };
  for (const name of Object.keys(heard)) child[name].on('data', (data) => (heard[name] += data));
  const output = () => heard.stdout + heard.stderr;
  let over = false;
  const ended = once(child, 'close').then(([status, signal]) => {
    over = true;
    return { status: status ?? signal, ...heard };
  });
  return {
    child,
    ended,
    output,
    /** Resolves to the match, and fails if the process ends without one. */
    async said(pattern) {
      await vi.waitUntil(() => over || pattern.test(output()), { timeout: 120_000 });
      if (!pattern.test(output())) throw new Error(`It ended without saying ${pattern}:\n${output()}`);
      return pattern.exec(output());
    },
    /** Lets a process go on that is blocked in reading its input. */
    resume: () => child.stdin.end('\n'),
  };
}
