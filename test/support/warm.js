/** Loading Node, Eleventy and sharp is nine tenths of a small build, so processes that have done it are kept. */
import { fork } from 'node:child_process';
import { join } from 'node:path';

const KEPT = 2;
/** The idle processes, by the `NODE_OPTIONS` that they were started with. */
const pools = new Map();
// Fewer collections of short-lived objects.
const execArgv = ['--max-semi-space-size=64', '--min-semi-space-size=32'];

function start(command, NODE_OPTIONS) {
  const stdio = ['ignore', 'ignore', 'inherit', 'ipc'];
  return fork(join(import.meta.dirname, 'warm-process.js'), [command], {
    execArgv,
    stdio,
    env: { ...process.env, NODE_OPTIONS },
  });
}

export async function runWarm(command, args, cwd, env) {
  const options = env?.NODE_OPTIONS ?? process.env.NODE_OPTIONS;
  const idle = pools.get(options) ?? pools.set(options, []).get(options);
  const child = idle.pop() ?? start(command, options);
  const { status, stdout, stderr } = await new Promise((resolve, reject) => {
    const died = (code, signal) =>
      reject(new Error(`"${args.join(' ')}" ended its process: ${code ?? signal}`));
    child.once('exit', died).once('message', (result) => {
      child.off('exit', died);
      resolve(result);
    });
    child.send({ cwd, args, env });
  });
  if (idle.length < KEPT) idle.push(child);
  else child.disconnect();
  return { status, stdout, stderr, output: stdout + stderr };
}
