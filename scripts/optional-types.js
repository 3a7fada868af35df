// Run on a folder of declarations. A few of them name types of Node or of a development package, which would add
// 5 MB to every install. Marked so, they are used where a project has them, and are `any` where it has not.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder = 'dist'] = process.argv.slice(2);
const optional = /(?<!@ts-ignore\n)^(?!\s*\/?\*).*(['"](node:|json-schema-to-ts)|\bBuffer\b)/gm;

for (const name of readdirSync(folder, { recursive: true })) {
  if (!name.endsWith('.d.ts')) continue;
  const path = join(folder, name);
  writeFileSync(path, readFileSync(path, 'utf8').replace(optional, '// @ts-ignore\n$&'));
}
