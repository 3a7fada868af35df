/** The manual's examples and those on the functions, run as a user of the package would. */
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as content from '../../dist/library/content.js';
import * as issuing from '../../dist/library/issuing.js';
import { startHost } from '../support/server.js';
import { installed, makeSite, repository, run } from '../support/site.js';
import { earningFiles } from './site.js';

const library = { ...issuing, ...content };
const functions = Object.keys(library).filter((name) => /^[a-z]/.test(name));
const manual = readFileSync(join(repository, 'docs/library.md'), 'utf8');

function asUser(files) {
  const site = makeSite(files);
  mkdirSync(site.path('node_modules'));
  symlinkSync(repository, site.path('node_modules/badgewright'), 'junction');
  return run(process.execPath, ['main.mjs'], { cwd: site.root });
}

test('the examples in the manual print what their comments say, and nothing else is printed', async () => {
  const blocks = [...manual.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
  const files = blocks.map((code, index) => [`${index}.mjs`, `${code}globalThis.workspace = workspace;`]);
  const main = files.map(([name]) => `await import('./${name}');`).join('\n');
  const expected = [...manual.matchAll(/console\.log.*; \/\/ (.*\n)/g)].map(([, line]) => line);
  expect(expected).toHaveLength(4);
  expect(await asUser({ ...Object.fromEntries(files), 'main.mjs': main })).toMatchObject({
    status: 0,
    output: expected.join(''),
  });
});

test('the manual names every function', () => {
  expect(functions.filter((name) => !new RegExp(`\\b${name}[\`(]`).test(manual))).toEqual([]);
});

test('importing loads no heavy library', async () => {
  const { status, stderr } = await asUser({
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));`,
    'main.mjs': `(await import('node:module')).register('./hooks.mjs', import.meta.url);
      await import('badgewright/issuing');
      await import('badgewright/content');`,
  });
  const packages = new Set(stderr.match(/(?<=node_modules\/)[^/]+/g));
  expect([status, packages.has('yaml')]).toEqual([0, true]);
  expect(['sharp', 'nodemailer', '@11ty', 'jsonld', 'nunjucks'].filter((name) => packages.has(name))).toEqual(
    [],
  );
});

const sources = readdirSync(join(repository, 'plugins'), { recursive: true })
  .filter((file) => /^(library|issuing|scaffold|storage)\b.*\.ts$/.test(file))
  .map((file) => readFileSync(join(repository, 'plugins', file), 'utf8'))
  .join('\n');

test.each(functions)('%s has an example that runs', async (name) => {
  const pattern = `@example\n((?: \\* .*\n)+) \\*/\nexport (?:async )?(?:function|const) ${name}\\b`;
  const example = new RegExp(pattern).exec(sources)?.[1].replace(/^ \* /gm, '');
  expect(example).toContain(name);

  const url = name === 'doctor' ? (await startHost()).url : undefined;
  const { workspace } = makeSite({ ...installed, ...earningFiles }, url);
  const evidence = [{ url: 'https://example.org/work', reflection: 'Mine.' }];
  const applications = ['lin', 'mo'].map((who) => ({
    badge: 'mentor',
    email: `${who}@example.org`,
    evidence,
  }));
  const { added } = await issuing.addSubmissions(workspace, applications);
  await issuing.flagSubmission(workspace, added[0].id);
  const scope = { ...library, workspace };
  const call = new Function(...Object.keys(scope), `return (async () => { { ${example} } })();`);
  await call(...Object.values(scope));
});
