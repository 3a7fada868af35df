import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { delimiter } from 'node:path';
import yaml from 'js-yaml';
import sharp from 'sharp';
import { parse as parseToml } from 'smol-toml';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { hostLimitWarnings } from '../../plugins/formats/hosts.ts';
import { gitOrigin, installsAnywhere } from '../../plugins/scaffold/dependency.ts';
import { init } from '../../plugins/scaffold/site.ts';
import { slugFor } from '../../plugins/issuing/badges/slug.ts';
import {
  command,
  installed,
  makeFolder,
  makeSite,
  outputHashes,
  run,
  SHORT_LIVED,
  siteYaml,
} from '../support/site.js';

describe('init in an empty folder', () => {
  let site, result;
  beforeAll(async () => {
    site = makeFolder();
    result = await site.run(['init', '--name', 'Club: #1 %url%'], { env: { TZ: 'Asia/Tokyo' } });
  });

  test('writes a preview with one badge and no earner, and says how to publish it', async () => {
    expect(result.output).toContain('set "url" in content/site.yaml');
    const catalog = await loadCatalog(site.root);
    expect(catalog).toMatchObject({ awards: [], warnings: [], badges: [{ slug: 'first-badge' }] });
    expect(catalog.site).toMatchObject({
      preview: true,
      timezone: 'Asia/Tokyo',
      issuer: { name: 'Club: #1 %url%' },
    });
    expect(catalog.site.idSeed).toMatch(/^[0-9a-f]{32}$/);
  });

  test('depends on a packed copy that has the command, its types and the starter files', () => {
    const file = site.json('package.json').dependencies.badgewright.replace('file:', '');
    const names = execFileSync('tar', ['-tzf', file], { cwd: site.root, encoding: 'utf8' }).split(/\r?\n/);
    expect(names).toEqual(
      expect.arrayContaining([
        'package/dist/cli/main.js',
        'package/dist/index.d.ts',
        'package/templates/starter/gitignore',
      ]),
    );
  });

  test('changes nothing the second time', async () => {
    const before = outputHashes(site, '.');
    expect(JSON.parse((await site.call(['init', '--json'])).stdout)).toMatchObject({
      created: [],
      byHand: [],
    });
    expect(outputHashes(site, '.')).toEqual(before);
  });

  test('has a commented award list that works once uncommented', async () => {
    const list = site.read('content/awards/by-hand.yaml').split('\n\n').at(-1).replace(/^# /gm, '');
    site.write({ 'content/awards/by-hand.yaml': list });
    expect((await loadCatalog(site.root)).awards).toHaveLength(2);
  });
});

test('init in an existing site adds only what is missing, and says what to do by hand', () => {
  const site = makeSite({ ...installed, '.gitignore': '/node_modules\r\n', '.gitlab-ci.yml': 'mine: {}' });
  const before = outputHashes(site, '.');
  const { created, byHand } = init(site.workspace, { host: 'gitlab', url: 'https://new.example.org/' });
  expect(created).toEqual(['README.md']);
  expect(outputHashes(site, '.')).toMatchObject(before);
  expect(byHand.join('\n')).toMatch(
    /badgewright move[^]*host: gitlab[^]*line: _site\/[^]*\.gitlab-ci\.yml differs/,
  );
});

test.each([
  ['--url', 'example.org'],
  ['--host', 'geocities'],
  ['--email', 'nobody'],
  ['--name', ' '],
])('init %s "%s" is refused, and nothing is written', async (flag, value) => {
  const folder = makeFolder();
  expect(await folder.call(['init', flag, value])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${flag} takes`),
  });
  expect(folder.files()).toEqual([]);
});

const commit = `#${'a'.repeat(40)}`;
test.each([
  ['git+https://git.example.org/b.git', `git+https://git.example.org/b.git${commit}`],
  ['git+ssh://git@github.com/example/b.git', `git+https://github.com/example/b.git${commit}`],
  ['git+ssh://git@git.example.org/b.git', undefined],
  ['git+https://me:secret@git.example.org/b.git', undefined],
  ['git+http://127.0.0.1:3000/b.git', undefined],
  ['git+file:///b', undefined],
])('a copy installed from %s is pinned as %s', (url, expected) => {
  const lock = { packages: { 'node_modules/badgewright': { resolved: url + commit } } };
  const folder = makeFolder({ 'node_modules/.package-lock.json': JSON.stringify(lock) });
  expect(gitOrigin(folder.path('node_modules/badgewright'))).toBe(expected);
});

test.each([
  ['file:../b.tgz', false],
  ['git+file:///b', false],
  ['file:vendor/gone.tgz', false],
  ['file:vendor/b.tgz', true],
])('a host can install %s: %s', (badgewright, expected) => {
  const folder = makeFolder({
    'package.json': JSON.stringify({ dependencies: { badgewright } }),
    'vendor/b.tgz': '',
  });
  expect(installsAnywhere(folder.root)).toBe(expected);
});

describe.skipIf(process.platform === 'win32')('deployment files', () => {
  const wellKnown = { 'public/.well-known/example.txt': 'kept' };
  // test/install runs the real npm. Here it does nothing, and npx runs this checkout's command.
  const tools = makeFolder({
    npm: '#!/bin/sh\n',
    npx: `#!/bin/sh\nshift 2\nexec node ${SHORT_LIVED} "${command}" "$@"\n`,
  });
  for (const name of tools.files()) chmodSync(tools.path(name), 0o755);
  const shell = (site, ...lines) =>
    run('sh', ['-ec', lines.join('\n')], {
      cwd: site.root,
      env: { PATH: tools.root + delimiter + process.env.PATH },
    });
  const succeed = async (site, ...lines) => {
    const { status, output, stdout } = await shell(site, ...lines);
    expect(status, output).toBe(0);
    return stdout;
  };
  function siteFor(host, url) {
    const site = makeSite({ ...installed, ...wellKnown }, url);
    init(site.workspace, { host });
    return site;
  }
  const workflowSteps = (site) => yaml.load(site.read('.github/workflows/badges.yml')).jobs.publish.steps;
  const commandsOf = {
    github: (site) => workflowSteps(site).flatMap((step) => step.run ?? []),
    gitlab: (site) => yaml.load(site.read('.gitlab-ci.yml'))['publish-badges'].script,
    netlify: (site) => [parseToml(site.read('netlify.toml')).build.command],
    cloudflare: (site) => [/^# +(npx .*)$/m.exec(site.read('wrangler.toml'))[1]],
  };

  test('GitHub passes the signing key to the build, and to no other step', () => {
    const steps = workflowSteps(siteFor('github')).filter(({ env }) => env?.BADGEWRIGHT_KEY);
    expect(steps).toMatchObject([
      { name: 'Build', env: { BADGEWRIGHT_KEY: '${{ secrets.BADGEWRIGHT_KEY }}' } },
    ]);
  });

  test('GitHub pushes the ledger once, to a branch of any name, and uploads hidden files', async () => {
    const [site, remote] = [siteFor('github'), makeFolder()];
    await succeed(remote, 'git init -q --bare');
    await succeed(
      site,
      'git init -q -b trunk',
      'git add -A',
      'git -c user.name=Test -c user.email=test@example.org commit -qm Start',
      `git remote add origin "${remote.root}"`,
      'git push -qu origin trunk',
      ...commandsOf.github(site),
      commandsOf.github(site).at(-1),
    );
    expect(await succeed(remote, 'git show trunk:content/ledger.lock')).toContain('ada');
    expect(await succeed(remote, 'git rev-list --count trunk')).toBe('2\n');
    const upload = workflowSteps(site).find(({ uses }) => uses?.includes('upload-pages')).with;
    expect(upload['include-hidden-files']).toBe(true);
    expect(site.files(upload.path)).toContain('.well-known/example.txt');
  });

  test.each([
    [
      'gitlab',
      'https://example.gitlab.io/club/',
      '',
      (site) => yaml.load(site.read('.gitlab-ci.yml'))['publish-badges'].pages.publish,
    ],
    [
      'netlify',
      'https://example.org/club/',
      'club/',
      (site) => parseToml(site.read('netlify.toml')).build.publish,
    ],
    [
      'cloudflare',
      'https://example.pages.dev/',
      '',
      (site) => parseToml(site.read('wrangler.toml')).pages_build_output_dir,
    ],
  ])('%s publishes %s only with a current ledger', async (host, url, path, published) => {
    const site = siteFor(host, url);
    expect(await shell(site, ...commandsOf[host](site))).toMatchObject({
      status: 1,
      output: expect.stringContaining('ledger'),
    });
    await site.build();
    await succeed(site.write({ _site: null }), ...commandsOf[host](site));
    expect(site.files(published(site))).toEqual(
      expect.arrayContaining([
        '404.html',
        '_headers',
        `${path}awards/ada/assertion.json`,
        `${path}.well-known/example.txt`,
      ]),
    );
  });

  test('no host publishes a preview', async () => {
    const built = await makeSite({}, 'http://localhost:8080/').build();
    for (const [host, commands] of Object.entries(commandsOf)) {
      const site = siteFor(host);
      cpSync(built.path('_site'), site.path('_site'), { recursive: true });
      expect(await shell(site, 'npx() { :; }', ...commands(site))).toMatchObject({
        status: 1,
        output: expect.stringContaining('Set url'),
      });
    }
  });
});

describe('host limits', () => {
  const small = { files: 10, bytes: 10, largestFile: 10, awards: 1 };
  test.each([
    ['cloudflare', { files: 15_999 }, []],
    ['cloudflare', { files: 16_000 }, ['near-host-limit']],
    ['cloudflare', { files: 20_001, largestFile: 25 * 2 ** 20 }, ['over-host-limit', 'near-host-limit']],
    ['github', { bytes: 8e8, files: 1e6 }, ['near-host-limit']],
    ['gitlab', { files: 200_001 }, ['over-host-limit']],
    ['netlify', { awards: 43_200, bytes: 1e10 }, ['near-host-limit']],
    [undefined, { bytes: 1e10 }, []],
  ])('%s with %o gives %o', (host, size, codes) => {
    expect(hostLimitWarnings(host, { ...small, ...size }).map(({ code }) => code)).toEqual(codes);
  });

  test('site.yaml names the host in any case, and an unknown one is a problem on its line', async () => {
    const load = (host) =>
      loadCatalog(makeSite({ 'content/site.yaml': siteYaml(undefined, `host: ${host}`) }).root);
    expect((await load('GitHub')).site.host).toBe('github');
    await expect(load('s3')).rejects.toMatchObject({ problems: [{ code: 'unknown-host', line: 6 }] });
  });
});

describe('new', () => {
  test.each([
    ['JavaScript Café', /^javascript-cafe$/],
    ['Первый робот', /^perv\w+-robot$/],
    ['机器人', /^badge-[0-9a-f]{6}$/],
    ['机器人 2', /^2-[0-9a-f]{6}$/],
    ['🏆', /^badge-[0-9a-f]{6}$/],
    ['CON', /^con-badge$/],
    ['README', /^readme-badge$/],
    ['long '.repeat(30), /^(long-){11}long$/],
  ])('makes a slug of %s', (name, slug) => expect(slugFor(name)).toMatch(slug));

  test('starts a badge that builds, with its image and a name that YAML would misread', async () => {
    const art = await sharp({ create: { width: 512, height: 512, channels: 3, background: 'teal' } })
      .png()
      .toBuffer();
    const site = makeSite({ 'My Art.PNG': art });
    const name = '[Level] 2: "Pro" #1 $&';
    const { stdout } = await site.call([
      'new',
      name,
      '--description',
      'null',
      '--image',
      'My Art.PNG',
      '--json',
    ]);
    const { slug } = JSON.parse(stdout);
    expect(site.bytes(`content/badges/${slug}.png`)).toEqual(art);
    expect((await site.build()).json(`_site/badges/${slug}/badge.json`)).toMatchObject({
      name,
      description: 'null',
    });
  });

  test.each([
    [['First Robot'], 'exists already'],
    [['Other', '--image', 'gone.png'], 'not found'],
    [['Other', '--image', 'content/site.yaml'], 'cannot be read'],
    [['Other', '--slug', '../other'], 'cannot be'],
  ])('%j is refused, and nothing changes', async (args, words) => {
    const site = makeSite();
    const before = outputHashes(site, '.');
    const { status, stderr } = await site.call(['new', ...args]);
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining(words)]);
    expect(outputHashes(site, '.')).toEqual(before);
  });
});
