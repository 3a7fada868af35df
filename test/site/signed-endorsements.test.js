import { describe, expect, test } from 'vitest';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { load, problemsOf } from '../content/load.js';
import { OB3, VC1, VC2 } from '../support/credentials.js';
import { endorseAsJson, endorseAsJwt, endorsementOf } from '../support/endorser.js';
import { fetchFromOutput } from '../support/published.js';
import { makeSite } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const badgePage = `${url}badges/first-robot/`;
const received = 'content/endorsements/received/';
const given = `subject: ${badgePage}badge.json\nissued: 2026-02-01\ncomment: We teach it too.\n`;

const guildUrl = 'https://guild.example.org/';
const guild = makeSite({ 'content/endorsements/club.yaml': given }, guildUrl);
await newKey(guild.workspace, { type: 'rsa' });
await guild.build();

const site = makeSite({
  [`${received}award.json`]: await endorseAsJson(`${url}awards/ada/credential.json`),
  [`${received}badge.json`]: guild.read('_site/endorsements/club/credential.json'),
  [`${received}badge.jwt`]: `${await endorseAsJwt(badgePage)}\r\n`,
  [`${received}issuer.json`]: await endorseAsJson('did:web:badges.example.org:club'),
});
await newKey(site.workspace, { type: 'rsa' });
await site.build();

const fetch = (address) =>
  (String(address).startsWith(guildUrl) ? fetchFromOutput(guild, guildUrl) : fetchFromOutput(site, url))(
    address,
  );
const check = (input) => verify(input, { fetch, now: new Date('2026-06-01') });
const verdictsIn = async (file) => {
  const { verdict, endorsements = [] } = await check(`${url}awards/ada/${file}`);
  return [verdict, ...endorsements.map((each) => `${each.about} ${each.verdict}`)];
};

describe('endorsements received', () => {
  test.each(['credential.json', 'credential.jwt'])(
    'are embedded in %s where they belong, and verify',
    async (file) => {
      expect(await verdictsIn(file)).toEqual([
        'valid',
        'award valid',
        'badge valid',
        'badge valid',
        'issuer valid',
      ]);
    },
  );

  test.each(['', 'badges/first-robot/', 'awards/ada/'])('show at /%s as unchecked', (folder) => {
    expect(site.read(`_site/${folder}index.html`)).toMatch(
      /has not checked them.*Example Guild.*Sound work/s,
    );
  });

  const withProof = (members) =>
    JSON.stringify(
      endorsementOf(badgePage, undefined, { proof: { type: 'DataIntegrityProof' }, ...members }),
    );
  test.each([
    ['no JSON', 'Well done!', 'not an Open Badges 3.0'],
    ['a 2.0 endorsement', guild.read('_site/endorsements/club.json'), 'not an Open Badges 3.0'],
    ['no proof', withProof({ proof: undefined }), 'no proof'],
    [
      'an unknown context',
      withProof({ '@context': [VC2, OB3, 'https://example.org/c'] }),
      'https://example.org/c',
    ],
    ['an older context', withProof({ '@context': [VC1, OB3] }), 'not those of Open Badges 3.0.3'],
    ['an undefined term', withProof({ shoeSize: '9' }), 'shoeSize'],
    ['a blank id', withProof({ id: '_:b0' }), 'blank ids'],
    ['too much text', withProof({ description: 'x'.repeat(70_000) }), '64 kB'],
  ])('are refused with %s', async (_, text, message) => {
    expect(await problemsOf({ [`${received}a.json`]: text })).toMatchObject([
      { code: 'bad-endorsement', file: `${received}a.json`, message: expect.stringContaining(message) },
    ]);
  });

  test("cannot carry an earner's email address, even inside a JWT", async () => {
    const token = await endorseAsJwt(badgePage, { description: 'Ask ada@example.org.' });
    expect(await problemsOf({ [`${received}a.jwt`]: token })).toMatchObject([{ code: 'address-in-text' }]);
  });

  test.each([
    ['https://example.org/other', 'Ask the endorser'],
    [`${url}awards/gone/credential.json`, 'Delete the file'],
  ])('about %s are left out with a warning', async (subject, remedy) => {
    const { warnings, receivedEndorsements } = await load({
      [`${received}a.jwt`]: await endorseAsJwt(subject),
      'content/awards/gone.yaml': '- {id: gone, erased: true}',
    });
    expect(warnings).toMatchObject([{ code: 'unused-endorsement', remedy: expect.stringContaining(remedy) }]);
    expect(receivedEndorsements.size).toBe(0);
  });

  test('are found in a preview, by the url in site.yaml', async () => {
    const files = { [`${received}a.jwt`]: await endorseAsJwt(badgePage) };
    const { receivedEndorsements } = await load(files, { url: 'http://localhost:8080/' });
    expect([...receivedEndorsements.keys()]).toEqual(['badges/first-robot/']);
  });
});

test('an endorsement given is signed, and withdrawing it reaches every copy and leaves the award valid', async () => {
  const copies = () =>
    ['json', 'jwt'].map((ending) => guild.read(`_site/endorsements/club/credential.${ending}`));
  const verdicts = (texts) => Promise.all(texts.map(async (text) => (await check(text)).verdict));
  const saved = copies();
  expect(await verdicts(saved)).toEqual(['valid', 'valid']);

  await guild.write({ 'content/endorsements/club.yaml': `${given}revoked: true\n` }).build();
  expect(await verdicts([...saved, ...copies()])).toEqual(Array(4).fill('revoked'));
  expect(copies()[0]).not.toMatch(/We teach|first-robot/);
  expect(await verdictsIn('credential.json')).toEqual([
    'valid',
    'award valid',
    'badge revoked',
    'badge valid',
    'issuer valid',
  ]);
});

test('a rebuild notices that endorsements have gone', async () => {
  await site.write({ [received]: null }).build();
  expect(await verdictsIn('credential.json')).toEqual(['valid']);
  expect(site.json('_site/awards/ada/credential.json')['@context']).toEqual([VC2, OB3]);
});
