import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import yaml from 'js-yaml';
import { mf2 } from 'microformats-parser';
import { beforeAll, describe, expect, test } from 'vitest';
import { htmlElements } from '../support/markup.js';
import { makeSite, siteYaml } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const hostile = `<script>alert(1)</script> "'> {{ 7*7 }} {name} $& ]]>`;
const quoted = JSON.stringify(hostile);
const hostileMarkdown = JSON.stringify(`${hostile} [go](javascript:alert(1)) <b class="p-name">x</b>`);

const files = {
  'content/site.yaml': siteYaml(url, 'pageSize: 2\ntimezone: Pacific/Auckland\n'),
  'content/badges/old.md': '---\nname: Old Badge\ndescription: Retired.\narchived: true\n---\nAsk.\n',
  'content/badges/hostile.md': `---\nname: ${quoted}\ndescription: ${quoted}\ntags: [${quoted}]\nversion: ${quoted}\nlocation: ${quoted}\n---\n${JSON.parse(hostileMarkdown)}\n`,
  'content/badges/maze.md':
    '---\nname: Maze\ndescription: Solved one.\nhowToEarn: Come on **Thursday**.\nvalidFor: 2 years\n---\nAsk.\n',
  'content/badges/maze.fr.md': '---\nname: Labyrinthe\ndescription: En est sorti.\n---\nDemandez.\n',
  'content/pages/about.md': '---\ntitle: About us\n---\nWe build **robots**.\n',
  'content/awards/spring.yaml': `
badge: first-robot
issued: 2026-05-04
listed: true
awards:
  - id: ada
    email: ada@example.org
    name: Ada Example
    handle: ada
    expires: 2028-05-04
    narrative: Rebuilt the **sensor bar**.
    evidence:
      - { url: "https://example.org/log", name: Build log, meets: [2] }
      - { url: "https://example.org/secret", name: Secret marks, private: true }
  - { id: ada-maze, badge: maze, email: ada@example.org, name: Ada Example, handle: ada, issued: 2026-06-01 }
  - { id: bea, email: bea@example.org, name: Bea Example, issued: 2026-05-03 }
  - { id: nameless, email: cy@example.org, issued: 2026-05-02 }
  - { id: unlisted, email: di@example.org, name: Di Example, listed: false }
  - { id: revoked, email: ed@example.org, name: Ed Example, revoked: Copied the work }
  - id: hostile
    badge: hostile
    email: flo@example.org
    name: ${quoted}
    narrative: ${hostileMarkdown}
    evidence:
      - { name: ${quoted}, description: ${quoted}, genre: ${quoted}, audience: ${quoted}, narrative: ${hostileMarkdown} }
`,
};

let site;
beforeAll(async () => (site = await makeSite(files).build()));

const html = (path) => site.read(`_site/${path}index.html`);
const parse = (path) => mf2(html(path), { baseUrl: url + path });

describe('an award page', () => {
  test('holds one h-badge with exactly the expected properties', () => {
    const { recipient, issuedOn } = site.json('_site/awards/ada/assertion.json');
    const hex = createHash('sha256').update(`ada@example.org${recipient.salt}`).digest('hex');
    const card = { name: ['Ada Example'], url: [`hmailto:${hex}?hashfunc=sha256&salt=${recipient.salt}`] };
    expect(parse('awards/ada/').items).toEqual([
      {
        type: ['h-badge'],
        id: 'award-ada',
        properties: {
          name: ['First Robot'],
          description: ['Built a robot that follows a line.'],
          image: [{ value: `${url}awards/ada/badge.png`, alt: 'The First Robot badge' }],
          recipient: [{ type: ['h-card'], properties: card, value: 'Ada Example' }],
          issuance: [issuedOn],
          issuer: [url],
          'issuer-name': ['Example Club'],
          criteria: [`${url}badges/first-robot/`],
          assertion: [`${url}awards/ada/assertion.json`],
          url: [`${url}awards/ada/`],
        },
      },
    ]);
  });

  test('points to its assertion, the indexes and the feeds', () => {
    const { rels } = parse('awards/ada/');
    expect(rels).toMatchObject({
      'openbadges-assertion': [`${url}awards/ada/assertion.json`],
      canonical: [`${url}awards/ada/`],
      badgeindex: [`${url}badges/index.json`, `${url}badges/index.xml`],
      badgelist: [`${url}badges/list.json`, `${url}badges/list.xml`],
      alternate: ['feed.atom', 'feed.rss', 'feed.json', 'awards/feed.atom'].map((feed) => url + feed),
    });
    expect(rels.nofollow).toBeUndefined();
  });

  test("shows the days of the site's time zone", () => {
    expect(html('awards/ada/')).toContain('datetime="2026-05-04T00:00:00+12:00">May 4, 2026<');
    expect(html('awards/ada/')).toContain('>May 4, 2028<');
  });

  test('ties evidence to its criteria and leaves out what is private', () => {
    const page = html('awards/ada/');
    expect(page).toContain('<strong>sensor bar</strong>');
    expect(page).toMatch(/href="#criterion-2">Meets criterion 2<.*Show it\./);
    expect(page).toContain('<li id="criterion-2">Show it.</li>');
    expect(page).not.toMatch(/secret/i);
  });

  test('gives a parser no name where the entry has none', () => {
    const [card] = parse('awards/nameless/').items[0].properties.recipient;
    expect(card.properties.name).toBeUndefined();
    expect(card.properties.url).toEqual([expect.stringMatching(/^hmailto:/)]);
  });

  test('is kept from search engines only when unlisted', () => {
    expect(html('awards/unlisted/')).toContain('<meta name="robots" content="noindex">');
    expect(html('awards/ada/')).not.toContain('noindex');
  });

  test('says that it is revoked, and nothing of who or why', () => {
    expect(html('awards/revoked/')).toContain('<h1>This award has been revoked</h1>');
    expect(html('awards/revoked/')).not.toMatch(/Ed Example|Copied|hmailto/);
    expect(parse('awards/revoked/').items).toEqual([]);
  });
});

