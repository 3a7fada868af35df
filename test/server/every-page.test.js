import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { award } from '../../plugins/library/issuing.ts';
import { crawl } from './support/crawl.js';
import { git, gitEnv, makeRemote, pushAll } from './support/publishing.js';
import { startHost } from '../support/server.js';
import { copyExample, outputHashes } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const jargon = {
  'a command': /\b(badgewright|npx|npm|git) [a-z]+/,
  'a flag': /(^|[\s"(])--[a-z]+/,
  'a hash': /\b[0-9a-f]{32,}\b|sha256/,
  YAML: /\bYAML\b|\bfront matter\b|^ *(- )?[a-z]\w*: \S.*\n *(- )?[a-z]\w*: /m,
};

const files = () =>
  Object.entries(outputHashes(site, '.')).filter(([file]) => !/^\.badgewright.cache\b/.test(file));

/** Crawls, and holds that no file changed, not even git's, and that no page speaks to a programmer. */
async function lookAround(paths) {
  const before = files();
  const pages = await crawl(studio, paths);
  expect(files()).toEqual(before);
  const said = pages.flatMap(({ path, text }) =>
    Object.entries(jargon)
      .filter(([, pattern]) => pattern.test(text))
      .map(([name, pattern]) => `/${path} shows ${name}: ${text.slice(text.search(pattern)).slice(0, 60)}`),
  );
  expect(said).toEqual([]);
  return pages;
}

const pathsOf = (pages) => pages.map(({ path }) => path);

// The example, published once and changed since, so that every area has something to show.
const site = copyExample((await startHost()).url).write({ '.gitignore': '.badgewright/\n' });
git(site, 'init');
git(site, 'remote', 'add', 'origin', makeRemote().root);
pushAll(site);
await award(site.workspace, { badge: 'first-robot', email: 'new@example.org' }, { name: 'New Earner' });
// A file that is saved unchanged tempts git to rewrite its index.
utimesSync(site.path('content/mentors.yaml'), 1e9, 1e9);
const studio = await openStudio(site, { env: gitEnv });

test('every page changes no file and speaks plainly, and broken content shows as its problems', async () => {
  const pages = await lookAround(['']);
  expect(pathsOf(pages.filter(({ status }) => status !== 200))).toEqual([]);
  expect(pathsOf(pages)).toEqual(
    expect.arrayContaining(['art/first-robot', 'applications/mentors', 'publish/discard', 'signing']),
  );

  // These show nothing of the content, or are the way back to how it was.
  const needNoContent =
    /^(codes\/claims|applications\/add|tell\/(account|addresses)|publish\/(connect|discard)|signing)\??$/;
  for (const broken of [['site.yaml'], ['badges/first-robot.md', 'awards/2026/rally.yaml']]) {
    const whole = broken.map((file) => [`content/${file}`, site.read(`content/${file}`)]);
    for (const [file, text] of whole) site.write({ [file]: text.replace(/^(url|name|badge): /m, '$1: [') });
    const hidesProblems = ({ path, status, text }) =>
      ![200, 422].includes(status) ||
      !(needNoContent.test(path) || broken.every((file) => text.includes(file)));
    expect(pathsOf((await lookAround(pathsOf(pages))).filter(hidesProblems))).toEqual([]);
    site.write(Object.fromEntries(whole));
  }
}, 180_000);
