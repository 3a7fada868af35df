import { spawnSync } from 'node:child_process';

export const reportMemory = `data:text/javascript,process.on('exit',()=>console.error('maxRSS',process.resourceUsage().maxRSS))`;

/** The peak that `reportMemory` printed. */
export const megabytesIn = (stderr) => (Number([...stderr.matchAll(/maxRSS (\d+)/g)].at(-1)[1]) * 1024) / 1e6;

/** Wall time in seconds. Earlier runs' writes are flushed first, so that no run pays for another. */
export function time(program, args, options) {
  spawnSync('sync');
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    // Node reads such a file at each start, which is the machine's cost and not the command's.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    ...options,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return { seconds, stdout, stderr };
}

/** Also gives the peak memory in MB, which includes worker threads. */
export function timeNode(args, options) {
  const { seconds, stderr } = time(process.execPath, ['--import', reportMemory, ...args], options);
  return { seconds, megabytes: megabytesIn(stderr) };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
