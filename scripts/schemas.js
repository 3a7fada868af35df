// The content schemas, as files for editors and as validators for plugins/content/schemas/validate.ts.
import { _, Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { write } from './dist.js';

export async function compileSchemas() {
  const { contentSchemas } = await import('../dist/content/schemas/all.js');
  const { editorSchemas } = await import('../dist/content/schemas/for-editors.js');
  const { formatChecks } = await import('../dist/content/schemas/formats.js');

  for (const [name, schema] of Object.entries(editorSchemas)) {
    write(`dist/schemas/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }

  const ajv = new Ajv({
    allErrors: true,
    // We word each error ourselves, from its value and its schema.
    verbose: true,
    messages: false,
    keywords: ['shorthand', 'commas'],
    formats: formatChecks,
    code: { source: true, formats: _`formats` },
  });
  for (const [name, schema] of Object.entries(contentSchemas)) {
    // The formats are our own functions, so whoever loads a validator hands them in.
    const code = standaloneCode(ajv, ajv.compile(schema));
    write(
      `dist/precompiled/validators/${name}.cjs`,
      `module.exports = (formats) => {\nconst module = {};\n${code}\nreturn module.exports;\n};\n`,
    );
  }
}
