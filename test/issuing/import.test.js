import { createHash } from 'node:crypto';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { bake, unbake } from '../../plugins/formats/baking/index.ts';
import { importBadges } from '../../plugins/issuing/badges/import/index.ts';
import { drawArt } from '../../plugins/site/art/draw.ts';
import { recordBehind } from '../../plugins/formats/share-pages.ts';
import { makeSite, outputHashes } from '../support/site.js';

const square = (background) => sharp({ create: { width: 8, height: 8, channels: 3, background } });
const [red, blue] = await Promise.all(['red', 'blue'].map((colour) => square(colour).png().toBuffer()));
const svg = (inner = '') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/>${inner}</svg>`,
  );
const dataUri = (bytes, type = 'png') => `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
const toBytes = (value) =>
  value instanceof Uint8Array
    ? value
    : Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));
const jwt = (claims) =>
  [{ alg: 'RS256' }, claims, 'signature'].map((part) => toBytes(part).toString('base64url')).join('.');

const old = 'https://old.example.org/';
const badgeClass = (changes) => ({
  '@context': 'https://w3id.org/openbadges/v2',
  type: 'BadgeClass',
  id: `${old}badges/17`,
  name: 'Solderer',
  description: 'Solders well.',
  criteria: { narrative: '1. Solder.' },
  ...changes,
});
const hex = createHash('sha256').update('bo@example.netpepper').digest('hex');
const assertion = (badge, changes) => ({
  type: 'Assertion',
  id: `${old}awards/1`,
  recipient: { type: 'email', hashed: true, salt: 'pepper', identity: `sha256$${hex}`, name: 'Bo Sample' },
  badge,
  ...changes,
});
const credential = (achievement) => ({
  type: ['VerifiableCredential', 'OpenBadgeCredential'],
  name: 'Not the name of the badge',
  credentialSubject: { id: 'did:example:earner', achievement: { ...achievement, type: ['Achievement'] } },
});

/** Each document is a file of its own, or `{url}` for a typed URL. `web` is all that can be fetched. */
async function run(documents, { site = makeSite(), web = {}, dryRun } = {}) {
  const fetched = [];
  const services = {
    async download(url) {
      fetched.push(url);
      return web[url] ? { url, bytes: toBytes(web[url]) } : { message: `No ${url}.`, remedy: 'Try later.' };
    },
    discover: async () => ({ badges: [], notes: [] }),
    recordBehind,
    drawArt: (image) => drawArt({ name: '', image }),
  };
  const inputs = documents.map((document, index) => {
    const name = `file-${index}`;
    return document.url
      ? { name, ...document }
      : { name, files: [{ name, read: async () => toBytes(document) }] };
  });
  const result = await importBadges(site.workspace, inputs, services, { dryRun });
  const { badges } = await loadCatalog(site.root);
  const added = result.imported.map(({ slug }) => badges.find((badge) => badge.slug === slug));
  const written = site.files('content/badges').map((file) => site.read(`content/badges/${file}`));
  return { ...result, site, fetched, added, badge: added[0], written: written.join('\n') };
}

