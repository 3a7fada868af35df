import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { hostSite, startHost } from '../support/server.js';
import { copyExample, makeFolder, outputHashes, siteYaml } from '../support/site.js';

const emptySite = (files) => makeFolder({ 'content/site.yaml': siteYaml(), ...files });
const badge = (name, more) =>
  JSON.stringify({ type: 'BadgeClass', name, description: 'D', criteria: 'C', ...more });

describe('the example site', async () => {
  const host = await hostSite(copyExample, { path: '/club/' });
  const words = ({ name, description, criteria, tags, language }) => ({
    name,
    description,
    criteria,
    tags,
    language,
  });
  const essentials = (each) => ({
    ...words(each),
    alignment: each.alignment,
    version: each.version,
    priority: each.priority,
    translations: each.translations.map(words),
  });

  test('comes across whole, builds, and does not come twice', async () => {
    const site = emptySite();
    const { status, stdout } = await site.call(['import', host.url]);
    expect(stdout).toContain(
      'content/badges/first-robot.md, with first-robot.ar.md, first-robot.fr.md, first-robot.png',
    );
    expect(status).toBe(0);
    const onOffer = (await loadCatalog(host.site.root)).badges.filter(({ archived }) => !archived);
    const byName = (badges) => badges.map(essentials).sort((a, b) => a.name.localeCompare(b.name));
    expect(byName((await loadCatalog(site.root)).badges)).toEqual(byName(onOffer));
    await site.build();

    const before = outputHashes(site, 'content');
    const again = await site.call(['import', host.url, '--json']);
    expect(JSON.parse(again.stdout)).toMatchObject({
      ok: true,
      imported: [],
      skipped: { length: onOffer.length },
    });
    expect(outputHashes(site, 'content')).toEqual(before);
  });

  test('gives one badge for the page of a badge or of an award', async () => {
    const { awards } = await loadCatalog(host.site.root);
    const { id } = awards.find(
      (award) => award.badge.slug === 'first-robot' && !award.revoked && !award.suspended,
    );
    const pages = [`${host.url}badges/mentor/`, `${host.url}awards/${id}/`];
    const { stdout } = await emptySite().call(['import', ...pages, '--dry-run', '--json']);
    expect(JSON.parse(stdout).imported.map(({ formerUrl }) => formerUrl.slice(host.url.length))).toEqual([
      'badges/mentor/badge.json',
      expect.stringMatching(/^badges\/first-robot\//),
    ]);
  });
});

test("another issuer's list that a site points to is left out", async () => {
  const list = (name) => JSON.stringify({ badgelist: [{ location: `${name}.json` }] });
  const site = emptySite({
    'old/.well-known/badges.json': JSON.stringify({ badgeindex: ['../ours.json', '../theirs.json'] }),
    'old/ours.json': list('a'),
    'old/theirs.json': list('b'),
    'old/a.json': badge('Ours', { issuer: 'https://old.example.org/us' }),
    'old/b.json': badge('Theirs', { issuer: 'https://old.example.org/them' }),
  });
  const { stdout } = await site.call([
    'import',
    'https://old.example.org/',
    '--offline',
    '--map',
    'https://old.example.org/=old',
  ]);
  expect(site.files('content/badges')).toEqual(['ours.md']);
  expect(stdout).toContain('left out: https://old.example.org/theirs.json');
});

test('a file leads to a private host only with --allow-host, and the rest of a folder comes in', async () => {
  const host = await startHost();
  host.routes['/b.json'] = (_, response) => response.end(badge('Inside'));
  const site = emptySite({
    'export/award.json': JSON.stringify({ recipient: {}, badge: `${host.url}b.json` }),
    'export/issuer.json': '{"type": "Issuer", "name": "Club"}',
    'export/more/badge.JSON': badge('{{ 7 * 7 }} {% if'),
  });
  const refused = await site.call(['import', 'export']);
  expect(refused.status).toBe(1);
  expect(refused.stdout).toMatch(/Imported 1 badge[^]*Ignored 1 file:\n {2}export.issuer\.json/);
  expect(refused.stderr).toMatch(/export.award\.json: .*private network[^]*--allow-host/);
  expect(host.requests).toEqual([]);

  expect((await site.call(['import', 'export', '--allow-host', '127.0.0.1'])).status).toBe(0);
  expect(site.files('content/badges')).toEqual(['7-7-if.md', 'inside.md']);
  expect((await site.build()).read('_site/badges/7-7-if/index.html')).toContain('{{ 7 * 7 }} {% if');
});

test('a mistyped file name is not taken for a URL', async () => {
  expect(await emptySite().call(['import', 'badges.jsno', '--offline'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no file or folder "badges.jsno"'),
  });
});
