import { describe, expect, test } from 'vitest';
import { editionIn } from '../../plugins/content/model/editions.ts';
import { siteYaml } from '../support/site.js';
import { badge, brief, list, load, problemsOf } from './load.js';

const translation = (more = '', body = '1. Construire.\n2. Montrer.\n') =>
  `---\nname: Premier robot\ndescription: A construit un robot.\n${more}\n---\n${body}`;
const settings = (more) => ({ 'content/site.yaml': siteYaml(undefined, more) });
const french = 'content/badges/first-robot.fr.md';

describe('site.yaml', () => {
  test.each(['#00AA77', '"#00aa77"', '00aa77', '#0a7 # green', "'0A7'"])(
    'reads the accent %s',
    async (typed) => {
      expect((await load(settings(`accent: ${typed}\n`))).site.accent).toBe('#00aa77');
    },
  );

  test.each(['#00aa7', 'green', '#green'])('refuses the accent %s', async (typed) => {
    expect(brief(await problemsOf(settings(`accent: ${typed}\n`)))).toEqual(['site.yaml:6 bad-colour']);
  });

  test("takes logo for the issuer's image, but not two of them", async () => {
    const logo = { 'content/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' };
    expect((await load({ ...logo, ...settings('logo: a.svg\n') })).site.issuer.image.file).toBe(
      'content/a.svg',
    );
    const both = settings('  image: b.svg\nlogo: a.svg\n');
    expect(brief(await problemsOf({ ...logo, ...both }))).toEqual(['site.yaml:7 duplicate-key']);
  });
});

describe('a translation', () => {
  test('inherits what it does not say, and the closest one is chosen', async () => {
    const { badges } = await load({
      ...badge('tags: robots\nvalidFor: 2 years\nhowToEarn: Ask.'),
      [french]: translation(),
      'content/badges/first-robot.pt_br.md': translation(),
    });
    expect(badges).toHaveLength(1);
    expect(editionIn(badges[0], 'fr')).toMatchObject({
      name: 'Premier robot',
      tags: ['robots'],
      howToEarn: 'Ask.',
      validFor: { count: 2 },
    });
    expect(['fr-CA', 'pt', 'de'].map((tag) => editionIn(badges[0], tag).language)).toEqual([
      'fr',
      'pt-BR',
      'en',
    ]);
  });

  test.each([
    ['first-robt.fr.md', translation(), ': orphan-translation'],
    ['first-robot.en.md', translation(), ': duplicate-translation'],
    ['first-robot.fr.md', translation('', '1. Tout.'), ':5 criteria-mismatch'],
    ['first-robot.fr.md', translation('language: de'), ':4 language-mismatch'],
    ['first-robot.fr.md', translation('priority: 1'), ':4 unknown-key'],
    ['first-robot.fr.md', translation('howToEarn: Voir ada@example.org'), ':4 address-in-text'],
  ])('%s is explained (%#)', async (name, text, expected) => {
    expect(brief(await problemsOf({ [`content/badges/${name}`]: text }))).toEqual([name + expected]);
  });
});

describe('a handle', () => {
  const two = (first, second) =>
    list(`- {email: ada@example.org, ${first}}\n- {issued: 2026-06-01, ${second}}`);

  test("holds for all of the earner's awards", async () => {
    const { awards } = await load(two('handle: Ada', 'email: ADA@example.org'));
    expect(awards.map(({ handle }) => handle)).toEqual(['ada', 'ada']);
  });

  test.each([
    ['email: bo@example.org, handle: ada', 'shared-handle'],
    [`id: x, recipient: "hmailto:${'0'.repeat(64)}?hashfunc=sha256&salt=s", handle: ada`, 'shared-handle'],
    ['email: ada@example.org, handle: lovelace', 'split-handle'],
    ['email: bo@example.org, handle: ../bo', 'bad-handle'],
  ])('is refused for %s', async (second, code) => {
    expect(brief(await problemsOf(two('handle: ada', second)))).toEqual([`spring.yaml:5 ${code}`]);
  });

  test('is free again once the award to a wrong address is revoked', async () => {
    expect(await problemsOf(two('handle: ada, revoked: true', 'email: a@example.org, handle: ada'))).toEqual(
      [],
    );
  });
});

describe('a page', () => {
  test.each([
    '# About *us*\nText.',
    '\uFEFFAbout us\r\n===\r\nText.',
    '---\ntitle: About us\n---\n# About us\nText.',
    '---\n---\n# About us\nText.',
  ])('gets its title once from %j', async (text) => {
    const { pages } = await load({ 'content/pages/About.md': text });
    expect(pages[0].texts).toMatchObject([{ path: 'about/', title: 'About us', body: 'Text.' }]);
  });

  test.each([
    ['verify.md', '# A', ': reserved-slug'],
    ['fr.md', '# A', ': reserved-slug'],
    ['about us.md', '# A', ': bad-slug'],
    ['about.de.md', '# A', ': orphan-translation'],
    ['about.md', 'Text.', ':1 missing-title'],
    ['about.md', '---\ntitle: A\nText.', ':1 missing-front-matter'],
    ['about.md', '# A\nAsk ada@example.org', ':2 address-in-text'],
  ])('%s is explained (%#)', async (name, text, expected) => {
    const files = { [french]: translation(), [`content/pages/${name}`]: text };
    expect(brief(await problemsOf(files))).toEqual([name + expected]);
  });
});
