/**
 * Preloaded into a command. `PAUSE_AT` is a pattern for `<fs function> <path>`: after the first such call, the process
 * says "paused" and blocks until it gets input. `READ_ONLY` is a folder in which every change fails, even for root.
 * `NO_OS_LOCKS` hides the library for them, as on a platform that it has no binary for.
 */
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';

const { PAUSE_AT, READ_ONLY, NO_OS_LOCKS } = process.env;
let pauseAt = PAUSE_AT && new RegExp(PAUSE_AT);

const isChange = {
  writeFileSync: () => true,
  renameSync: () => true,
  openSync: (_, flags = 'r') => flags !== 'r',
  mkdirSync: (path) => !fs.existsSync(path),
  rmSync: (path) => fs.existsSync(path),
  readdirSync: () => false,
};

for (const name of Object.keys(isChange)) {
  const original = fs[name];
  fs[name] = (...args) => {
    const path = resolve(String(args[0]));
    if (READ_ONLY && typeof args[0] === 'string' && path.startsWith(READ_ONLY) && isChange[name](...args)) {
      // As Node does on a real read-only disk.
      const code = name === 'mkdirSync' && args[1]?.recursive ? 'ENOENT' : 'EROFS';
      throw Object.assign(new Error(`${code}: ${path}`), { code, syscall: name });
    }
    const result = original(...args);
    if (pauseAt?.test(`${name} ${path}`)) {
      pauseAt = undefined;
      fs.writeSync(2, 'paused\n');
      fs.readSync(0, Buffer.alloc(1));
    }
    return result;
  };
}
syncBuiltinESMExports();

if (NO_OS_LOCKS) {
  const { require } = Module.prototype;
  Module.prototype.require = function (name) {
    if (name === 'fs-native-extensions') throw new Error('Cannot find addon');
    return require.call(this, name);
  };
}