describe("a badge's roll", () => {
  const [first, second] = ['badges/first-robot/', 'badges/first-robot/earners/2/'];

  test('pages through the listed, unrevoked awards, newest first', () => {
    const ids = (path) => parse(path).items.map((item) => item.id);
    expect([ids(first), ids(second)]).toEqual([['award-ada', 'award-bea'], ['award-nameless']]);
    expect(parse(first).rels.next).toEqual([`${url}${second}#earners`]);
    expect(parse(second).rels.prev).toEqual([`${url}${first}#earners`]);
    expect([parse(first).rels.prev, parse(second).rels.next]).toEqual([undefined, undefined]);
    expect(site.files('_site/badges/first-robot/earners')).toEqual(['2/index.html']);
  });

  test("says of each award what the award's own page says", () => {
    for (const item of [...parse(first).items, ...parse(second).items]) {
      const [own] = parse(item.properties.url[0].slice(url.length)).items;
      expect(item).toEqual({
        ...own,
        properties: { ...own.properties, image: [own.properties.image[0].value] },
      });
    }
  });
});

test("an earner's page says of each award what the award's own page says", () => {
  const { items } = parse('earners/ada/');
  expect(items.map(({ id }) => id)).toEqual(['award-ada-maze', 'award-ada']);
  for (const item of items) {
    const [own] = parse(item.properties.url[0].slice(url.length)).items;
    const image = [own.properties.image[0].value];
    expect(item).toEqual({ ...own, properties: { ...own.properties, image } });
  }
});

test("a badge's page says how to earn it, how long it lasts and how rare it is", () => {
  for (const text of ['Come on <strong>Thursday</strong>', '>2 years<', 'Held by 20% of']) {
    expect(html('badges/maze/')).toContain(text);
  }
  expect(html('badges/old/')).not.toContain('Held by');
});

describe('the layout', () => {
  const attributesOf = (path, tag) =>
    htmlElements(html(path)).flatMap((element) => (element.tag === tag ? [element.attributes] : []));

  test('describes an award for link previews, with a picture that exists', () => {
    const tags = attributesOf('awards/ada/', 'meta').map((meta) => [
      meta.property ?? meta.name,
      meta.content,
    ]);
    expect(Object.fromEntries(tags)).toMatchObject({
      'og:title': 'Ada Example earned First Robot',
      'og:url': `${url}awards/ada/`,
      'og:image': `${url}badges/first-robot/card.png`,
      'twitter:card': 'summary_large_image',
    });
    expect(site.files('_site/badges/first-robot')).toContain('card.png');
  });

  test.each(['badges/maze/', 'badges/maze/fr/'])('links /%s to each of its languages', (path) => {
    for (const tag of ['link', 'a']) {
      const links = attributesOf(path, tag).filter(({ hreflang }) => hreflang);
      expect(links.map(({ hreflang, href }) => [hreflang, new URL(href, url + path).href])).toEqual([
        ['en', `${url}badges/maze/`],
        ['fr', `${url}badges/maze/fr/`],
      ]);
    }
  });

  test("links to the issuer's pages, and marks the current one", () => {
    expect(attributesOf('awards/ada/', 'a')).toContainEqual({ href: '../../about/' });
    expect(attributesOf('about/', 'a').filter((link) => link['aria-current'])).toEqual([
      { href: '../about/', 'aria-current': 'page' },
    ]);
  });
});

