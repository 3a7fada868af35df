import { existsSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { readRoster } from '../../plugins/issuing/tables/roster/index.ts';
import { prepare } from '../../plugins/site/prepare.ts';
import { renderEmbed, stringWarnings } from '../../plugins/site/pages/index.ts';
import { problemsIn } from '../content/load.js';
import { makeFolder, makeSite } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const french = 'content/badges/first-robot.fr.md';
const values = [
  'language',
  'alternates',
  'socialImage',
  'site',
  'badge',
  'badges',
  'tags',
  'award',
  'earner',
  'page',
  'root',
];
/** An issuer's template that prints what it receives. */
const showValues = `{{ {${values.map((name) => `${name}: ${name}`).join(', ')}, heading: t('catalog.title')} | dump | safe }}`;

const site = makeSite({
  ...Object.fromEntries(
    ['award', 'badge', 'catalog', 'earner', 'page', 'embed'].map((name) => [
      `templates/${name}.njk`,
      showValues,
    ]),
  ),
  'templates/strings/fr.yaml': 'catalog:\n  title: Nos badges\n',
  [french]:
    '---\nname: Premier robot\ndescription: A construit un robot.\nhowToEarn: Venez *jeudi*.\n---\n1. Construire.\n2. Montrer.\n',
  'content/badges/loeten.md':
    '---\nname: Löten & Co\ndescription: Lötet.\nlanguage: de\ntags: [b, a]\n---\nLöten.\n',
  'content/badges/mentor.md': '---\nname: Mentor\ndescription: Helps.\ntags: [a]\n---\nHelp.\n',
  'content/pages/about.md': '# About\n{{ 1 + 1 }}\n\n# More\n',
  'content/pages/about.fr.md': '# À propos\n',
  'content/pages/terms.md': '---\nnav: false\n---\n# Terms\n',
  'content/awards/more.yaml': `badge: first-robot\nissued: 2026-06-01\nlisted: true\nawards:
  - {id: zoe, email: zoe@example.org, name: Zoë, handle: zoe, language: fr-CA, expires: 2028-02-03}
  - {id: zoe-unlisted, email: zoe@example.org, badge: loeten, listed: false}
  - {id: zoe-paused, email: zoe@example.org, badge: mentor, suspended: true}
  - {id: bo, email: bo@example.org, handle: bo, listed: false}\n`,
});
const page = (path) => site.json(`_site/${path}index.html`);

beforeAll(async () => {
  expect((await site.call(['keys', 'new'])).status).toBe(0);
  await site.build();
}, 120_000);

describe('a translated badge', () => {
  test('has a BadgeClass for each language, related both ways', () => {
    const [en, fr] = ['', 'fr/'].map((folder) => site.json(`_site/badges/first-robot/${folder}badge.json`));
    expect(fr).toMatchObject({ '@language': 'fr', name: 'Premier robot', image: en.image });
    expect(fr.related).toEqual([{ id: en.id, '@language': 'en' }]);
    expect(en.related).toEqual([{ id: `${url}badges/first-robot/fr/badge.json`, '@language': 'fr' }]);
  });

  test('stays one badge in lists and counts', () => {
    expect(site.json('_site/badges/list.json').badgelist).toHaveLength(3);
    expect(site.json('_site/feed.json').items).toHaveLength(3);
    expect(page('badges/first-robot/fr/').badge).toMatchObject({ awardCount: 3, share: 1 });
    expect(page('badges/loeten/')).toMatchObject({
      language: 'de',
      alternates: [],
      badge: { sharePercent: '33\u00a0%' },
    });
  });

  test('has pages that name each other', () => {
    expect(page('badges/first-robot/fr/')).toMatchObject({
      socialImage: `${url}badges/first-robot/fr/card.png`,
      badge: { howToEarn: '<p>Venez <em>jeudi</em>.</p>\n' },
      alternates: [
        { name: 'English', url: `${url}badges/first-robot/`, current: false },
        { name: 'Français', path: 'badges/first-robot/fr/', current: true },
      ],
    });
  });

  test('cannot lose a published translation until that is forgotten', async () => {
    const copy = makeSite({ 'content/ledger.lock': `version 1\nsite ${url}\nbadge first-robot.fr\n` });
    expect(site.read('content/ledger.lock')).toContain('\nbadge first-robot.fr ');
    expect((await problemsIn(copy)).map(({ code }) => code)).toEqual(['dropped-translation']);
    expect((await copy.call(['forget', 'first-robot.fr'])).status).toBe(0);
    expect(await problemsIn(copy)).toEqual([]);
  });
});

describe('an award with a language', () => {
  test('uses the closest translation in its page, assertion and credential', () => {
    expect(page('awards/zoe/')).toMatchObject({
      language: 'fr-CA',
      heading: 'Nos badges',
      badge: { name: 'Premier robot' },
      award: { issued: { text: '1 juin 2026' } },
      site: {
        paths: { catalog: 'fr-CA/', verifier: 'fr-CA/verify/' },
        pages: [{ title: 'À propos', path: 'about/fr/' }],
      },
    });
    expect(site.json('_site/awards/zoe/assertion.json').badge).toBe(`${url}badges/first-robot/fr/badge.json`);
    expect(site.json('_site/awards/zoe/credential.json').credentialSubject.achievement).toMatchObject({
      name: 'Premier robot',
      inLanguage: 'fr',
    });
  });

  test('verifies', async () => {
    for (const file of ['assertion.json', 'credential.json']) {
      const { stdout } = await site.call([
        'verify',
        `${url}awards/zoe/${file}`,
        '--offline',
        '--json',
        '--at',
        '2026-07-01',
        '--map',
        `${url}=_site`,
      ]);
      expect(JSON.parse(stdout).verdict).toBe('valid');
    }
  });

  test("fills in LinkedIn's form", () => {
    expect(Object.fromEntries(new URL(page('awards/zoe/').award.linkedIn.url).searchParams)).toEqual({
      startTask: 'CERTIFICATION_NAME',
      name: 'Premier robot',
      organizationName: 'Example Club',
      issueYear: '2026',
      issueMonth: '6',
      expirationYear: '2028',
      expirationMonth: '2',
      certId: 'zoe',
      certUrl: `${url}awards/zoe/`,
    });
    expect(new URL(page('awards/zoe-unlisted/').award.linkedIn.url).searchParams.get('name')).toBe(
      'Löten & Co',
    );
  });
});

test('each language has a catalog of all badges', () => {
  expect(page('fr/').badges.map(({ name }) => name)).toEqual(['Premier robot', 'Löten & Co', 'Mentor']);
  expect(page('').alternates.map(({ path }) => path)).toEqual(['', 'de/', 'fr/', 'fr-CA/']);
  expect(page('').tags).toEqual(['a', 'b']);
});

test("an earner's page has only listed awards in force, and only they lead to it", () => {
  expect(page('earners/zoe/').earner).toMatchObject({ name: 'Zoë', awards: [{ award: { id: 'zoe' } }] });
  expect(page('awards/zoe/').award.earnerPath).toBe('earners/zoe/');
  expect(page('awards/zoe-unlisted/').award).not.toHaveProperty('earnerPath');
  expect(existsSync(site.path('_site/earners/bo'))).toBe(false);
});

test('a Markdown page is not run as a template', () => {
  expect(page('about/').page).toEqual({ title: 'About', html: '<p>{{ 1 + 1 }}</p>\n<h2>More</h2>\n' });
});

test.each(['about/fr/', 'terms/', 'de/verify/', 'earners/zoe/', 'badges/first-robot/fr/'])(
  '%s is published and in the sitemap',
  (path) => {
    expect(existsSync(site.path(`_site/${path}index.html`))).toBe(true);
    expect(site.read('_site/sitemap.xml')).toContain(`<loc>${url}${path}</loc>`);
  },
);

test('an embed shows a badge or an award in force', async () => {
  const publication = await prepare(await loadCatalog(site.root), {
    root: site.root,
    templates: 'templates',
    env: {},
  });
  const embed = (...args) => JSON.parse(renderEmbed(publication, ...args) ?? 'null');
  expect(embed('badge', 'first-robot', 'fr')).toMatchObject({
    root: url,
    badge: { name: 'Premier robot' },
  });
  expect(embed('award', 'zoe')).toMatchObject({ language: 'fr-CA', award: { id: 'zoe' } });
  expect([embed('badge', 'none'), embed('award', 'none'), embed('award', 'zoe-paused')]).toEqual([
    null,
    null,
    null,
  ]);
});

test('a string that nothing uses draws a warning', () => {
  const folder = makeFolder({
    'templates/strings/fr.yaml': 'catalog:\n  titel: A\n  title: B\nmine: C\nchecks:\n  no-such-code: D\n',
    'templates/page.njk': "{{ t('mine') }}",
  });
  expect(stringWarnings(folder.path('templates'))).toMatchObject([
    { file: 'templates/strings/fr.yaml', line: 2, remedy: expect.stringContaining('"catalog.title"') },
    { line: 6 },
  ]);
});

describe('awarding', () => {
  test('writes a handle and a language, and refuses a handle that is taken', async () => {
    const club = makeSite();
    const award = (email) =>
      club.call(['award', 'first-robot', email, '--handle', 'Zoe', '--language', 'FR']);
    expect((await award('zoe@example.org')).status).toBe(0);
    expect(await award('bo@example.org')).toMatchObject({
      status: 1,
      output: expect.stringContaining('already belongs'),
    });
    const { awards } = await loadCatalog(club.root);
    expect(awards.filter(({ handle }) => handle)).toMatchObject([{ handle: 'zoe', language: 'fr' }]);
  });

  test('reads both from a roster', async () => {
    const read = (language) =>
      readRoster(Buffer.from(`Email,Handle,Language\na@example.org,@Ada,${language}\n`), 'a.csv');
    for (const [typed, language] of [
      ['fr_ca', 'fr-CA'],
      ['French', 'fr'],
      ['Deutsch', 'de'],
      ['العربية', 'ar'],
    ])
      expect(await read(typed)).toMatchObject([{ handle: 'ada', language }]);
    await expect(read('Go')).rejects.toThrow('not a known language');
  });

  test('erasing an earner takes their handle out of the defaults', async () => {
    const list = 'content/awards/zoe.yaml';
    const club = makeSite({
      [list]: 'badge: first-robot\nissued: 2026-05-04\nhandle: zoe\nawards:\n  - zoe@example.org\n',
    });
    expect((await club.call(['erase', 'zoe@example.org'])).status).toBe(0);
    expect(club.read(list)).not.toContain('zoe');
  });
});
