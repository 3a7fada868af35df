// The content schemas, as files for editors.
import { write } from './dist.js';

export async function compileSchemas() {
  const { editorSchemas } = await import('../dist/content/schemas/for-editors.js');
  for (const [name, schema] of Object.entries(editorSchemas)) {
    write(`dist/schemas/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}