describe('the translated page strings', () => {
  const folder = new URL('../../templates/strings/', import.meta.url);
  const entriesOf = (file) =>
    Object.entries(yaml.load(readFileSync(new URL(file, folder), 'utf8'))).flatMap(([group, texts]) =>
      Object.entries(texts).map(([key, text]) => [`${group}.${key}`, text]),
    );
  const placeholders = (file) =>
    entriesOf(file).map(([key, text]) => [key, (text.other ?? text).match(/\{\w+\}/g)?.sort()]);

  test.each(readdirSync(folder).filter((file) => /^pages\.(?!en\.)/.test(file)))(
    '%s has every key, placeholder and plural form',
    (file) => {
      expect(placeholders(file)).toEqual(placeholders('pages.en.yaml'));
      const { pluralCategories } = new Intl.PluralRules(file.split('.')[1]).resolvedOptions();
      for (const [key, text] of entriesOf(file).filter(([, text]) => text.other)) {
        expect(Object.keys(text).sort(), key).toEqual(pluralCategories.sort());
      }
    },
  );
});

test('the catalog leaves out an archived badge, whose page stays', () => {
  expect(html('')).toContain('First Robot');
  expect(html('')).not.toContain('Old Badge');
  expect(html('badges/old/')).toContain('no longer offered');
});

test("the 404 page's links work at any depth", () => {
  const { rels } = mf2(site.read('_site/404.html'), { baseUrl: `${url}a/b/c` });
  expect(rels.stylesheet).toEqual([`${url}styles/site.css`, `${url}styles/theme.css`]);
});

test("an issuer's text stays text", () => {
  for (const path of ['', 'badges/hostile/', 'awards/hostile/']) {
    expect(html(path)).not.toMatch(/<script>alert|<b class|href="javascript:|"'>/);
    expect(html(path)).toContain('{{ 7*7 }} {name} $&amp;');
  }
  for (const path of ['badges/hostile/', 'awards/hostile/']) {
    expect(parse(path).items).toMatchObject([
      { properties: { name: [hostile], description: [hostile], recipient: [{ value: hostile }] } },
    ]);
  }
});

describe("an issuer's own templates and strings", () => {
  test('replace ours by name and by key, and never see anything private', async () => {
    const own = await makeSite({
      'content/site.yaml': siteYaml(url, 'language: nl-BE\n'),
      'templates/award.njk': '{{ [site, badge, award] | dump | safe }}',
      'templates/strings/en.yaml': 'roll:\n  heading: Holders\nlayout:\n  badges: Our <badges>\n',
      'templates/strings/nl.yaml':
        '\uFEFFroll:\r\n  heading: Toegekend aan\r\nbadge:\r\n  awarded: "{count} keer"\r\n',
    }).build();
    const page = own.read('_site/badges/first-robot/index.html');
    for (const text of ['Toegekend aan', 'Our &lt;badges&gt;', 'Verify a badge', '1 keer', '4 mei 2026']) {
      expect(page).toContain(`>${text}<`);
    }
    const data = own.read('_site/awards/ada/index.html');
    expect(JSON.parse(data)[2].name).toBe('Ada Example');
    expect(data).not.toMatch(/ada@example|00112233|"earner"/);
  });

  test('stop the build with the place of every mistake in the strings', async () => {
    const { status, output } = await makeSite({
      'templates/strings/en.yaml': 'roll: Holders\naward:\n  title: {name}\n',
      'templates/strings/pages.en.yaml': 'roll:\n  heading: a: b\n',
    }).call(['build']);
    expect(output).toContain('templates/strings/en.yaml:1: roll should hold keys');
    expect(output).toContain('templates/strings/en.yaml:3: award.title should be a text');
    expect(output).toContain('templates/strings/pages.en.yaml:2: This is not valid YAML');
    expect(status).toBe(1);
  });

  test.each([
    ['\n{% nonsense %}', /templates\/roll\.njk:2: .*unknown block tag: nonsense/],
    ['{{ missing() }}', /templates\/roll\.njk.*Unable to call `missing`/],
  ])('stop the build before it writes, where an included template holds %j', async (contents, expected) => {
    const broken = makeSite({ 'templates/roll.njk': contents });
    const { status, output } = await broken.call(['build']);
    expect(output).toMatch(expected);
    expect(output).not.toMatch(/^\s+at /m);
    expect(broken.files().filter((file) => file.startsWith('_site'))).toEqual([]);
    expect(status).toBe(1);
  });
});