describe('what is read', () => {
  test('a 2.0 BadgeClass, with its art and its former URL', async () => {
    const source = badgeClass({
      '@language': 'de',
      version: 2,
      image: { id: `${old}17.png` },
      tags: ['tin, lead', 'tools', 'tools'],
      criteria: { id: 'https://club.example.org/rules', narrative: '1. Solder.' },
      alignment: [
        { targetName: 'Joints', targetUrl: 'https://example.org/j', targetCode: 'J1' },
        { targetName: 'No URL' },
      ],
      endorsement: [`${old}endorsement`],
    });
    const { badge, imported } = await run([source], { web: { [`${old}17.png`]: red } });
    expect(badge).toMatchObject({
      slug: 'solderer',
      description: 'Solders well.',
      language: 'de',
      version: '2',
      tags: ['tin, lead', 'tools'],
      criteria: '1. Solder.\n\n<https://club.example.org/rules>',
      alignment: [{ name: 'Joints', url: 'https://example.org/j', code: 'J1' }],
      related: [{ url: `${old}badges/17` }],
    });
    expect(red.equals(badge.image.bytes)).toBe(true);
    expect(imported[0].leftBehind).toEqual(['endorsements', 'alignments that have no URL']);
  });

  test('a 0.5 award, whose URLs are paths on its issuer', async () => {
    const badge = { version: '0.5.0', name: 'Old', description: 'D', image: '/a.png', criteria: '/rules' };
    const award = { recipient: 'bo@example.net', badge: { ...badge, issuer: { origin: old } } };
    const result = await run([award], { web: { [`${old}a.png`]: red } });
    expect(result.badge).toMatchObject({
      criteria: `<${old}rules>`,
      image: { file: 'content/badges/old.png' },
    });
    expect(result.badge.version).toBeUndefined();
  });

  test('a 1.0 badge, which has its URL only from the award', async () => {
    const badge = {
      name: 'One',
      description: 'D',
      criteria: `${old}rules`,
      alignment: [{ name: 'A', url: old }],
    };
    const result = await run([assertion(`${old}one.json`)], { web: { [`${old}one.json`]: badge } });
    expect(result.badge).toMatchObject({ related: [{ url: `${old}one.json` }], alignment: [{ name: 'A' }] });
  });

  const achievement = badgeClass({
    achievementType: 'Course',
    creditsAvailable: 2.5,
    tag: ['x'],
    inLanguage: 'fr',
  });
  test.each([
    ['a credential', credential(achievement)],
    ['a JWT', jwt(credential(achievement))],
    ['a JWT with its credential under "vc"', jwt({ vc: credential(achievement) })],
    [
      'a presentation',
      { verifiableCredential: [{ id: `data:application/vc+jwt,${jwt(credential(achievement))}` }] },
    ],
    ['a baked JWT', bake(red, jwt(credential(achievement)))],
    ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify(credential(achievement))}`, 'utf16le')],
  ])('the Achievement of %s', async (_, document) => {
    const { added, site } = await run([document]);
    expect(added).toMatchObject([
      { name: 'Solderer', achievementType: 'Course', tags: ['x'], language: 'fr' },
    ]);
    expect(site.read('content/badges/solderer.md')).toMatch(/^credits: "?2\.5/m);
  });

  test("Badgr's answer", async () => {
    const badge = {
      entityType: 'BadgeClass',
      entityId: 'abc',
      openBadgeId: `${old}public/badges/abc`,
      name: 'Welder',
      description: 'Welds.',
      criteriaUrl: null,
      criteriaNarrative: 'Weld.',
      alignments: [{ targetName: 'W', targetUrl: old }],
      expires: { amount: 2, duration: 'years' },
      extensions: {},
    };
    const award = {
      entityType: 'Assertion',
      recipient: {},
      badgeclass: 'abc',
      badgeclassOpenBadgeId: badge.openBadgeId,
    };
    const { added, written, fetched } = await run([{ result: [award] }, { status: {}, result: [badge] }]);
    expect(added).toMatchObject([
      { criteria: 'Weld.', alignment: [{ name: 'W' }], related: [{ url: badge.openBadgeId }] },
    ]);
    expect(written).toContain('validFor: 2 years');
    expect(fetched).toEqual([]);
  });

  test("Credly's templates, which are the same badges as its BadgeClasses", async () => {
    const id = '11111111-2222-4333-8444-555555555555';
    const template = {
      id,
      name: 'Fencer',
      state: 'archived',
      description: 'Fences.',
      image_url: `${old}f.png`,
      skills: ['Foil', { name: 'Sabre' }],
      badge_template_activities: [{ title: 'Win', url: `${old}win` }, { title: 'Bow' }],
    };
    const answer = { data: [template], metadata: { total_pages: 2 } };
    const { badge, notes, site } = await run([answer], { web: { [`${old}f.png`]: red } });
    expect(badge).toMatchObject({
      archived: true,
      tags: ['Foil', 'Sabre'],
      criteria: `1. Win <${old}win>\n2. Bow`,
    });
    expect(badge.related[0].url.split('/').at(-1)).toBe(id);
    expect(notes[0].message).toMatch(/one page of several/);
    const other = badgeClass({ id: `https://www.credly.com/api/v1/obi/v2/issuers/1/badge_classes/${id}` });
    expect((await run([other], { site })).skipped).toMatchObject([{ slug: 'fencer' }]);
  });

  test("the URL of a badge's page on Moodle or Badgr", async () => {
    const moodle = `${old}badges/badge_json.php?id=7`;
    const web = {
      [moodle]: badgeClass({ id: moodle, criteria: { narrative: 'Do it.\\nAll of it.' } }),
      'https://api.eu.badgr.io/public/badges/abc': badgeClass({ name: 'Welder' }),
    };
    const pages = [`${old}badges/badgeclass.php?id=7`, 'https://eu.badgr.com/public/badges/abc'];
    const { added } = await run(
      pages.map((url) => ({ url })),
      { web },
    );
    expect(added).toMatchObject([{ criteria: 'Do it.\n\nAll of it.' }, { name: 'Welder' }]);
  });

  test("edubadges' extensions", async () => {
    const { site, imported } = await run([
      badgeClass({
        'extensions:LanguageExtension': { Language: 'en_EN' },
        'extensions:ECTSExtension': { ECTS: 2.5 },
        'extensions:EQFExtension': { EQF: 7 },
      }),
    ]);
    expect(site.read('content/badges/solderer.md')).toContain('language: en\ncredits: 2.5 ECTS\n');
    expect(imported[0].leftBehind).toEqual(['the extension EQFExtension']);
  });

  test('HTML as text, unless it is only quoted', async () => {
    const criteria = '<p>Do <b>both</b>:</p><ol><li>Tin &amp; heat</li><li>Test</li></ol>';
    const { badge } = await run([badgeClass({ description: 'Knows <p> well.', criteria })]);
    expect(badge).toMatchObject({ description: 'Knows <p> well.', numberedCriteria: ['Tin & heat', 'Test'] });
  });

  test('translations, and no other related badge', async () => {
    const editions = {
      fr: { name: 'Soudeur', description: 'Soude bien.' },
      de: { image: dataUri(blue) },
      es: { criteria: '1. Uno\n2. Dos' },
    };
    const related = ['fr', 'de', 'es', 'it'].map((language) => ({
      id: old + language,
      '@language': language,
    }));
    const web = Object.fromEntries(
      Object.entries(editions).map(([language, changes]) => [
        old + language,
        badgeClass({ id: old + language, '@language': language, ...changes }),
      ]),
    );
    const { badge, imported, site } = await run([badgeClass({ image: dataUri(red), related })], { web });
    expect(badge.translations).toMatchObject([{ language: 'fr', name: 'Soudeur' }]);
    expect(imported[0].leftBehind.join()).toMatch(/related badges.*into es.*into it/);
    expect((await run([badgeClass(), web[`${old}fr`]], { site })).imported).toEqual([]);
  });
});

