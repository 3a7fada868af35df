/** A build is held at a chosen moment while another command runs. */
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, makeFolder, makeSite, outputHashes, repository } from '../support/site.js';
import { startNode } from '../support/watched.js';

const preload = ['--import', new URL('interfere.js', import.meta.url).href];
const eleventy = join(repository, 'node_modules/@11ty/eleventy/cmd.cjs');
const WRITING = 'writeFileSync .*BUILD-UNFINISHED';
const built = await makeSite().build();

function copyOfBuilt(files = {}) {
  const site = makeFolder();
  cpSync(built.root, site.root, { recursive: true });
  return site.write(files);
}

const showingName = (site) => site.files().filter((file) => site.read(file).includes('Ada Example'));

async function paused(site, args, env) {
  const build = startNode(site, [...preload, ...args], env);
  await build.said(/paused/);
  return build;
}

/** Runs a command that has to wait for the paused build, then lets both end. */
async function overlap(site, build, args) {
  const other = startNode(site, [command, ...args]);
  await other.said(/Waiting/);
  build.resume();
  expect([await build.ended, await other.ended]).toMatchObject([{ status: 0 }, { status: 0 }]);
}

test.each([
  ['--frozen', 'writing', WRITING],
  ['--frozen', 'filling its cache', 'writeFileSync .*cache'],
  ['--url=http://localhost:8080/', 'writing', WRITING],
])('an award stays erased though build %s was %s', async (flag, _, PAUSE_AT) => {
  const site = copyOfBuilt({ '.badgewright': null });
  await overlap(site, await paused(site, [command, 'build', flag], { PAUSE_AT }), ['erase', 'ada']);
  expect(showingName(site)).toEqual([]);
});

test('two builds into one folder take turns', async () => {
  const site = copyOfBuilt();
  const preview = [command, 'build', '--url', 'http://localhost:8080/', '--output', 'out'];
  const first = await paused(site, preview, { PAUSE_AT: WRITING });
  await overlap(site, first, ['build', '--frozen', '--output', 'out']);
  expect(outputHashes(site, 'out')).toEqual(outputHashes(built));
});

/** An Eleventy site that pauses after the plugin has read the content, and before any page is written. */
const surrounding = (options, page) => ({
  _site: null,
  'pages/index.md': page,
  'eleventy.config.mjs': `
    import { readSync, writeSync } from 'node:fs';
    import badgewright from '${new URL('../../dist/index.js', import.meta.url)}';
    export const config = { dir: { input: 'pages' } };
    export default function (eleventy) {
      eleventy.addPlugin(badgewright, ${JSON.stringify(options)});
      eleventy.addTransform('pause', (html) => {
        writeSync(2, 'paused');
        readSync(0, Buffer.alloc(1));
        return html;
      });
    }`,
});

async function between(site, args) {
  const build = await paused(site, [eleventy]);
  expect(await site.call(args)).toMatchObject({ status: 0 });
  build.resume();
  return build.ended;
}

test('a frozen Eleventy build does not write an award that was erased after it read it', async () => {
  const site = copyOfBuilt(surrounding({ frozen: true }, 'Welcome'));
  expect(await between(site, ['erase', 'ada'])).toMatchObject({ status: 0 });
  expect(site.json('_site/awards/ada/assertion.json').revoked).toBe(true);
  expect(showingName(site)).toEqual([]);
});

test('a preview shows a revocation that was made after it read the award', async () => {
  const site = copyOfBuilt(surrounding({ url: 'http://localhost:8080/' }, 'Welcome'));
  expect(await between(site, ['revoke', 'ada'])).toMatchObject({ status: 0 });
  expect(site.json('_site/awards/ada/assertion.json').revoked).toBe(true);
});

test("the surrounding site's own page does not keep an award that was erased meanwhile", async () => {
  const site = copyOfBuilt(surrounding({}, '{% award "ada" %}'));
  const { status, stderr } = await between(site, ['erase', 'ada']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/index\.html.*Run the build again/s)]);
  expect(showingName(site)).toEqual([]);
});

const frozenInto = (output) => [command, 'build', '--frozen', '--output', output.root];

test.each([
  ['a fresh clone', { '.badgewright': null }],
  ['one with an outdated cache', { '.badgewright/cache/build/outdated': '' }],
])('a frozen build works in a read-only checkout: %s', async (_, files) => {
  const [site, output] = [copyOfBuilt(files), makeFolder()];
  const build = startNode(site, [...preload, ...frozenInto(output)], { READ_ONLY: realpathSync(site.root) });
  expect(await build.ended).toMatchObject({ status: 0, stderr: '' });
  expect(outputHashes(output, '.')).toEqual(outputHashes(built));
});

test('a build that cannot lock the checkout writes again when its owner erases meanwhile', async () => {
  const [site, output] = [copyOfBuilt({ _site: null }), makeFolder()];
  const build = await paused(site, frozenInto(output), {
    READ_ONLY: realpathSync(site.root),
    PAUSE_AT: WRITING,
  });
  expect(await site.call(['erase', 'ada'])).toMatchObject({ status: 0 });
  build.resume();
  expect(await build.ended).toMatchObject({ status: 0 });
  expect(showingName(output)).toEqual([]);
  expect(existsSync(output.path('awards/ada/badge.png'))).toBe(false);
});

test('a running preview drops an award that is erased while it writes', async () => {
  const site = copyOfBuilt({ _site: null });
  const server = await paused(site, [command, 'serve', '--port', '0'], { PAUSE_AT: WRITING });
  const erase = startNode(site, [command, 'erase', 'ada']);
  await erase.said(/Waiting/);
  server.resume();
  expect(await erase.ended).toMatchObject({ status: 0 });
  const [, url] = await server.said(/Server at (\S+)/);
  const page = async () => (await fetch(`${url}awards/ada/`)).text();
  await expect.poll(page, { timeout: 60_000 }).toContain('no longer published');
  expect(showingName(site)).toEqual([]);
});

test('a signed site builds in a read-only checkout', async () => {
  const [site, output] = [copyOfBuilt(), makeFolder()];
  await site.call(['keys', 'new']);
  (await site.build()).write({ '.badgewright/cache': null });
  const build = startNode(site, [...preload, ...frozenInto(output)], { READ_ONLY: realpathSync(site.root) });
  expect(await build.ended).toMatchObject({ status: 0 });
  expect(outputHashes(output, '.')).toEqual(outputHashes(site));
});
