import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commands } from '../../plugins/cli/commands.ts';
import { makeFolder, makeSite } from '../support/site.js';

test.each(Object.keys(commands))('%s has --help', async (name) => {
  const { status, stdout } = await makeFolder().call([...name.split(' '), '--help']);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: badgewright ${name}`)]);
});

test('--help loads no library and no command', async () => {
  const folder = makeFolder({
    'hooks.mjs':
      "import { writeSync } from 'node:fs';\nexport const load = (url, context, next) => (writeSync(2, `${url}\\n`), next(url, context));",
    'preload.mjs': "import { register } from 'node:module';\nregister('./hooks.mjs', import.meta.url);",
  });
  const { stderr } = await folder.run(['--help'], { env: { NODE_OPTIONS: '--import ./preload.mjs' } });
  const loaded = stderr.match(/^file:.*$/gm);
  expect(loaded.filter((url) => url.includes('node_modules'))).toEqual([]);
  // The compiler names each source file in the chunk that holds it.
  const code = loaded.map((url) => readFileSync(new URL(url), 'utf8')).join('\n');
  expect([...new Set(code.match(/(?<=^\/\/ plugins\/).*$/gm))].sort()).toEqual([
    'cli/command.ts',
    'cli/commands.ts',
    'cli/main.ts',
    'storage/problems.ts',
  ]);
});

test.each([
  [['biuld'], 'Did you mean "build"?'],
  [['check', '--jsno'], '--jsno'],
  [['check', 'extra'], 'Unexpected argument "extra"'],
])('wrong usage %j exits with 2 and says why', async (args, words) => {
  expect(await makeFolder().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test('check writes nothing, and gives its problems as JSON', async () => {
  const site = makeSite();
  const before = site.files();
  expect((await site.call(['check'])).status).toBe(0);
  expect(site.files()).toEqual(before);
  expect(existsSync(site.path('_site'))).toBe(false);

  site.write({ 'content/awards/bad.yaml': '\n- {badge: first-robot, issued: 2026-01-01, email: nobody}\n' });
  const { status, stdout } = await site.call(['check', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    problems: [{ file: 'content/awards/bad.yaml', line: 2 }],
  });
});
