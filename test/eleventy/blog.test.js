import { existsSync } from 'node:fs';
import { parseFeed } from 'feedsmith';
import { mf2 } from 'microformats-parser';
import { expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { startHost } from '../support/server.js';
import { outputHashes } from '../support/site.js';
import { eleventy, makeBlog } from './blog.js';

const bare = (permalink, body, more = '') =>
  `---\npermalink: ${permalink}\nlayout: false\n${more}---\n${body}`;

const host = await startHost({ path: '/blog/' });
const club = `${host.url}club/`;
const blog = makeBlog(
  { layout: 'layouts/base.njk' },
  {
    'content/badges/second.md':
      '---\nname: Nuts & "Bolts"\ndescription: Costs $& {{ 7 * 7 }}.\n---\nDo it.\n',
    'content/badges/old.md': '---\nname: Old\ndescription: Gone.\narchived: true\n---\nDo it.\n',
    'content/awards/more.yaml': `badge: first-robot
issued: 2026-05-05
awards:
  - {id: hidden, email: h@example.org, name: Hugo Hidden, language: fr}
  - {id: gone, email: g@example.org, name: Gina Gone, listed: true, revoked: true}
  - {id: eve, email: e@example.org, name: Eve Example, listed: true, handle: eve}`,
    'content/data.njk': bare(
      '/data.json',
      '{"badges": {{ collections.badges | dump | safe }}, "data": {{ badgewright | dump | safe }}}',
    ),
    'content/liquid.liquid': bare(
      '/liquid.txt',
      '{{ badgewright.issuer.name }}:{% for award in badgewright.awards %} {{ award.id }}{% endfor %}',
    ),
    'content/each-badge.njk': bare(
      '/about/{{ badge.slug }}.html',
      '<a href="{{ badge.url }}">{{ badge.awardCount }}</a>',
      'pagination: {data: collections.badges, size: 1, alias: badge}\n',
    ),
    'content/each-award.njk': bare(
      '/stories/{{ award.id }}.txt',
      '{{ award.name }}, {{ award.badge.name }}',
      'pagination: {data: badgewright.awards, size: 1, alias: award}\n',
    ),
  },
  club,
);
const built = await eleventy(blog, '--quiet');
if (built.status !== 0) throw new Error(built.output);
const requestsOfBuild = [...host.requests];
host.folder = blog.path('_site');

test('badges, listed awards and the issuer are data, also in Liquid and for pagination', () => {
  const { badges, data } = blog.json('_site/data.json');
  expect(badges.map(({ slug }) => slug).sort()).toEqual(['first-robot', 'second']);
  expect(badges).toMatchObject(data.badges);
  expect(data).toMatchObject({ root: '/club/', issuer: { name: 'Example Club' } });
  expect(data.awards.map(({ id }) => id).sort()).toEqual(['ada', 'eve']);
  expect(blog.read('_site/data.json')).not.toMatch(/Hugo|Gina|awards\/(hidden|gone)|\b(ada|e)@example/);
  expect(blog.read('_site/liquid.txt')).toBe('Example Club: eve ada');
  expect(blog.read('_site/about/first-robot.html')).toBe('<a href="/blog/club/badges/first-robot/">3</a>');
  expect(blog.files('_site/stories')).toEqual(['ada.txt', 'eve.txt']);
  expect(blog.read('_site/stories/ada.txt')).toBe('Ada Example, First Robot');
});

test('the image transform converts the site’s pictures, and neither fetches nor changes ours', () => {
  expect(requestsOfBuild).toEqual([]);
  const news = blog.read('_site/posts/news/index.html');
  expect(news).toMatch(/src="\/blog\/img\/[^"]+\.webp"/);
  const { content } = parseFeed(blog.read('_site/feed.xml')).feed.entries[0];
  for (const html of [news, content.value ?? content]) {
    expect(html).toContain(`src="${club}badges/first-robot/badge.png"`);
    expect(html).toContain(`src="${club}awards/ada/badge.png"`);
    expect(html).not.toContain('eleventy:');
  }
});

test('our pages stand in the layout, with its data, filters and transforms', () => {
  const page = blog.read('_site/club/badges/second/index.html');
  expect(page.match(/<title>.*<\/title>/g)).toEqual([
    '<title>Nuts &amp; &quot;Bolts&quot; | Our Blog</title>',
  ]);
  expect(page).toContain('Costs $&amp; {{ 7 * 7 }}.');
  expect(page).toContain('<a href="/blog/">OUR BLOG</a>');
  expect(page).toContain('<a href="/blog/posts/news/">News</a>');
  expect(page).toContain('data-url="/club/badges/second/"');
  expect(page.match(/<main\b/g)).toHaveLength(1);
  expect(
    mf2(blog.read('_site/club/awards/ada/index.html'), { baseUrl: `${club}awards/ada/` }).items,
  ).toMatchObject([{ type: ['h-badge'], properties: { image: [{ value: `${club}awards/ada/badge.png` }] } }]);
});

test('an unlisted award is in the layout too, and no other page leads to it', () => {
  const page = blog.read('_site/club/awards/hidden/index.html');
  for (const part of ['OUR BLOG', 'data-lang="fr"', '<meta name="robots" content="noindex">'])
    expect(page).toContain(part);
  const leading = blog.files('_site').filter((file) => blog.read(`_site/${file}`).includes('awards/hidden'));
  expect(leading.filter((file) => !file.startsWith('club/awards/hidden/'))).toEqual([]);
});

test('our scripts and styles work there, and the two designs keep apart', async () => {
  const page = await openPage();
  const missing = [];
  page.on('response', (response) => response.ok() || missing.push(response.url()));
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((node, name) => node.ownerDocument.defaultView.getComputedStyle(node)[name], name);

  await page.goto(club);
  await page.locator('#finder-words').fill('nuts');
  await expect.poll(() => page.locator('.badge-card:visible').count()).toBe(1);
  expect(await style('header.intro', 'borderBottomWidth')).toBe('0px');
  expect(await style('#masthead a', 'color')).toBe('rgb(200, 0, 0)');
  expect([await style('body', 'display'), await style('body', 'fontFamily')]).toEqual(['block', 'serif']);

  await page.goto(`${club}awards/ada/`);
  await page.locator('.award[data-status="valid"]').waitFor();
  expect(await style('a.button:not(.secondary)', 'color')).toBe('rgb(255, 255, 255)');
  await page.emulateMedia({ media: 'print' });
  expect([await page.isVisible('#masthead'), await page.isVisible('.award')]).toEqual([false, true]);
  await page.emulateMedia({ media: 'screen' });

  await page.goto(`${club}verify/?url=${club}awards/ada/`);
  await page.getByText('This badge is valid').first().waitFor();
  expect([page.errors, missing.filter((url) => !url.endsWith('favicon.ico'))]).toEqual([[], []]);
});

test('the build command refuses, and changes nothing', async () => {
  const before = outputHashes(blog);
  for (const flags of [[], ['--output', '_site/.'], ['--url', 'http://localhost:1/']]) {
    const { status, stderr } = await blog.call(['build', ...flags]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Run "npx @11ty/eleventy"')]);
  }
  expect(outputHashes(blog)).toEqual(before);
});

test('a revocation names Eleventy as the next step, and leaves no old page in the layout', async () => {
  const showingEve = () =>
    blog.files('_site/club').filter((file) => blog.read(`_site/club/${file}`).includes('Eve Example'));
  expect(showingEve()).toContain('earners/eve/index.html');
  const { status, stdout } = await blog.call(['revoke', 'eve']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('npx @11ty/eleventy')]);
  expect(stdout).not.toContain('badgewright build');

  const rebuilt = await eleventy(blog);
  expect(rebuilt.status, rebuilt.output).toBe(0);
  expect(showingEve()).toEqual([]);
  expect(existsSync(blog.path('_site/club/earners/eve'))).toBe(false);
  expect(blog.read('_site/club/awards/eve/index.html')).toContain('OUR BLOG');
});