describe('earners', () => {
  test.each([
    ['PNG', red],
    ['SVG', svg()],
  ])('a baked %s gives its picture without the award', async (_, image) => {
    const { badge, written } = await run([bake(image, assertion(badgeClass({ image: `${old}gone.png` })))]);
    expect(image.equals(badge.image.bytes)).toBe(true);
    expect(written).not.toMatch(/Bo Sample|pepper|sha256/);
  });

  test("a badge's own image is unbaked too, also inside an SVG", async () => {
    const wrapper = svg(`<image width="8" height="8" href="${dataUri(bake(red, assertion(old)))}"/>`);
    const { badge } = await run([badgeClass({ image: dataUri(bake(wrapper, assertion(old)), 'svg+xml') })]);
    expect(unbake(badge.image.bytes)).toBeUndefined();
    expect(Buffer.from(badge.image.bytes).toString()).toContain(dataUri(red));
  });

  test('a picture that names its earner loses its metadata, or is left behind', async () => {
    const pictures = [
      svg('<!-- Made for Bo Sample -->'),
      svg('<text y="4" font-size="1" id="Bo Sample">Bo Sample</text>'),
    ];
    const { added, written } = await run(
      pictures.map((image, index) => bake(image, assertion(badgeClass({ id: old + index })))),
    );
    expect(added.map(({ image }) => image !== undefined)).toEqual([true, false]);
    expect(written).not.toContain('Bo Sample');
  });

  test("text and URLs lose the award's earner, and the site's", async () => {
    const badge = badgeClass({
      id: `${old}awards/1#badge`,
      name: 'Solderer: Bo Sample',
      description: `For BO@example.net (${hex}). Ask ada@example.org or club@example.org.`,
      criteria: `${old}awards/1`,
      alignment: [{ targetName: 'A', targetUrl: `${old}?for=bo%40example.net` }],
    });
    const { added, written } = await run([assertion(badge)]);
    expect(added).toMatchObject([{ slug: 'solderer', description: 'For … (…). Ask … or club@example.org.' }]);
    expect(written).not.toMatch(/Sample|example\.net|awards\/1/);
  });

  test("a URL that only begins like the award's is kept", async () => {
    const { badge } = await run([assertion(badgeClass({ id: `${old}awards/12` }))]);
    expect(badge.related).toMatchObject([{ url: `${old}awards/12` }]);
  });
});

