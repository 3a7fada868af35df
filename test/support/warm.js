/** Loading Node, Eleventy and sharp is nine tenths of a small build, so processes that have done it are kept. */
import { fork } from 'node:child_process';
import { join } from 'node:path';

const KEPT = 2;
const idle = [];

function start(command) {
  const stdio = ['ignore', 'ignore', 'inherit', 'ipc'];
  return fork(join(import.meta.dirname, 'warm-process.js'), [command], { execArgv: [], stdio });
}

export async function runWarm(command, args, cwd) {
  const child = idle.pop() ?? start(command);
  const { status, stdout, stderr } = await new Promise((resolve, reject) => {
    const died = (code, signal) =>
      reject(new Error(`"${args.join(' ')}" ended its process: ${code ?? signal}`));
    child.once('exit', died).once('message', (result) => {
      child.off('exit', died);
      resolve(result);
    });
    child.send({ cwd, args });
  });
  if (idle.length < KEPT) idle.push(child);
  else child.disconnect();
  return { status, stdout, stderr, output: stdout + stderr };
}
