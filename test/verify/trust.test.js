import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { makeFolder } from '../support/site.js';
import { hBadge, site } from './h-badge-pages.js';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';
import { version1 } from './legacy-issuer.js';

const check = async (options, web = documents(), input = Object.keys(web)[0]) =>
  outcome(await verify(input, { fetch: fetchFrom(web), now, ...options }));
const refused = 'invalid trust.not-listed';
const pem = '-----BEGIN CERTIFICATE-----\nZXhhbXBsZQ==\n-----END CERTIFICATE-----';

describe.each([
  ['2.0', documents()],
  ['1.0', version1()],
])('an Open Badges %s issuer', (_, web) => {
  test.each([
    home,
    'https://badges.example.org/club',
    'http://badges.example.org/club/',
    `${home}issuer.json`,
    `${home}did.json`,
    'did:web:badges.example.org:club',
    'badges.example.org/club',
    ' Badges.Example.org ',
  ])('is named by "%s"', async (entry) => {
    expect(await check({ trust: ['other.example', entry] }, web)).toBe('valid');
  });

  test.each([
    'Example Club',
    'example.org',
    'badges.example',
    'https://badges.example.org/clu',
    'https://badges.example.org:8443/club/',
    `${home}other.json`,
    'did:web:badges.example.org:club2',
    'did:key:z6MkExample',
    pem,
    '',
  ])('is not named by "%s"', async (entry) => {
    expect(await check({ trust: [entry] }, web)).toBe(refused);
  });
});

test.each([
  'https://badges.example.org/club2/',
  'https://badges.example.org.evil.example/club/',
  'https://evil.example/badges.example.org/club/',
  'http://badges.example.org/club/',
])('an issuer at %s gains nothing by stating the trusted url', async (base) => {
  const trust = ['https://badges.example.org/club', 'did:web:badges.example.org:club'];
  expect(await check({ trust }, documents({ issuer: { url: home } }, base))).toBe(refused);
});

test('a DID or a profile names one issuer, and a folder all that are in it', async () => {
  const trust = ['did:web:badges.example.org', 'https://badges.example.org/issuer.json'];
  expect(await check({ trust })).toBe(refused);
  expect(await check({ trust }, documents({}, 'https://badges.example.org/'))).toBe('valid');
  expect(await check({ trust: ['https://badges.example.org/'] })).toBe('valid');
});

test('an h-badge is judged by the address of its page', async () => {
  const web = { [`${site}awards/ada`]: hBadge() };
  expect(await check({ trust: ['did:web:club.example.org'] }, web)).toBe('valid');
  expect(await check({ trust: [home] }, web)).toBe(refused);
});

test('an empty list trusts nobody, and an unconfirmed issuer is neither trusted nor refused', async () => {
  expect(await check({ trust: [] })).toBe(refused);
  expect(await check({ trust: [home] }, { ...documents(), [`${home}issuer.json`]: undefined })).toBe(
    'undetermined fetch.not-found trust.unproved',
  );
});

test('an endorser need not be on the list', async () => {
  const guild = 'https://guild.example.net/';
  const id = `${guild}endorsement.json`;
  const web = { ...documents({ badge: { endorsement: id } }), ...documents({}, guild) };
  const claim = { id: `${home}badge.json` };
  web[id] = { ...web[address], id, type: 'Endorsement', issuer: `${guild}issuer.json`, claim };
  const report = await verify(address, { fetch: fetchFrom(web), now, trust: [home] });
  expect([report.verdict, report.endorsements[0].verdict]).toEqual(['valid', 'valid']);
});

test.each(['challenge', 'domain'])('a %s is not answered by a bare badge', async (name) => {
  expect(await check({ [name]: '' })).toBe(`invalid ${name}.no-presentation`);
});

describe('the command', () => {
  const files = Object.entries(documents()).map(([url, json]) => [
    url.replace(home, ''),
    JSON.stringify(json),
  ]);
  const folder = makeFolder({ ...Object.fromEntries(files), 'root.pem': pem });

  test.each([
    [['root.pem', home], 0, '✓ trust'],
    [['root.pem'], 1, 'not among the issuers that you trust'],
    [['missing.pem'], 2, 'there is no file "missing.pem"'],
    [['issuer.json'], 2, 'is not a PEM file'],
    [['Example Club'], 2, 'takes a DID, an address, a host name or a PEM file'],
  ])('with --trust %j exits with %i', async (entries, status, words) => {
    const flags = entries.flatMap((entry) => ['--trust', entry]);
    const result = await folder.call(['verify', address, '--offline', '--map', `${home}=.`, ...flags]);
    expect(result.output).toContain(words);
    expect(result.status).toBe(status);
  });
});
