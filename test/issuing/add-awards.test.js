import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { addAwards } from '../../plugins/issuing/awards/add.ts';
import { awardsByEmail } from '../../plugins/issuing/awards/earners.ts';
import { badge, entry } from '../content/load.js';
import { makeSite, siteYaml, workspaceAt } from '../support/site.js';

const now = new Date('2026-06-01T23:30:00Z');
const to = (name, more) => ({ badge: 'first-robot', email: `${name}@example.org`, ...more });
const add = (site, requests, options) => addAwards(workspaceAt(site, options?.now ?? now), requests, options);
const awardsOf = async (site, name) => awardsByEmail(await loadCatalog(site.root))(`${name}@example.org`);
const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);

test("writes one new sealed file, dated today in the site's zone", async () => {
  const site = makeSite({ 'content/site.yaml': siteYaml(undefined, 'timezone: Europe/Berlin') });
  const result = await add(site, [to('Bo'), to('bo'), to('ada')]);
  expect(result.file).toMatch(/^content\/awards\/first-robot\/2026-06-02-\w{8}\.yaml$/);
  expect(site.read(result.file)).not.toContain('@');
  expect(reasons(result)).toEqual(['repeated', 'held']);
  expect(await awardsOf(site, 'BO')).toMatchObject([
    { id: result.added[0].id, issued: { day: '2026-06-02' } },
  ]);
  expect(await add(site, [to('bo')], { now: new Date('2027-01-01') })).toMatchObject({ added: [] });
  expect(site.files('content/awards')).toHaveLength(2);
});

test('whatever it writes loads again as the same text', async () => {
  const texts = [
    'null',
    '~',
    'No',
    '007',
    '<<',
    'a: b #c',
    '*x &y',
    '"\'',
    '- [',
    'a\n\n  b\n---\n# c',
    'a\u2028b\n\uFEFFc',
    '😀\\n',
  ];
  const site = makeSite();
  const { added } = await add(
    site,
    texts.map((text, index) => to(`p${index}`, { name: text, narrative: text })),
  );
  const { awards } = await loadCatalog(site.root);
  const loaded = added.map(({ id }) => awards.find((award) => award.id === id));
  expect(loaded.map(({ name, narrative }) => [name, narrative])).toEqual(texts.map((text) => [text, text]));
});

test.each([
  ['expired', 'expires: 2026-05-05'],
  ['revoked', 'revoked: true'],
])('an %s award is renewed only on request, and once', async (reason, key) => {
  const site = makeSite(entry(key));
  expect(reasons(await add(site, [to('ada')]))).toEqual([reason]);
  expect((await add(site, [to('ada')], { renew: true })).added).toHaveLength(1);
  expect(reasons(await add(site, [to('ada')], { renew: true }))).toEqual(['same-day']);
});

test('finds sealed awards after the seed changes, or without their key', async () => {
  const site = makeSite();
  const { file } = await add(site, [to('bo'), to('cy')]);
  site.write({ [file]: site.read(file).replace(/ +earner: .*\n/, '') });
  expect(await awardsOf(site, 'bo')).toHaveLength(1);
  site.write({ 'content/site.yaml': siteYaml().replace('0011', 'ffff') });
  expect(reasons(await add(site, [to('bo'), to('cy'), to('di')]))).toEqual(['held', 'held']);
});

test.each([
  ['unknown-badge', { badge: 'frist-robot' }],
  ['archived-badge', {}, badge('archived: true')],
  ['address-in-text', { name: 'bo@example.org' }],
  ['address-in-text', { evidence: ['https://example.org/?user=bo%40example.org'] }],
  ['address-in-text', {}, badge('', 'Ask bo@example.org.')],
  ['expires-before-issued', { expires: '2020-01-01' }],
  ['unknown-key', { evidence: [{ name: 'Log', colour: 'red' }] }],
  ['empty-evidence', { evidence: [{ genre: 'Video' }] }],
  [
    'erased-award',
    { email: '', sealed: { id: 'gone', recipient: '', earner: 'k3v9x2m7q4w8r' } },
    { 'content/awards/spring.yaml': '- { id: gone, erased: true }' },
  ],
  ['unknown-criterion', { evidence: [{ name: 'Log', meets: [9] }] }],
])('refuses %s and leaves nothing written', async (code, more, files) => {
  const site = makeSite(files);
  await expect(add(site, [to('cy'), to('bo', more)])).rejects.toMatchObject({ problems: [{ code }] });
  expect(site.files('content/awards')).toEqual(['spring.yaml']);
});

test('a profile link is not an address', async () => {
  expect(
    (await add(makeSite(), [to('bo', { evidence: ['https://example.org/@bo.example'] })])).added,
  ).toHaveLength(1);
});

test('callers decide under the lock, so a last place is given once', async () => {
  const site = makeSite();
  const results = await Promise.all(
    ['bo', 'cy'].map((name) => add(site, ({ awards }) => (awards.length < 2 ? [to(name)] : []))),
  );
  expect(results.flatMap(({ added }) => added)).toHaveLength(1);
});

test('the command rehearses, awards from a file, and says what comes next', async () => {
  const site = makeSite({
    'class.csv': 'Email;Date\nbo@example.org;04/05/2026\ncy@example.org;\nada@example.org;',
  });
  const args = ['award', 'First-Robot', '--from', 'class.csv', '--issued', '1 May 2026', '--listed'];
  expect(await site.call(args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Row 2, column B[^]*--date-order/),
  });
  args.push('--date-order', 'dmy');
  const { added } = JSON.parse((await site.call([...args, '--dry-run', '--json'])).stdout);
  expect(added.map(({ issued }) => issued)).toEqual(['2026-05-04', '2026-05-01']);
  expect(site.files('content/awards')).toEqual(['spring.yaml']);
  const { stdout } = await site.call(args);
  const [award] = await awardsOf(site, 'bo');
  expect(award.listed).toBe(true);
  expect(stdout).toMatch(
    new RegExp(`^Added 2 awards[^]*/club/awards/${award.id}/[^]*Row 4: ada[^]*--renew[^]*Next:`),
  );
});

test('only true or a reason makes a new award a revoked one', async () => {
  const requests = [true, 'In error', false, null].map((revoked, index) => to(`p${index}`, { revoked }));
  const { added } = await add(makeSite(), requests);
  expect(added.map(({ revoked }) => revoked)).toEqual([true, true, undefined, undefined]);
});
