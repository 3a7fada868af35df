import { mf2 } from 'microformats-parser';
import { expect, test } from 'vitest';
import { makeSite, outputHashes } from '../support/site.js';
import { eleventy, pluginUrl } from './blog.js';

const config = (options = {}) => `import badgewright from '${pluginUrl}';
export default (eleventy) => {
  eleventy.addPassthroughCopy('robots.txt');
  eleventy.addPlugin(badgewright, ${JSON.stringify(options)});
};`;

test('plain Eleventy with the plugin is the same build as the command', async () => {
  const site = makeSite({ 'eleventy.config.mjs': config() });
  expect((await eleventy(site, '--dryrun')).status).toBe(0);
  expect(site.files().filter((file) => file.startsWith('_site'))).toEqual([]);
  expect((await eleventy(site)).status).toBe(0);
  expect(outputHashes(site)).toEqual(outputHashes(await makeSite().build()));
});

test("an existing site's pages and files win, also when they arrive later", async () => {
  const site = makeSite({ 'eleventy.config.mjs': config() });
  await eleventy(site);
  await eleventy(
    site.write({ 'index.md': 'Home {{ 7 | times: 7 }}', 'about.md': 'About', 'robots.txt': 'theirs' }),
  );
  expect(['index.html', 'about/index.html', 'robots.txt'].map((file) => site.read(`_site/${file}`))).toEqual([
    '<p>Home 49</p>\n',
    '<p>About</p>\n',
    'theirs',
  ]);
  expect(site.read('_site/badges/index.html')).toContain('First Robot');
  expect(site.files('_site').filter((file) => file.startsWith('content/'))).toEqual([]);
});

test('a clash over a file that badges need is an error, and a folder of their own mends it', async () => {
  const site = makeSite({ 'eleventy.config.mjs': config(), 'verify.md': 'Their page' });
  const { status, output } = await eleventy(site);
  expect([status, output]).toEqual([1, expect.stringContaining('verify/index.html')]);
  expect(output).not.toContain('stack trace');

  expect((await eleventy(site.write({ 'eleventy.config.mjs': config({ directory: 'club' }) }))).status).toBe(
    0,
  );
  expect(site.read('_site/verify/index.html')).toBe('<p>Their page</p>\n');
  expect(site.json('_site/club/issuer.json').id).toBe('https://badges.example.org/club/issuer.json');
});

test('a remedy names the plugin’s option, not the command’s flag', async () => {
  const { status, stderr } = await eleventy(makeSite({ 'eleventy.config.mjs': config({ frozen: true }) }));
  expect([status, stderr]).toEqual([1, expect.stringContaining("Build without the plugin's option frozen")]);
});

test('shortcodes place a badge and an award in the site’s own pages', async () => {
  const site = makeSite({
    'eleventy.config.mjs': config(),
    'content/awards/gone.yaml':
      '- {id: gone, badge: first-robot, issued: 2026-01-01, email: g@example.org, revoked: true}',
    'news.md': '{% badge "first-robot" %}\n\n{% award "ada" %}\n\n{% award "gone" %}',
    'more.njk': '{% badgewrightAward "ada" %}',
  });
  expect((await eleventy(site)).status).toBe(0);
  for (const page of ['news', 'more']) {
    const { items } = mf2(site.read(`_site/${page}/index.html`), { baseUrl: 'https://badges.example.org/' });
    expect(items).toMatchObject([
      {
        properties: {
          name: ['First Robot'],
          assertion: ['https://badges.example.org/club/awards/ada/assertion.json'],
        },
      },
    ]);
  }
  expect(site.read('_site/news/index.html')).toContain('club/badges/first-robot/badge.png');
  expect(site.read('_site/news/index.html')).not.toContain('eleventy:');

  const { status, output } = await eleventy(site.write({ 'more.njk': '{% badge "nope" %}' }));
  expect([status, output]).toEqual([1, expect.stringContaining('There is no badge "nope"')]);
});
