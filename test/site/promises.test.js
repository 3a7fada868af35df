import { existsSync, renameSync, statSync } from 'node:fs';
import { parseFeed } from 'feedsmith';
import { describe, expect, test } from 'vitest';
import { htmlElements, xmlElements } from '../support/markup.js';
import { copyExample, makeSite, outputHashes } from '../support/site.js';

function linksIn(file, text, url) {
  if (!file.endsWith('.html')) return text.match(new RegExp(`${url}[^\\s"<>]*`, 'g')) ?? [];
  // A host answers with 404.html at any depth.
  const base = file === '404.html' ? `${url}some/missing/page/` : url + file;
  return htmlElements(text)
    .flatMap(({ attributes: { href, src, action } }) => [href, src, action])
    .filter(Boolean)
    .map((link) => new URL(link, link.startsWith('#') ? url + file : base).href);
}

describe.each(['https://badges.example.org/', 'https://badges.example.org/deep/club/'])(
  'the example at %s',
  (url) => {
    test('has no broken link and no earner address', async () => {
      const site = await copyExample(url).build();
      const files = new Set(site.files('_site'));
      const broken = [];
      let links = 0;
      for (const file of [...files].filter((name) => !/\.(png|js|mjs|woff2)$/.test(name))) {
        for (const link of linksIn(file, site.read(`_site/${file}`), url)) {
          const { origin, pathname, hash } = new URL(link);
          if (origin !== new URL(url).origin) continue;
          links += 1;
          const target = (origin + pathname).replace(url, '').replace(/(^|\/)$/, '$1index.html');
          const anchored = () =>
            !hash ||
            !target.endsWith('.html') ||
            site.read(`_site/${target}`).includes(`id="${hash.slice(1)}"`);
          if (!files.has(target) || !anchored()) broken.push(`${file}: ${link}`);
        }
      }
      expect(broken).toEqual([]);
      expect(links).toBeGreaterThan(500);

      const lists = site.files('content/awards').map((file) => site.read(`content/awards/${file}`));
      const addresses = lists
        .join()
        .toLowerCase()
        .match(/[\w.+-]+@example\.org/g);
      expect(addresses.length).toBeGreaterThan(20);
      for (const file of files) {
        const text = site.read(`_site/${file}`).toLowerCase().replaceAll('%40', '@');
        expect(
          addresses.filter((address) => text.includes(address)),
          file,
        ).toEqual([]);
      }
    });
  },
);

test('two builds give the same bytes whatever the time zone, locale or order of files', async () => {
  const url = 'https://badges.example.org/club/';
  const first = await copyExample(url).build({ env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' } });
  const second = copyExample(url);
  second.files('content/awards').forEach((file, index) => {
    renameSync(second.path(`content/awards/${file}`), second.path(`content/awards/${90 - index}.yaml`));
  });
  await second.build({ env: { TZ: 'America/Adak', LC_ALL: 'ar_EG.UTF-8' } });
  expect(outputHashes(second)).toEqual(outputHashes(first));
});

test("a rebuild removes what is gone, keeps others' files, and leaves unchanged files untouched", async () => {
  const site = await makeSite(
    {
      'content/badges/extra.md': '---\nname: Extra\ndescription: More.\n---\nDo more.\n',
      'content/awards/extra.yaml':
        'badge: extra\nissued: 2026-01-01\nawards: [{id: bo, email: bo@example.org}, {id: cy, email: cy@example.org}]',
      '_site/CNAME': 'badges.example.org',
    },
    'http://localhost:8080/',
  ).build();
  const kept = () => statSync(site.path('_site/awards/ada/badge.png')).mtimeMs;
  const before = kept();

  site.write({
    'content/badges/extra.md': null,
    'content/awards/extra.yaml': null,
    '.badgewright': null,
    '_site/awards/bo/note.txt': 'mine',
  });
  await site.build();
  expect(site.files('_site').filter((file) => /extra|awards\/(bo|cy)\//.test(file))).toEqual([
    'awards/bo/note.txt',
  ]);
  expect(existsSync(site.path('_site/awards/cy'))).toBe(false);
  expect(site.read('_site/CNAME')).toBe('badges.example.org');
  expect(kept()).toBe(before);
});

test('a build with problems reports them all, without a stack trace, and leaves the site whole', async () => {
  const site = await makeSite().build();
  const before = outputHashes(site);
  site.write({
    'content/awards/bad.yaml':
      '- {badge: frist-robot, issued: 2026-01-01, email: b@example.org}\n- {badge: first-robot, issued: 2026-02-30, email: c@example.org}\n',
  });
  const { status, output } = await site.call(['build']);
  expect(status).toBe(1);
  expect(output).toMatch(/bad\.yaml:1[^]*first-robot[^]*bad\.yaml:2/);
  expect(output).not.toMatch(/^\s+at |\[11ty]/m);
  expect(outputHashes(site)).toEqual(before);
});

test("an issuer's text stays text in every output", async () => {
  const hostile = `<script>alert(1)</script> {{ 7*7 }} {% raw %} ]]> & " ' <img src=x onerror=alert(1)> [x](javascript:alert(1))`;
  const text = JSON.stringify(hostile);
  const site = await makeSite({
    'content/site.yaml': `url: https://example.org/\nissuer: {name: ${text}, description: ${text}, email: club@example.org}\n`,
    'content/badges/art.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
    'content/badges/first-robot.md': `---\nname: ${text}\ndescription: ${text}\ntags: [${text}]\nimage: art.svg\n---\n1. ${hostile}\n`,
    'content/awards/spring.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:
  - {id: ada, email: ada@example.org, listed: true, name: ${text}, narrative: ${text}, evidence: [{name: ${text}, meets: 1}]}
  - {id: gone, email: gone@example.org, revoked: ${text}}\n`,
  }).build();

  for (const file of site.files('_site')) {
    const contents = site.read(`_site/${file}`);
    if (file.endsWith('.html')) {
      const live = htmlElements(contents).filter(
        ({ tag, attributes, text }) =>
          (tag === 'script' && !attributes.type?.includes('json') && text !== '') ||
          'onerror' in attributes ||
          /^\s*javascript:/i.test(attributes.href ?? ''),
      );
      expect(live, file).toEqual([]);
    } else if (/\.(xml|atom|rss|svg)$/.test(file)) {
      expect(
        xmlElements(contents).filter(({ path }) =>
          /script|img/.test(path.split('/').at(-1).replace('description', '')),
        ),
        file,
      ).toEqual([]);
    }
  }
  expect(
    htmlElements(site.read('_site/awards/ada/index.html')).find(({ tag }) => tag === 'h1').text,
  ).toContain(hostile);
  expect(site.json('_site/badges/first-robot/badge.json').name).toBe(hostile);
  expect(parseFeed(site.read('_site/feed.rss')).feed.items[0].description).not.toContain('<script>');
  expect(xmlElements(site.read('_site/feed.rss')).find(({ path }) => path.endsWith('item/title')).text).toBe(
    hostile,
  );
  expect(site.read('_site/_headers') + site.read('_site/robots.txt')).not.toContain('alert');
});

test("an issuer's own public/ adds files and replaces ours", async () => {
  const site = await makeSite({ 'public/robots.txt': 'mine', 'public/a/b.txt': 'b' }).build();
  expect([site.read('_site/robots.txt'), site.read('_site/a/b.txt')]).toEqual(['mine', 'b']);
});
