/** Runs the command's entry file once for each message. All that it imports stays loaded between runs. */
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';

const [node, , command] = process.argv;
const inherited = { ...process.env };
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
process.on('message', async ({ cwd, args, env }) => {
  printed = { stdout: '', stderr: '' };
  process.chdir(cwd);
  process.argv = [node, command, ...args];
  Object.assign(process.env, env);
  process.emit('run-begins');
  await import(`${pathToFileURL(command)}?run=${++runs}`);
  process.emit('run-ends');
  for (const name of Object.keys(env ?? {}))
    if (name in inherited) process.env[name] = inherited[name];
    else delete process.env[name];
  process.stdout.removeAllListeners('error');
  // Windows cannot remove a folder that a process stands in.
  process.chdir(tmpdir());
  process.send({ status: process.exitCode, ...printed });
  process.exitCode = undefined;
});
