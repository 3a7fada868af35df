/** Runs the command's entry file once for each message. All that it imports stays loaded between runs. */
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';

const [node, , command] = process.argv;
let runs = 0;
let printed;

for (const name of ['stdout', 'stderr']) {
  process[name].write = (chunk, ...rest) => {
    printed[name] += Buffer.from(chunk).toString();
    rest.find((argument) => typeof argument === 'function')?.();
    return true;
  };
}

process.on('disconnect', () => process.exit());
process.on('message', async ({ cwd, args }) => {
  printed = { stdout: '', stderr: '' };
  process.chdir(cwd);
  process.argv = [node, command, ...args];
  await import(`${pathToFileURL(command)}?run=${++runs}`);
  process.stdout.removeAllListeners('error');
  // Windows cannot remove a folder that a process stands in.
  process.chdir(tmpdir());
  process.send({ status: process.exitCode, ...printed });
  process.exitCode = undefined;
});