describe('a repeat', () => {
  test.each([
    ['a URL', `${old}17`],
    ['a URN', 'urn:example:17'],
    ['no id', undefined],
  ])('leaves an edited and renamed badge with %s alone', async (_, id) => {
    const { site } = await run([badgeClass({ id })]);
    const edited = site.read('content/badges/solderer.md').replaceAll('Solder', 'Braz');
    site.write({ 'content/badges/solderer.md': null, 'content/badges/brazer.md': edited });
    const before = outputHashes(site, 'content');
    expect(await run([badgeClass({ id })], { site })).toMatchObject({
      imported: [],
      skipped: [{ slug: 'brazer' }],
    });
    expect(outputHashes(site, 'content')).toEqual(before);
  });

  test('does not add a badge that was reworded at its source', async () => {
    const { site } = await run([badgeClass()]);
    expect((await run([badgeClass({ name: 'New', description: 'New.' })], { site })).imported).toEqual([]);
  });

  test('tells apart badges that share a name or an id, and takes many awards as one', async () => {
    const site = makeSite({ 'content/badges/First-Robot-2.png': red });
    const list = [
      badgeClass({ name: 'First Robot' }),
      badgeClass({ name: 'First Robot', id: `${old}18` }),
      badgeClass({ name: 'Welder', description: 'Welds.', '@language': 'de' }),
      assertion(`${old}18?v=2_0`),
    ];
    const { imported } = await run([list], { site });
    expect(imported.map(({ slug }) => slug)).toEqual(['first-robot-3', 'first-robot-4', 'welder']);
    expect((await run([list], { site })).imported).toEqual([]);
  });
});

