import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commands } from '../../plugins/cli/commands.ts';
import { earningFiles } from '../library/site.js';
import { startHost } from '../support/server.js';
import { installed, makeFolder, makeSite } from '../support/site.js';

function siteInSrc(files) {
  const site = makeSite({ ...earningFiles, ...files });
  mkdirSync(site.path('src'));
  renameSync(site.path('content'), site.path('src/badges'));
  return site;
}

test('every command works on a site in src/badges, and names no other content folder', async () => {
  const badge = { type: 'BadgeClass', name: 'Solderer', description: 'Solders.', criteria: 'Solder.' };
  const site = siteInSrc({
    ...installed,
    'grades.csv': 'Email,Exam\neve@example.org,90\n',
    'old.json': JSON.stringify(badge),
  });
  const untried = new Set(Object.keys(commands));
  async function run(name, args = '', status = 0) {
    untried.delete(name);
    // As in a fresh clone, so that the flag alone finds the site.
    site.write({ '.badgewright/settings': null });
    const result = await site.call([...`${name} ${args}`.trim().split(' '), '--content', 'src/badges']);
    expect(result, name).toMatchObject({ status });
    expect(result.output, name).not.toMatch(/\bcontent\//);
    return result.stdout;
  }
  const json = async (name, args) => JSON.parse(await run(name, `${args} --json`.trim()));

  await run('check');
  await run('new', 'Welder');
  await run('import', 'old.json');
  const { created } = await json('keys new', '');
  await run('build');
  await run('keys rotate');
  await run('keys compromised', created.name);
  await run('keys list');
  const [{ id }] = (await json('award', 'first-robot bo@example.org')).added;
  await run('edit', `${id} --email bob@example.org`);
  await run('suspend', id);
  await run('revoke', 'ada');
  await run('apply-expiry', 'first-robot');
  await run('seal');
  await run('notify', '--mark-sent');
  await run('forget', id);
  const [used, spare] = await json('codes new', 'welder --count 2 --sheet .badgewright/sheet.html');
  await run('claim', `${used.code} cy@example.org`);
  await run('codes list');
  await run('codes show', used.id);
  await run('codes delete', spare.id);
  const evidence = '--evidence https://example.org/work --reflection Mine';
  const [application] = (await json('submissions add', `mentor di@example.org ${evidence}`)).added;
  await run('submissions list');
  await run('submissions show', application.id);
  await run('submissions review', `${application.id} --mentor grace@example.org --satisfied all`);
  await run('submissions flag', application.id);
  await run('eligible', 'exam --grades grades.csv --award');
  expect(await run('erase', 'di@example.org')).toContain('Rebuilt _site/');
  await run('revoke', 'nobody', 1);
  await run('notify', '--out src/badges/mail', 2);
  await run(
    'verify',
    '_site/awards/ada/assertion.json --offline --map https://badges.example.org/club/=_site',
    1,
  );
  await run('doctor', (await startHost()).url, 1);
  await run('move', 'https://new.example.org/');
  await run('init', '--host gitlab');
  expect(site.read('.gitlab-ci.yml')).toMatch(/badgewright build --content src\/badges/);
  await run('build');

  expect((await json('list', '')).map(({ badge, status }) => `${badge} ${status}`).sort()).toEqual([
    'exam valid',
    'first-robot revoked',
    'null erased',
    'welder valid',
  ]);
  expect(site.files('src/badges')).toEqual(
    expect.arrayContaining(['keys.yaml', 'ledger.lock', 'notified.log']),
  );
  expect(existsSync(site.path('content'))).toBe(false);
  expect([...untried]).toEqual(['studio', 'service', 'serve', 'bake', 'unbake', 'bridge', 'discover']);
});

test('a fresh clone is told of --content, which is then remembered until the content moves back', async () => {
  const site = siteInSrc();
  for (const args of [['list'], ['new', 'Welder'], ['keys', 'new'], ['doctor']]) {
    expect(await site.call(args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Add --content src/badges'),
    });
  }
  expect(existsSync(site.path('.badgewright'))).toBe(false);
  await site.call(['list', '--content', site.path('src/badges/')]);
  expect((await site.call(['revoke', 'ada'])).stdout).toContain('"badgewright build", commit src/badges/');
  renameSync(site.path('src/badges'), site.path('content'));
  expect((await site.call(['list'])).stdout).toContain('revoked');
});

test('beside a site in content/, the flag is not remembered, and the next step has it', async () => {
  const site = siteInSrc().write({ 'content/site.yaml': makeSite().read('content/site.yaml') });
  const { stdout } = await site.call(['revoke', 'ada', '--content', 'src/badges']);
  expect(stdout).toContain('"badgewright build --content src/badges"');
  expect((await site.call(['list'])).stdout).toContain('No awards yet');
});

test('init starts a site in the folder that is named', async () => {
  const folder = makeFolder(installed);
  await folder.call(['init', '--content', 'src/badges', '--host', 'github']);
  expect(folder.read('.github/workflows/badges.yml')).toContain('git add src/badges');
  expect((await folder.call(['check'])).stdout).toContain('No problems in 1 badge');
});

test("inside an Eleventy site, the next step is that site's build, and erase only deletes from its output", async () => {
  const site = await makeSite().build();
  site.write({ 'eleventy.config.js': '' });
  const home = site.read('_site/verify/index.html');
  expect((await site.call(['suspend', 'ada'])).stdout).toContain('Next: run "npx @11ty/eleventy"');
  expect((await site.call(['erase', 'ada'])).stdout).toMatch(/could not be rebuilt.*npx @11ty\/eleventy/s);
  expect(existsSync(site.path('_site/awards/ada'))).toBe(false);
  expect(site.read('_site/verify/index.html')).toBe(home);
});
