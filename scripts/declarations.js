// Makes a folder of declarations small enough to ship.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [folder = 'dist'] = process.argv.slice(2);
const manifest = readFileSync(join(import.meta.dirname, '../package.json'), 'utf8');

// A few name types of Node or of a development package, which would add 5 MB to every install. Marked so, they are
// used where a project has them, and are `any` where it has not.
const optional = /(?<!@ts-ignore\n)^(?!\s*\/?\*).*(['"](node:|json-schema-to-ts)|\bBuffer\b)/gm;

const reached = new Set(
  [...manifest.matchAll(/"\.\/dist\/(.+\.d\.ts)"/g)].map(([, name]) => join(folder, name)),
);
for (const path of reached) {
  const text = readFileSync(path, 'utf8');
  writeFileSync(path, text.replace(optional, '// @ts-ignore\n$&'));
  for (const [, stem] of text.matchAll(/['"](\.[^'"]+)\.ts['"]/g)) {
    const imported = join(dirname(path), `${stem}.d.ts`);
    if (existsSync(imported)) reached.add(imported);
  }
}

// No export leads to the others.
for (const path of readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
