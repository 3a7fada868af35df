import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectationsOf } from '../../plugins/doctor/expectations.ts';
import { loadCatalog } from '../../plugins/content/index.ts';
import { newKey, rotateKey } from '../../plugins/issuing/keys/index.ts';
import { revocationList } from '../../plugins/site/documents/ob2.ts';
import { diagnose } from '../../plugins/doctor/diagnose.ts';
import { all, copiesIn, fetchFromOutput, payloadOf, verdictsOf } from '../support/published.js';
import { secondOpinion } from '../support/second-verifier.js';
import { makeFolder, makeSite, repository } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const keyTypes = ['ed25519', 'rsa', 'p256'];

async function runAndBuild(site, ...commands) {
  for (const args of commands) expect(await site.call(args)).toMatchObject({ status: 0 });
  await site.build();
}

describe('an unlisted award on a signed site', () => {
  const site = makeSite({
    'content/awards/more.yaml':
      '- {id: bo, badge: first-robot, issued: 2026-04-09, email: bo@example.org, name: Bo Sample, handle: bosample,\n' +
      '   did: "did:example:bo", narrative: Soldered it, evidence: ["https://example.org/diary"]}\n',
  });
  const awardFiles = () => {
    const files = copiesIn(site, '_site/awards/bo');
    delete files['index.html'];
    return files;
  };
  let before, during;

  beforeAll(async () => {
    for (const type of keyTypes) await newKey(site.workspace, { type });
    await site.build();
    before = awardFiles();
    await runAndBuild(site, ['suspend', 'bo', '--reason', 'Under review']);
    during = awardFiles();
  });

  test('has nothing of its earner in any public file while it is suspended', () => {
    const { salt } = JSON.parse(before['assertion.json']).recipient;
    const traces = new RegExp(`Bo Sample|bosample|did:example:bo|Soldered|diary|${salt}`);
    const telling = (files) =>
      Object.keys(files).filter((name) => {
        const text = files[name].toString();
        return traces.test(/\.jw[st]$/.test(name) ? JSON.stringify(payloadOf(text)) : text);
      });
    expect(telling(before)).toHaveLength(6);
    expect(telling(copiesIn(site, '_site'))).toEqual([]);
    expect(during).not.toHaveProperty(['credential.cwt.txt']);
  });

  test('is in the revocation list without its reason, and only where a signed assertion may exist', async () => {
    expect(site.json('_site/revocations.json').revokedAssertions).toEqual([
      { id: `${url}awards/bo/assertion.json` },
    ]);
    const catalog = await loadCatalog(site.root);
    const listWith = (keys) =>
      revocationList({ ...catalog, site: { ...catalog.site, keys } }).revokedAssertions;
    expect(listWith([{ type: 'ed25519', state: 'active' }])).toEqual([]);
    expect(listWith([{ type: 'rsa', state: 'retired' }])).toHaveLength(1);
  });

  test('is revoked meanwhile, in every form', async () => {
    expect(await verdictsOf(before, site, url)).toEqual(all(before, 'revoked'));
    expect(await verdictsOf(during, site, url)).toEqual(all(during, 'revoked'));
  });

  test('has the doctor name each old file that a host still serves', async () => {
    const expected = expectationsOf(await loadCatalog(site.root));
    async function stillAlive(host) {
      const { findings } = await diagnose(url, { fetch: fetchFromOutput(host, url), expected });
      const places = findings.find(({ code }) => code === 'revoked-but-alive')?.places ?? [];
      return places.map((place) => place.url.replace(`${url}awards/bo/`, ''));
    }
    expect(await stillAlive(site)).toEqual([]);
    const stale = makeFolder();
    cpSync(site.path('_site'), stale.path('_site'), { recursive: true });
    for (const [name, bytes] of Object.entries(before)) stale.write({ [`_site/awards/bo/${name}`]: bytes });
    expect(await stillAlive(stale)).toEqual(Object.keys(before));
  });

  test('is good again afterwards, unlike the signed placeholders', async () => {
    await runAndBuild(site, ['suspend', 'bo', '--undo']);
    expect(awardFiles()).toEqual(before);
    expect(await verdictsOf(before, site, url)).toEqual(all(before, 'valid'));
    expect(await verdictsOf(during, site, url)).toMatchObject({
      'assertion.jws': 'revoked',
      'credential.json': 'expired',
      'credential.jwt': 'expired',
      'credential.png': 'expired',
    });
  });
});

// The first release wrote this fixture. Two of its awards took one status index on two branches, which were then merged.
describe('copies with two status entries', () => {
  const site = makeFolder();
  cpSync(join(repository, 'test/fixtures/two-status-entries'), site.root, { recursive: true });
  const saved = copiesIn(site, 'saved');
  const merged = ['bo', 'cy-256677'];
  const opinions = () =>
    Promise.all(
      ['ada', ...merged].map((id) => secondOpinion(site.json(`saved/${id}/credential.json`), site, url)),
    );

  test('verify', async () => {
    // The fixture has only public halves, so the build signs with their successors.
    for (const type of keyTypes) await rotateKey(site.workspace, { type });
    await site.build();
    expect(site.json('saved/ada/credential.json').credentialStatus).toHaveLength(2);
    expect(await verdictsOf(saved, site, url)).toEqual(all(saved, 'valid'));
    expect(await opinions()).toEqual(['accepted', 'accepted', 'accepted']);
  });

  test('are not suspended along with an award that shares their bit', async () => {
    await site.call(['suspend', 'bo']);
    expect(await site.call(['build'])).toMatchObject({ status: 1, output: expect.stringContaining('73793') });
  });

  test('are suspended', async () => {
    await runAndBuild(site, ['suspend', 'ada'], ['suspend', 'cy-256677']);
    expect(await verdictsOf(saved, site, url)).toEqual(all(saved, 'revoked'));
    expect(await opinions()).toEqual(Array(3).fill('revocation,suspension'));
  });

  test('are reinstated, or revoked', async () => {
    await runAndBuild(site, ['revoke', 'ada'], ...merged.map((id) => ['suspend', id, '--undo']));
    expect(await opinions()).toEqual(['revocation', 'accepted', 'accepted']);
    const ada = copiesIn(site, 'saved/ada');
    expect(await verdictsOf(ada, site, url)).toEqual(all(ada, 'revoked'));
  });

  test('stay revoked, like the signed assertion, once the award is forgotten', async () => {
    await runAndBuild(site, ['forget', 'ada']);
    expect(site.files('_site/awards').filter((file) => file.startsWith('ada'))).toEqual([]);
    const signed = copiesIn(site, 'saved/ada');
    delete signed['assertion.json'];
    expect(await verdictsOf(signed, site, url)).toEqual(all(signed, 'revoked'));
  });
});
