// The content schemas: as files for editors, and as validators that a build need not compile.
import { existsSync } from 'node:fs';
import { write } from './dist.js';

export async function compileSchemas() {
  const { editorSchemas } = await import('../../dist/content/schemas/index.js');
  for (const [name, schema] of Object.entries(editorSchemas)) {
    write(`dist/schemas/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
  if (!existsSync('plugins/content/schemas/standalone.ts')) return;
  const { compiledValidators } = await import('../../dist/content/schemas/standalone.js');
  write('dist/content/schemas/validators.cjs', compiledValidators());
}
