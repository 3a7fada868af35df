// fixtures/compatibility/ stands for the sites that issuers have published: the first release's commands wrote it.
// NEVER EDIT IT, expected.json included. A failure here means that a change would break published badges, so mend
// the change. A new stored format gets a fixture of its own.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../plugins/content/index.ts';
import { findCode } from '../plugins/formats/claim-code.ts';
import { ledgerFile, record } from './content/ledger/published.js';
import { makeFolder, outputHashes } from './support/site.js';

const fixture = join(import.meta.dirname, 'fixtures/compatibility');
const expected = JSON.parse(readFileSync(join(fixture, 'expected.json'), 'utf8'));

/** A site whose content/ is these folders of the fixture, each laid over the one before. */
function copyFixture(...folders) {
  const site = makeFolder();
  for (const folder of folders) cpSync(join(fixture, folder), site.path('content'), { recursive: true });
  return site;
}

async function succeed(site, ...args) {
  const { status, stdout, output } = await site.call([...args, '--json']);
  expect(status, output).toBe(0);
  return JSON.parse(stdout);
}

const warningsAsReleased = async () => (await loadCatalog(copyFixture('content').root)).warnings;

function missingPaths(site, paths) {
  const published = site.files('_site');
  return paths.filter((path) => !published.includes(path));
}

/** In UTC, whatever offset it is written with. */
const instantOf = (date) => date && new Date(date).toISOString().replace('.000', '');

/** What each published assertion says, leaving out what a later version may add. */
function assertions(site, output = '_site') {
  const ids = site.files(output).flatMap((file) => /^awards\/(.+)\/assertion\.json$/.exec(file)?.[1] ?? []);
  return Object.fromEntries(
    ids.map((award) => {
      const { id, badge, recipient, issuedOn, expires, revoked, revocationReason } = site.json(
        `${output}/awards/${award}/assertion.json`,
      );
      const dates = { issuedOn: instantOf(issuedOn), expires: instantOf(expires) };
      const hashed = recipient && { ...recipient, name: undefined };
      return [award, { id, badge, recipient: hashed, ...dates, revoked, revocationReason }];
    }),
  );
}

describe('a site from the first release', () => {
  const site = copyFixture('content');
  beforeAll(() => succeed(site, 'build', '--frozen'));

  test('builds with its content unchanged', () => {
    expect(outputHashes(site, 'content')).toEqual(outputHashes(copyFixture('content'), 'content'));
  });

  test('keeps every id, salt, recipient hash and date', () => {
    expect(assertions(site)).toEqual(expected.awards);
  });

  test('keeps every address', () => {
    expect(missingPaths(site, expected.paths)).toEqual([]);
  });

  test('derives the same values without the ledger that pins them', async () => {
    const unpinned = await copyFixture('content').write({ 'content/ledger.lock': null }).build();
    expect(assertions(unpinned)).toEqual(expected.awards);
  });

  test('passes a frozen build with a new revocation, and gains its standing at an ordinary one', async () => {
    const later = copyFixture('content');
    await succeed(later, 'revoke', 'grace');
    expect((await loadCatalog(later.root, { frozen: true })).warnings).toEqual(await warningsAsReleased());
    await record(later);
    expect(later.read(ledgerFile).match(/^award \w+(?=.* (revoked|suspended)=1 )/gm)).toEqual([
      'award grace',
      'award revoked',
      'award suspended',
    ]);
  });

  test('still builds for its former url', async () => {
    await succeed(site, 'build', '--frozen', '--url', expected.formerUrl, '--output', '_site-former');
    const moved = JSON.stringify(expected.awards).replaceAll(expected.url, expected.formerUrl);
    expect(assertions(site, '_site-former')).toEqual(JSON.parse(moved));
  });

  test("keeps the names of its extension's property and type", () => {
    const property = `${expected.url}extensions/training/schema.json`;
    expect(site.json('_site/badges/robot/badge.json')[property]).toMatchObject({
      type: ['Extension', `${property}#training`],
      hours: 4,
    });
  });

  test.each(expected.codes)('finds the claim code $code', async ({ code, id }) => {
    expect(await succeed(site, 'codes', 'show', code)).toMatchObject({ id });
    expect(await findCode(code, site.json('_site/claim/codes.json'))).toMatchObject({ badge: 'robot' });
  });

  test('remembers which code was used', async () => {
    const code = await succeed(site, 'codes', 'show', 't8pzejcn');
    expect(code).toMatchObject({ status: 'used', awards: ['kdn6w9cxz7a5ht5h'] });
  });

  test('finds a reviewed submission by its sealed address', async () => {
    const found = await succeed(site, 'submissions', 'list', '--learner', 'pat@example.org');
    expect(found).toMatchObject([{ state: 'approved', award: { id: 'axykd4vz59km03sv' } }]);
  });

  test('remembers who was told', async () => {
    const { outcomes } = await succeed(site, 'notify', 'lin@example.org', '--dry-run');
    expect(outcomes).toMatchObject([{ id: 'njx8yz9zx9z4nx7n', status: 'already-sent' }]);
  });

  test('gives a sealed earner the same key again', async () => {
    const later = copyFixture('content');
    const { file } = await succeed(later, 'award', 'mentor', 'sam@example.org');
    const [key] = /earner: \w+/.exec(later.read('content/awards/sealed.yaml'));
    expect(later.read(file)).toContain(key);
  });
});

describe('the same site with signing keys', () => {
  const site = copyFixture('content', 'signed');

  // The fixture has only public halves, so the build signs with their successors.
  beforeAll(async () => {
    await succeed(site, 'check');
    for (const type of ['ed25519', 'rsa', 'p256']) await succeed(site, 'keys', 'rotate', '--type', type);
    await succeed(site, 'build', '--frozen');
  });

  test('keeps every address', () => {
    expect(missingPaths(site, [...expected.paths, ...expected.signed.paths])).toEqual([]);
  });

  test('vouches for its earlier keys under the same ids, but for the compromised one', () => {
    const stored = readFileSync(join(fixture, 'signed/keys.yaml'), 'utf8');
    const earlier = site
      .json('_site/did.json')
      .assertionMethod.filter((id) => stored.includes(id.split('#')[1]));
    expect(earlier.sort()).toEqual(expected.signed.assertionMethod.toSorted());
  });

  test("keeps each credential's place in the status lists", () => {
    for (const [id, [revocation]] of Object.entries(expected.signed.status)) {
      const { credentialStatus: entry } = site.json(`_site/awards/${id}/credential.json`);
      expect(`${entry.statusListCredential}#${entry.statusListIndex}`).toBe(revocation);
    }
  });

  const { revocation, suspension } = expected.signed.setBits;

  // A credential has one status entry, so a suspension sets its revocation bit too.
  test.each([
    ['revocation', [...revocation, ...suspension].sort((a, b) => a - b)],
    ['suspension', suspension],
  ])('sets the same %s bits', (purpose, indexes) => {
    const { encodedList } = site.json(`_site/status/${purpose}-1.json`).credentialSubject;
    const bytes = gunzipSync(Buffer.from(encodedList.slice(1), 'base64url'));
    const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
    expect([...bits.matchAll(/1/g)].map(({ index }) => index)).toEqual(indexes);
  });
});
