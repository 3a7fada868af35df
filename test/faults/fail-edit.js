/**
 * Preloaded into a command. `EDIT_FAULT=kill:3` kills it in its third change to the disk, and `full:3` fills the
 * disk from there on; either does half of that change first. `EDIT_LOG` names a file that lists the changes.
 */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';

let kind, moment, changes, busy;

function begin() {
  [kind, moment] = (process.env.EDIT_FAULT ?? 'none:Infinity').split(':');
  [changes, busy] = [[], false];
}

function end() {
  busy = true;
  if (process.env.EDIT_LOG) fs.writeFileSync(process.env.EDIT_LOG, JSON.stringify(changes));
}

const halves = {
  writeFileSync: (file, data) => fs.writeFileSync(file, data.slice(0, data.length / 2)),
  rmSync(path) {
    const [first] = fs.statSync(path).isDirectory() ? fs.readdirSync(path).sort() : [];
    if (first) fs.rmSync(join(path, first), { recursive: true });
  },
};

const isChange = {
  writeFileSync: () => true,
  renameSync: () => true,
  fsyncSync: () => true,
  mkdirSync: (path) => !fs.existsSync(path),
  rmSync: (path) => fs.existsSync(path),
};

function strike(name, args) {
  if (kind === 'full' && name === 'rmSync') return;
  halves[name]?.(...args);
  if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
  const syscall = name.replace(/(File)?Sync/, '');
  throw Object.assign(new Error(`ENOSPC: no space left on device, ${syscall}`), { code: 'ENOSPC', syscall });
}

for (const name of Object.keys(isChange)) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (busy || !isChange[name](...args)) return original(...args);
    busy = true;
    try {
      if (changes.push(`${name} ${args[0]}`) >= Number(moment)) strike(name, args);
      return original(...args);
    } finally {
      busy = false;
    }
  };
}
syncBuiltinESMExports();

begin();
// A warm process announces each of its runs.
process.on('run-begins', begin).on('run-ends', end).on('exit', end);
