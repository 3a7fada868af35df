import { parseFeed } from 'feedsmith';
import { beforeAll, expect, test } from 'vitest';
import { htmlElements, xmlTexts } from '../support/markup.js';
import { makeSite, siteYaml } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const badge = (name, more) => `---\nname: ${name}\ndescription: About ${name}.\n${more}\n---\nDo it.\n`;
let site;

beforeAll(async () => {
  site = await makeSite({
    'content/site.yaml': siteYaml(url, 'lists: https://partner.example.org/list.json\n'),
    'content/badges/top.md': badge('Top', 'priority: 0.9'),
    'content/badges/old.md': badge('Old', 'archived: true'),
    'content/awards/more.yaml': `badge: top
issued: 2026-06-01
awards:
  - {id: ada-top, email: ada@example.org}
  - {id: unlisted, email: b@example.org}
  - {id: c, email: c@example.org, badge: old}
  - {id: d, email: d@example.org}
  - {id: gone, email: e@example.org, listed: true, revoked: true}
`,
  }).build();
});

test('the index names our list and the delegated ones, in JSON and XML', () => {
  const partner = 'https://partner.example.org/list.json';
  expect(site.json('_site/badges/index.json').badgeindex).toEqual([
    { location: `${url}badges/list.json` },
    { location: partner },
  ]);
  expect(xmlTexts(site.read('_site/badges/index.xml'), '/badgeindex/badgelist/location')).toEqual([
    `${url}badges/list.xml`,
    partner,
  ]);
  expect(site.read('_site/.well-known/badges.json')).toBe(site.read('_site/badges/index.json'));
});

test('the list gives the badges on offer by priority', () => {
  expect(site.json('_site/badges/list.json').badgelist).toEqual([
    { location: `${url}badges/top/badge.json`, priority: 0.9 },
    { location: `${url}badges/first-robot/badge.json`, priority: 0.5 },
  ]);
  expect(xmlTexts(site.read('_site/badges/list.xml'), '/badgelist/badge/priority')).toEqual(['0.9', '0.5']);
});

test('inline badges count standing awards, and their share of distinct earners', () => {
  expect(site.json('_site/badges/index.json').badges).toMatchObject([
    { name: 'Top', awards: 3, share: 0.75 },
    { name: 'First Robot', awards: 1, share: 0.25 },
  ]);
});

test('no share is given where a sealed entry hides who its earner is', async () => {
  const sealed = `- {id: x1, badge: first-robot, issued: 2026-01-01, recipient: "hmailto:${'a'.repeat(64)}?hashfunc=sha256&salt=s"}`;
  const other = await makeSite({ 'content/awards/sealed.yaml': sealed }).build();
  const [inline] = other.json('_site/badges/index.json').badges;
  expect([inline.awards, inline.share]).toEqual([2, undefined]);
});

test.each(['atom', 'rss', 'json'])('the %s feed has every badge on offer', (type) => {
  const { format, feed } = parseFeed(site.read(`_site/feed.${type}`));
  expect(format).toBe(type);
  expect((feed.entries ?? feed.items).map(({ title }) => title.value ?? title)).toEqual([
    'Top',
    'First Robot',
  ]);
});

test('only listed, standing awards reach the award feed and the sitemap', () => {
  expect(parseFeed(site.read('_site/awards/feed.atom')).feed.entries.map(({ id }) => id)).toEqual([
    `${url}awards/ada/`,
  ]);
  const pages = xmlTexts(site.read('_site/sitemap.xml'), '/urlset/url/loc');
  expect(pages.filter((page) => page.includes('/awards/'))).toEqual([`${url}awards/ada/`]);
  const elsewhere = site.files('_site').filter((file) => !file.startsWith('awards/unlisted/'));
  expect(elsewhere.filter((file) => site.read(`_site/${file}`).includes('awards/unlisted'))).toEqual([]);
});

test('robots.txt, _headers and every page advertise the index', () => {
  expect(site.read('_site/robots.txt')).toContain(`\nBadges: ${url}badges/index.json\n`);
  expect(site.read('_site/_headers')).toMatch(/^\/club\/\*\n {2}Access-Control-Allow-Origin: \*\n/);
  expect(site.read('_site/_headers')).toContain(`Link: <${url}badges/index.json>; rel="badgeindex"`);
  for (const file of site.files('_site').filter((name) => name.endsWith('.html'))) {
    const rels = htmlElements(site.read(`_site/${file}`)).map(({ attributes }) => attributes.rel);
    expect(rels, file).toEqual(expect.arrayContaining(['badgeindex', 'badgelist', 'alternate']));
  }
});