describe("a stranger's values", () => {
  test.each([
    ['../../x', 'x'],
    ['CON', 'con-badge'],
    ['README', 'readme-badge'],
    ['はんだ付け', expect.stringMatching(/^badge-\w{6}$/)],
  ])('the name %s is the slug %s', async (name, slug) => {
    expect((await run([{ type: 'BadgeClass', name }])).badge).toMatchObject({ slug, name, criteria: name });
  });

  test('any text comes back as it was', async () => {
    const pieces = [
      '---',
      '...',
      '\n',
      ' ',
      ': ',
      ' #',
      '"',
      "'",
      '\\',
      '{{ 7*7 }}',
      '{%',
      '&a',
      '*a',
      '<<',
      '~',
      'null',
      '|',
      '- ',
      '%',
      '\t',
      '\u00A0',
      'é',
      '😀',
      '0x1',
      '!!js',
    ];
    const text = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
      .map((parts) => parts.join('').trim());
    const texts = fc.sample(text.filter(Boolean), { numRuns: 150, seed: 1 });
    const list = texts.map((each, index) =>
      badgeClass({
        id: old + index,
        name: each,
        description: each,
        version: each,
        tags: [each],
        criteria: { narrative: each },
      }),
    );
    const { added } = await run([list]);
    expect(added.map(({ description, criteria }) => [description, criteria])).toEqual(
      texts.map((each) => [each, each]),
    );
  });

  test('values of the wrong kind or length are left out or cut', async () => {
    const { badge, imported } = await run([
      badgeClass({
        name: 'A\u0000\u2028B',
        description: 'x'.repeat(200_000),
        tags: [{}, null, 7],
        criteria: { id: 'javascript:alert(1)' },
        '@language': '../x',
        achievementType: 'Trophy',
        creditsAvailable: -1,
        alignment: 'x',
        related: [null, 3],
      }),
    ]);
    expect(badge).toMatchObject({ name: 'A B', tags: ['7'], language: 'en' });
    expect(badge.description).toHaveLength(100_000);
    expect(imported[0].leftBehind).toEqual(
      expect.arrayContaining(['the language "../x"', 'the kind "Trophy"']),
    );
  });

  test('an image that is unusable, or a path on this computer, leaves an emblem', async () => {
    const site = makeSite({ 'private.png': red });
    const paths = ['private.png', site.path('private.png'), `file://${site.path('private.png')}`];
    const images = [dataUri(red.subarray(0, 50)), dataUri(svg().subarray(0, 70)), 'data:,text', ...paths];
    const list = images.map((image, index) =>
      badgeClass({ id: `urn:example:${index}`, name: `B${index}`, image }),
    );
    const { added, imported, fetched } = await run([list], { site });
    expect(added.map(({ image }) => image)).toEqual(images.map(() => undefined));
    for (const { notes } of imported)
      expect(notes).toEqual([expect.stringMatching(/^Its image is left behind/)]);
    expect(fetched).toEqual([]);
  });
});

describe('nothing is written', () => {
  const standIn = { ...credential(badgeClass()).credentialSubject, id: `${old}awards/1/#withheld` };
  test.each([
    ['damaged JSON', '{"name": ', /damaged/],
    ['another encoding', Buffer.from('{"name": "Café"}', 'latin1'), /Line 1 is not UTF-8/],
    ['an issuer', { type: 'Issuer', name: 'Club', description: 'D', image: old }, /No badge was found/],
    ['a plain picture', red, /No badge is baked/],
    ['a badge without a name', badgeClass({ name: ' ' }), /has no name/],
    ['a table', 'Badge,Email\nSolderer,bo@example.net\n', /award --from/],
    ['a revoked award', { id: old, revoked: true }, /revoked/],
    ['the stand-in for a revoked award', { credentialSubject: standIn }, /revoked/],
    ['an award whose badge is gone', assertion(`${old}gone`), /gone\.\n {2}Try later/],
    ['links that go round', assertion(`${old}loop`), /lead to no badge/],
  ])('when one input is %s', async (_, document, message) => {
    const site = makeSite();
    const before = outputHashes(site, 'content');
    const web = { [`${old}loop`]: assertion(`${old}loop`) };
    const error = await run([badgeClass(), document], { site, web }).catch((thrown) => thrown);
    expect(error.problems).toMatchObject([{ file: 'file-1' }]);
    expect(error.message).toMatch(message);
    expect(outputHashes(site, 'content')).toEqual(before);
  });

  test('when the site would not build with the badge', async () => {
    const site = makeSite({ 'content/pages/fr.md': '# A page' });
    await expect(run([badgeClass({ '@language': 'fr' })], { site })).rejects.toThrow('content/pages/fr.md');
    expect(site.files('content/badges')).toEqual(['first-robot.md']);
  });

  test('in a dry run', async () => {
    const { imported, site } = await run([badgeClass({ image: dataUri(red) })], { dryRun: true });
    expect(imported[0].files).toEqual(['content/badges/solderer.md', 'content/badges/solderer.png']);
    expect(site.files()).toEqual(makeSite().files());
  });
});
