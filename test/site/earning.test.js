import { beforeAll, expect, test } from 'vitest';
import { makeSite, siteYaml } from '../support/site.js';

const badge = (name, more = '') => ({
  [`content/badges/${name}.md`]: `---\nname: Badge ${name}\ndescription: D\n${more}\n---\nDo it.\n`,
});
const site = makeSite({
  'content/site.yaml': `${siteYaml()}\nformEndpoint: https://forms.example.org/f/1\nwebhook: https://hooks.example.org/kept-back\n`,
  ...badge(
    'reviewed',
    'rubric: [Builds <b>, {text: Sings, required: no}]\nclassifications: kept-back\ncannedResponses: kept-back',
  ),
  ...badge('reviewed.fr', 'rubric: [Construit, Chante]'),
  ...badge('old', 'archived: true\nrubric: Builds\nrequire: graded'),
  ...badge(
    'graded',
    'requirements: [{item: Exam, type: points, gte: 79.5, lt: 90}, {item: Essay, type: letter, gte: b+}, {item: Tour, type: complete}]',
  ),
  ...badge('left', 'require: [graded, reviewed]'),
  ...badge('right', 'require: left'),
  ...badge('top', 'require: {any: 2, of: [right, left, first-robot]}'),
});
const page = (path) => site.read(`_site/${path}/index.html`);
const policy = (path) => /Content-Security-Policy" content="(.*?)"/.exec(page(path))[1];
const words = (path, id) =>
  new RegExp(`id="${id}">([^]*?)</section>`)
    .exec(page(path))?.[1]
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .trim();

beforeAll(async () => {
  expect(await site.call(['codes', 'new', 'graded'])).toMatchObject({ status: 0 });
  await site.build();
});

test('a rubric marks its required items, in each language', () => {
  expect(words('badges/reviewed', 'rubric')).toContain('Builds &lt;b&gt; Required Sings Optional');
  expect(words('badges/reviewed/fr', 'rubric')).toContain('Construit Obligatoire Chante Facultatif');
});

test('a grade rule is stated in words', () => {
  expect(words('badges/graded', 'grades')).toContain(
    'Exam A score of at least 79.5 and less than 90 Essay A grade of B+ or better Tour Completed',
  );
});

test('a pathway reads in order, and draws a shared step once', () => {
  expect(words('badges/top', 'pathway')).toBe(
    'Pathway It takes any 2 of 3 badges. ' +
      'Badge right Which takes one badge: Badge left Its page shows the badges that lead to it. ' +
      'Badge left Which takes two badges: Badge graded Badge reviewed ' +
      'First Robot Leads to Badge top',
  );
});

test('a required badge names the badges on offer that it leads to', () => {
  expect(words('badges/graded', 'leads-to')).toBe(
    'Where it leads Badge left It takes two badges, and this one counts.',
  );
  expect(words('badges/top', 'leads-to')).toBeUndefined();
});

test('only a badge with codes links to the claim page', () => {
  const links = ['graded', 'reviewed'].map((slug) => page(`badges/${slug}`).includes('href="../../claim/"'));
  expect(links).toEqual([true, false]);
});

test('only a badge on offer with a rubric has the form, and may reach the endpoint', () => {
  expect(page('badges/reviewed')).toContain('id="apply"');
  expect(policy('badges/reviewed').split('; ')).toEqual(
    expect.arrayContaining([
      "form-action 'self' https://forms.example.org",
      "connect-src 'self' https://forms.example.org",
      "img-src 'self' blob: data:",
    ]),
  );
  for (const path of ['badges/old', 'badges/graded'])
    expect(page(path)).not.toMatch(/id="apply"|forms\.example\.org/);
});

test.each(['claim', 'fr/claim'])('%s is not indexed, and may reach the endpoint', (path) => {
  expect(page(path)).toContain('<meta name="robots" content="noindex">');
  expect(policy(path).match(/https:\/\/forms\.example\.org/g)).toHaveLength(2);
});

test('classifications, canned responses and the webhook are in no published file', () => {
  const files = site.files('_site');
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((file) => site.bytes(`_site/${file}`).includes('kept-back'))).toEqual([]);
});
