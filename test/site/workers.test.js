import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { command, copyExample, makeSite, outputHashes, run } from '../support/site.js';

const preload = ['--import', new URL('cores.js', import.meta.url).href];
const build = (site, CORES) =>
  run(process.execPath, [...preload, command, 'build'], { cwd: site.root, env: { CORES } });

const entries = Array.from({ length: 1000 }, (_, n) => `  - {id: n${n}, email: n${n}@example.org}\n`);
const many = {
  'content/awards/many.yaml': `badge: first-robot\nissued: 2025-05-04\nawards:\n${entries.join('')}`,
};

test("a worker writes the main thread's bytes, with the issuer's own template and files", async () => {
  const site = copyExample('https://badges.example.org/club/').write({
    ...many,
    'content/.gitattributes': null,
    'templates/layout.njk': '{{ [site, badge, award] | dump }}{% block main %}{% endblock %}',
    'public/awards/n7/index.html': 'Ours',
  });
  for (const flags of [[], ['--type', 'rsa'], ['--type', 'p256']])
    expect(await site.call(['keys', 'new', ...flags])).toMatchObject({ status: 0 });

  expect(await build(site, '2')).toMatchObject({ status: 0, stderr: 'worker ended\n'.repeat(2) });
  expect(site.read('_site/awards/n7/index.html')).toBe('Ours');
  expect((await build(site, '2')).stdout).toContain('(0 files written');

  const byWorker = outputHashes(site);
  const redone = readdirSync(site.path('_site/awards')).filter((id) => !/^n\d\d+$/.test(id));
  site.write(Object.fromEntries(redone.map((id) => [`_site/awards/${id}`, null])));
  expect(await build(site, '1')).toMatchObject({ status: 0, stderr: '' });
  expect(outputHashes(site)).toEqual(byWorker);
}, 300_000);

test('a small site starts no worker', async () => {
  expect(await build(makeSite(), '8')).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  [
    'a template that fails for one award',
    { 'templates/award.njk': "{{ missing() if award.id == 'n100' }}" },
    /templates\/award\.njk.*Unable to call `missing`/,
  ],
  ['a file that cannot be written', { '_site/awards/n100': 'In the way' }, /awards.n100.*\nCheck the path/],
])('%s is reported from a worker, and the output stays marked as unfinished', async (_, files, message) => {
  const site = makeSite({ ...many, ...files });
  const { status, stderr } = await build(site, '2');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^worker ended\n/);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(site.files('_site')).toContain('BUILD-UNFINISHED.txt');
});
