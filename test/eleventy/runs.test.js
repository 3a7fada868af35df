/** The ways to run Eleventy other than a plain build, and the commands beside it. */
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../../dist/library/issuing.js';
import { buildCommand, openWorkspace } from '../../dist/storage/index.js';
import { command, makeSite, repository, run, siteYaml } from '../support/site.js';
import { startNode } from '../support/watched.js';
import { eleventy, eleventyCommand, makeBlog, pluginUrl } from './blog.js';

test('dry runs from a program write nothing, with or without pages of the site’s own', async () => {
  const blog = makeBlog(
    {},
    {
      'eleventy.config.mjs': null,
      'pages/index.md': '{% badge "first-robot" %}',
      'empty/.keep': '',
      'dry.mjs': `
        import { existsSync } from 'node:fs';
        import Eleventy from '@11ty/eleventy';
        import badgewright from '${pluginUrl}';
        const config = (eleventy) => void eleventy.addPlugin(badgewright);
        const make = (input, options) => new Eleventy(input, '_site', { config, ...options });
        for (const input of ['pages', 'empty']) await make(input, { dryRun: true }).write();
        const later = make('empty');
        later.setDryRun(true);
        await later.write();
        const pages = await make('pages').toJSON();
        const written = () => ['_site', 'content/ledger.lock'].filter(existsSync);
        const dry = written();
        // A program's own flags are not Eleventy's.
        await make('empty').write();
        console.log(JSON.stringify({ pages, dry, real: written() }));`,
    },
  );
  const { stdout, stderr } = await run(process.execPath, ['dry.mjs', '--dryrun'], { cwd: blog.root });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toMatchObject({
    pages: [{ url: '/', content: expect.stringContaining('First Robot') }],
    dry: [],
    real: ['_site', 'content/ledger.lock'],
  });
});

test('the development server’s badges follow its path prefix and a port that moved', async () => {
  const busy = createServer().listen(0);
  onTestFinished(() => busy.close());
  await once(busy, 'listening');
  const blog = makeBlog({ layout: 'layouts/base.njk' });
  const server = startNode(blog, [
    eleventyCommand,
    '--serve',
    '--incremental',
    `--port=${busy.address().port}`,
  ]);
  const [, url, port] = await server.said(/Server at (http:\/\/localhost:(\d+)\/blog\/)/);
  expect(Number(port)).not.toBe(busy.address().port);

  const text = async (path) => (await fetch(url + path)).text();
  expect(JSON.parse(await text('club/awards/ada/assertion.json')).id).toBe(
    `${url}club/awards/ada/assertion.json`,
  );
  expect(await text('posts/news/')).toContain(`src="${url}club/awards/ada/badge.png"`);
  const page = await text('club/awards/ada/');
  for (const part of ['OUR BLOG', `href="${url}club/awards/ada/"`]) expect(page).toContain(part);
  expect(existsSync(blog.path('content/ledger.lock'))).toBe(false);
});

const configWith = (options, more = '') => `import badgewright from '${pluginUrl}';
export default (eleventy) => { eleventy.addPlugin(badgewright, ${JSON.stringify(options)}); ${more} };`;

test.each([
  [
    'a tag and a data file',
    '',
    { 'post.md': '---\ntags: badges\ntitle: mine\n---', '_data/badgewright.json': '"mine"' },
  ],
  [
    'its configuration',
    "eleventy.addCollection('badges', () => [{ data: { title: 'mine' } }]); eleventy.addGlobalData('badgewright', 'mine');",
    {},
  ],
])('a site keeps the names that it uses through %s, and is told', async (_, more, files) => {
  const site = makeSite({
    'eleventy.config.mjs': configWith({}, more),
    'index.njk': '{% for item in collections.badges %}{{ item.data.title }}{% endfor %} {{ badgewright }}',
    ...files,
  });
  const { stdout, stderr } = await eleventy(site, '--to=json');
  expect(JSON.parse(stdout).find(({ url }) => url === '/').content).toBe('mine mine');
  expect(stderr).toContain('collections.badges is your own');
  expect(stderr).toContain('data called "badgewright"');
});

test('after a build, the commands find the folders that only a configuration names', async () => {
  const site = makeSite({
    content: null,
    'src/club/site.yaml': siteYaml(),
    'src/club/badges/first.md': '---\nname: First\ndescription: The first.\n---\nDo it.\n',
    'index.md': 'Home',
    'own-name.mjs': configWith({ content: './src/club/', directory: 'elsewhere' }),
  });
  const { stderr } = await eleventy(site, '--config=own-name.mjs', '--output=dist');
  expect(stderr).toContain('Eleventy puts the badges at /elsewhere/');
  expect(openWorkspace({ root: site.root })).toMatchObject({ content: 'src/club', output: 'dist' });
  await expect(build(openWorkspace({ root: site.root }))).rejects.toThrow('would overwrite');

  const preview = startNode(site, [command, 'serve', '--port', '0']);
  const [, url] = await preview.said(/Server at (\S+)/);
  expect(await (await fetch(url)).text()).toContain('The first.');
  expect(preview.output()).toContain('npx @11ty/eleventy --serve');
  expect(site.read('dist/index.html')).toBe('<p>Home</p>\n');
});

test.each([
  [{ '.eleventy.js': '' }, 'npx @11ty/eleventy'],
  [{ 'eleventy.config.cjs': '', '_site/index.html': 'Home' }, 'npx @11ty/eleventy'],
  [
    { 'package.json': '{"scripts": {"start": "eleventy --serve", "site": "eleventy --config=x.js"}}' },
    'npm run site',
  ],
])('a fresh clone with %j is not built alone', async (files, next) => {
  const site = makeSite(files);
  const before = site.files();
  await expect(build(openWorkspace({ root: site.root }))).rejects.toThrow(`Run "${next}"`);
  expect(site.files()).toEqual(before);
});

test('embedded badges can be built alone into another folder, unless it has a home page', async () => {
  const site = makeSite({ 'eleventy.config.js': '', 'dist/index.html': 'Home' });
  const into = (output) => build(openWorkspace({ root: site.root, output }));
  await expect(into('dist')).rejects.toThrow('would overwrite');
  expect(await into('_site-former')).toMatchObject({ awards: 1 });
  expect(await into('_site-former')).toMatchObject({ written: 0 });
});

test('this repository’s example is built alone, although it has an Eleventy configuration', () => {
  expect(buildCommand(openWorkspace({ root: repository }))).toBe('badgewright build');
});
