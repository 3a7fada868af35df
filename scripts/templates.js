// The built-in templates and strings, made ready for plugins/site/pages/precompiled.ts.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import nunjucks from 'nunjucks';
import { filesIn, write } from './dist.js';

// Without the server's, which no build should have to load.
const textsIn = (folder, ending) =>
  filesIn(folder)
    .filter((file) => file.endsWith(ending) && !/^templates.(studio|service)/.test(file))
    .sort()
    .map((file) => [basename(file), readFileSync(file, 'utf8')]);

export async function compileTemplates() {
  const { digestOf, TEMPLATE_OPTIONS } = await import('../dist/site/pages/precompiled.js');
  const { Findings } = await import('../dist/content/files/findings.js');
  const { parseYaml } = await import('../dist/content/files/yaml.js');

  const env = new nunjucks.Environment([], { ...TEMPLATE_OPTIONS });
  const templates = textsIn('templates', '.njk').map(([name, text]) => {
    const wrapper = ([{ template }]) => `'${digestOf(text)}'() {\n${template}\n},\n`;
    return nunjucks.precompileString(text, { name, env, wrapper });
  });
  write('dist/precompiled/templates.cjs', `module.exports = {\n${templates.join('')}};\n`);

  // A file that does not parse is left out, so a build reads it and reports the fault with its line.
  const strings = textsIn('templates/strings', '.yaml').map(([name, text]) => [
    digestOf(text),
    parseYaml(name, text, new Findings())?.value,
  ]);
  write('dist/precompiled/strings.json', JSON.stringify(Object.fromEntries(strings)));
}
