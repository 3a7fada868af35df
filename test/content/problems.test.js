import { symlinkSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { formatHmailto, hashEmail } from '../../plugins/formats/identity.ts';
import { makeFolder, makeSite, siteYaml } from '../support/site.js';
import { badge, badgeFile, brief, entry, list, listFile, loadAward, problemsIn, problemsOf } from './load.js';

const sealed = `recipient: ${formatHmailto(hashEmail('bo@example.org', 'salt'))}`;

test.each([
  ['spring.yaml:5 unknown-badge', entry('badge: frist-robot'), 'Did you mean "first-robot"'],
  ['spring.yaml:5 unknown-key', entry('naem: Ada'), 'Did you mean "name"'],
  ['spring.yaml:5 unknown-key', entry('__proto__: {listed: true}'), 'The keys here are'],
  ['spring.yaml:4 unknown-key', list('- emial: a@example.org'), 'Did you mean "email"'],
  [
    'spring.yaml:2 unknown-key',
    { [listFile]: 'badge: first-robot\ndate: 2026-05-04\nawards: [a@example.org]' },
    '"issued"',
  ],
  ['spring.yaml:4 bad-mailbox', list('- ada@example'), 'one address'],
  ['spring.yaml:4 bad-mailbox', list('- a@example.org, B <b@example.org>'), 'one address'],
  ['spring.yaml:5 bad-date', entry('issued: 2026-02-30'), 'a day that exists'],
  ['spring.yaml:5 expires-before-issued', entry('expires: 2026-05-03'), 'dates'],
  ['spring.yaml:5 wrong-type', entry('listed: maybe'), 'true, false'],
  ['spring.yaml:5 bad-id', entry('id: feed.atom'), 'lower-case'],
  ['spring.yaml:5 bad-id', entry('id: ../x'), 'lower-case'],
  ['spring.yaml:5 bad-id', entry('id: nul'), 'Windows'],
  ['spring.yaml:7 bad-url', entry('evidence:', '- https://example.org', '- javascript:alert(1)'), 'https://'],
  ['spring.yaml:7 unknown-criterion', entry('evidence:', '  name: Log', '  meets: 3'), 'from 1 to 2'],
  ['spring.yaml:5 empty-evidence', entry('evidence: {genre: Video}'), 'Give it a url'],
  ['spring.yaml:5 recipient-mismatch', entry(sealed), 'remove "recipient"'],
  ['spring.yaml:4 missing-key', list(`- ${sealed}`), '"id:"'],
  ['spring.yaml:1 missing-key', { [listFile]: '- {badge: first-robot, email: a@example.org}' }, '"issued:"'],
  [
    'spring.yaml:5 duplicate-award',
    list('- a@example.org\n- {email: A@example.org, id: x}'),
    'spring.yaml:4',
  ],
  [
    'spring.yaml:5 duplicate-id',
    list('- {email: a@example.org, id: x}\n- {email: b@example.org, id: x}'),
    'spring.yaml:4',
  ],
  ['spring.yaml:5 bad-yaml', entry('name:\u00a0Ada', 'listed: true'), 'no-break space'],
  ['spring.yaml:5 bad-yaml', entry('name: Ada: the first'), 'quotes'],
  ['spring.yaml:4 bad-yaml', list('<<<<<<< HEAD\n- a@example.org\n=======\n>>>>>>> other'), 'merge'],
  ['spring.yaml:5 bad-yaml', list('- a@example.org\n---\n- b@example.org'), '"---"'],
  [
    'spring.yaml:5 bad-encoding',
    { [listFile]: Buffer.from(entry('name: Åsa')[listFile], 'latin1') },
    'UTF-8',
  ],
  ['first-robot.md:4 out-of-range', badge('priority: 2'), 'from 0 to 1'],
  ['first-robot.md:4 bad-period', badge('validFor: 2'), '2 years'],
  ['first-robot.md:4 unknown-badge', badge('related: other'), 'badges folder'],
  ['first-robot.md:4 missing-key', badge('location: {latitude: 1}'), 'longitude'],
  ['first-robot.md:5 missing-criteria', badge('', ' \n'), 'earn it'],
  ['first-robot.md:1 missing-front-matter', { [badgeFile]: '# Robot\n---\na\n---\n' }, 'Start it with'],
  ['first-robot.md:2 unknown-key', { [badgeFile]: '---\ntitle: R\ndescription: D\n---\nDo it.' }, '"name"'],
  [
    'First Robot.md: bad-slug',
    { [badgeFile]: null, 'content/badges/First Robot.md': badge()[badgeFile] },
    'first-robot.md',
  ],
  [
    'site.yaml:6 bad-timezone',
    { 'content/site.yaml': siteYaml(undefined, 'timezone: Berlin') },
    'Europe/Berlin',
  ],
  ['site.yaml:1 bad-site-url', { 'content/site.yaml': siteYaml('example.org') }, 'https://'],
  ['site.yaml: missing-site', { 'content/site.yaml': null }, 'issuer:'],
  ['content: missing-site', { content: null }, 'content/site.yaml'],
])('one mistake is one problem: %s (%#)', async (expected, files, words) => {
  const problems = await problemsOf(files);
  expect(brief(problems)).toEqual([expected]);
  expect(problems[0].message + problems[0].remedy).toContain(words);
});

test('all problems come together, in order, and a faulty default only once', async () => {
  const problems = await problemsOf({
    [listFile]:
      'badge: nothing\nissued: soon\nawards:\n- a@example.org\n- b@\n- {email: c@example.org, x: 1}',
    [badgeFile]: '---\nname: R\nimage: gone.png\n---\nDo it.',
  });
  expect(brief(problems)).toEqual([
    'spring.yaml:1 unknown-badge',
    'spring.yaml:2 bad-date',
    'spring.yaml:5 bad-mailbox',
    'spring.yaml:6 unknown-key',
    'first-robot.md:2 missing-key',
    'first-robot.md:3 missing-image',
  ]);
});

test('a sealed entry and a plain one are found to be the same award', async () => {
  const { earner } = await loadAward(list('- bo@example.org'));
  const files = list(`- id: x\n  ${sealed}\n  earner: ${earner}\n- bo@example.org`);
  expect(brief(await problemsOf(files))).toEqual(['spring.yaml:7 duplicate-award']);
});

describe("an earner's address in published text", () => {
  test.each([
    ['spring.yaml:5', entry('name: ADA@example.org')],
    ['spring.yaml:5', entry('narrative: Ask ada&#64;example.org.')],
    ['spring.yaml:5', entry('revoked: Bounced from ada@example.org')],
    ['spring.yaml:6', entry('evidence:', '- https://example.org/log-ada%40example.org.pdf')],
    ['spring.yaml:6', list('- bo@example.org\n- email: a@example.org\n  narrative: With bo@example.org')],
    ['spring.yaml:6', list(`- id: x\n  ${sealed}\n  name: bo@example.org`)],
    ['first-robot.md:7', badge('', 'Build it.\nShow it to <ada@example.org>.')],
  ])('is a problem at %s (%#)', async (place, files) => {
    expect(brief(await problemsOf(files))).toEqual([`${place} address-in-text`]);
  });

  test("is allowed where it is the issuer's, as are other people's addresses", async () => {
    const files = list('- email: club@example.org\n  narrative: Ask club@example.org or help@example.org.');
    expect(await problemsOf(files)).toEqual([]);
  });
});

describe('images', () => {
  const art = sharp({ create: { width: 300, height: 300, channels: 3, background: 'teal' } });
  const withArt = (bytes) => ({ ...badge('image: art.png'), 'content/badges/art.png': bytes });

  test.each(['png', 'jpeg', 'webp'])('%s is known by its bytes', async (format) => {
    expect(await problemsOf(withArt(await art.clone().toFormat(format).toBuffer()))).toEqual([]);
  });

  test('text, another format and half a file are refused, unless checking is off', async () => {
    const png = await art.clone().png().toBuffer();
    for (const bytes of ['', 'words', await art.clone().gif().toBuffer(), png.subarray(0, png.length / 2)]) {
      expect(brief(await problemsOf(withArt(bytes)))).toEqual(['first-robot.md:4 bad-image']);
    }
    expect(await problemsOf(withArt('words'), { checkImages: false })).toEqual([]);
  });

  test('neither a path nor a link may lead outside the site', async () => {
    const outside = makeFolder({ 'art.png': 'x', 'lists/a.yaml': '' });
    const site = makeSite(badge(`image: ../../../${outside.root.split(/[\\/]/).at(-1)}/art.png`));
    site.write({ 'content/badges/linked.md': badge('image: link.png')[badgeFile] });
    symlinkSync(outside.path('art.png'), site.path('content/badges/link.png'));
    symlinkSync(outside.path('lists'), site.path('content/awards/lists'));
    expect(brief(await problemsIn(site))).toEqual([
      'lists: outside-site',
      'first-robot.md:4 outside-site',
      'link.png: outside-site',
      'linked.md:4 outside-site',
    ]);
  });
});
