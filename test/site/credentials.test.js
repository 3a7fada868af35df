import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { unbake } from '../../plugins/formats/baking/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { secondOpinion } from '../support/second-verifier.js';
import { makeSite, outputHashes } from '../support/site.js';

const DID = 'did:example:ada';
const content = {
  'content/badges/first-robot.md': `---
name: First Robot
description: Built a robot that follows a line.
tags: [robotics]
version: 2
validFor: 2 years
alignment: [{name: Control, url: "https://example.org/skills#control", code: C1}]
related: [{url: "https://example.org/de/badge.json", language: de-CH-1996}]
---
1. Build it.
`,
  'content/awards/spring.yaml': `badge: first-robot
issued: 2026-05-04
awards:
  - id: ada
    email: ada@example.org
    name: Ada Example
    did: ${DID}
    narrative: Rebuilt the **sensor** bar.
    evidence:
      - {url: "https://example.org/log?a=[1]|2", name: Log, genre: Journal, audience: Judges}
      - {description: Seen in person}
      - {url: "https://example.org/secret", private: true}
  - {id: bob, email: bob@example.org, name: Bob Example, did: "did:example:bob"}
  - {id: cy, email: cy@example.org, name: Cy Example, listed: true}
  - {id: dee, email: dee@example.org}
`,
};

async function succeed(site, ...args) {
  const { status, output } = await site.call(args);
  expect(status, output).toBe(0);
  return output;
}

async function signedSite(url, ...types) {
  const site = makeSite(content, url);
  for (const type of types) await succeed(site, 'keys', 'new', '--type', type);
  await site.build();
  site.credential = (id) => site.json(`_site/awards/${id}/credential.json`);
  site.saved = Object.fromEntries(['ada', 'bob', 'cy', 'dee'].map((id) => [id, site.credential(id)]));
  site.opinion = (credential) => secondOpinion(credential, site, url);
  return site;
}

describe.each([
  ['https://badges.example.org/', 'did:web:badges.example.org'],
  ['https://badges.example.org/club/', 'did:web:badges.example.org:club'],
])('at %s, a second implementation', (url, did) => {
  let site;
  beforeAll(async () => (site = await signedSite(url, 'ed25519')), 180_000);

  test('accepts a credential and rejects an edited one', async () => {
    const { ada, dee } = site.saved;
    expect([ada.id, ada.issuer.id]).toEqual([`${url}awards/ada/credential.json`, did]);
    expect([await site.opinion(ada), await site.opinion(dee)]).toEqual(['accepted', 'accepted']);
    expect(await site.opinion(JSON.parse(JSON.stringify(ada).replace('Ada Example', 'Eve')))).toBe(
      'rejected',
    );
  });

  test('judges copies saved before a revocation and a new key', async () => {
    await succeed(site, 'revoke', 'bob');
    await succeed(site, 'keys', 'rotate');
    await site.build();
    const { ada, bob } = site.saved;
    expect(site.credential('ada').proof[0].verificationMethod).not.toBe(ada.proof[0].verificationMethod);
    const opinions = await Promise.all(
      [ada, site.credential('ada'), bob, site.credential('bob')].map(site.opinion),
    );
    expect(opinions).toEqual(['accepted', 'accepted', 'revocation', 'revocation']);
  }, 180_000);
});

describe('a site with an Ed25519 and an RSA key', { timeout: 180_000 }, () => {
  const url = 'https://badges.example.org/club/';
  let site;
  beforeAll(async () => (site = await signedSite(url, 'ed25519', 'rsa')), 180_000);

  test('says in a credential what the entry and its badge say', () => {
    const { ada, dee } = site.saved;
    const [{ salt }] = ada.credentialSubject.identifier;
    const identityHash = `sha256$${createHash('sha256').update(`ada@example.org${salt}`).digest('hex')}`;
    expect(ada).toMatchObject({
      issuer: { type: ['Profile'], name: 'Example Club' },
      credentialStatus: { type: 'BitstringStatusListEntry', statusPurpose: 'revocation' },
      proof: [{ cryptosuite: 'eddsa-rdfc-2022' }],
      validFrom: '2026-05-04T00:00:00Z',
      validUntil: site.json('_site/awards/ada/assertion.json').expires,
      evidence: [{ type: ['Evidence'], genre: 'Journal' }, { description: 'Seen in person' }],
      credentialSubject: {
        id: DID,
        narrative: 'Rebuilt the **sensor** bar.',
        identifier: [
          { identityType: 'emailAddress', hashed: true, identityHash },
          { identityType: 'name', hashed: false, identityHash: 'Ada Example' },
        ],
        achievement: {
          tag: ['robotics'],
          version: '2',
          inLanguage: 'en',
          alignment: [{ type: ['Alignment'], targetCode: 'C1' }],
          related: [{ id: `${url}badges/first-robot/badge.json` }, { inLanguage: 'de-CH' }],
        },
      },
    });
    expect(dee.credentialSubject).not.toHaveProperty('id');
    expect(dee.credentialSubject.identifier).toHaveLength(1);
  });

  test('bakes each version into its own picture, and links to every file', () => {
    const baked = (name) => JSON.parse(unbake(site.bytes(`_site/awards/ada/${name}`)).text);
    expect(baked('credential.png')).toEqual(site.saved.ada);
    expect(baked('badge.png').type).toBe('Assertion');
    for (const name of ['credential.json', 'credential.png', 'credential.jwt', 'assertion.jws']) {
      expect(site.files('_site/awards/ada')).toContain(name);
      expect(site.read('_site/awards/ada/index.html')).toContain(`awards/ada/${name}"`);
    }
  });

  test('builds the same bytes again without its cache, in another time zone', async () => {
    const first = outputHashes(site);
    await site.write({ _site: null, '.badgewright/cache': null }).build({ env: { TZ: 'Asia/Tokyo' } });
    expect(outputHashes(site)).toEqual(first);
  });

  test('without the private half, fails a build but not a check or a preview', async () => {
    const clone = makeSite({ ...content, 'content/keys.yaml': site.read('content/keys.yaml') });
    expect(await clone.call(['build'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('BADGEWRIGHT_KEY'),
    });
    expect(clone.files().filter((file) => /_site|ledger/.test(file))).toEqual([]);
    await succeed(clone, 'check');
    expect(await succeed(clone, 'build', '--url', 'http://localhost:8080/')).toContain(
      'leaves out the signed',
    );
    expect(clone.files('_site').filter((file) => /^(awards.*credential|status)/.test(file))).toEqual([]);
    expect(clone.read('_site/awards/ada/index.html')).not.toContain('credential.json');
  });

  test('suspends a listed award, and reinstates it', async () => {
    await succeed(site, 'suspend', 'cy', '--reason', 'Under review');
    await site.build();
    expect(await site.opinion(site.saved.cy)).toBe('revocation');
    expect(site.json('_site/awards/cy/assertion.json')).toMatchObject({
      revoked: true,
      revocationReason: 'Suspended: Under review',
    });
    expect(site.json('_site/revocations.json').revokedAssertions).toEqual([
      { id: `${url}awards/cy/assertion.json`, revocationReason: 'Suspended: Under review' },
    ]);
    expect(site.read('_site/awards/cy/index.html')).toContain('This award is suspended');
    expect(site.read('_site/badges/first-robot/index.html')).not.toContain('Cy Example');
    expect(JSON.parse(await succeed(site, 'list', '--status', 'suspended', '--json'))).toMatchObject([
      { id: 'cy' },
    ]);

    await succeed(site, 'suspend', 'cy', '--undo');
    await site.build();
    expect(site.read('content/awards/spring.yaml')).toBe(content['content/awards/spring.yaml']);
    expect(site.credential('cy')).toEqual(site.saved.cy);
    expect(await site.opinion(site.saved.cy)).toBe('accepted');
  });

  test('shows nothing of a revoked earner, and no credential of an erased one', async () => {
    await succeed(site, 'revoke', 'bob');
    await succeed(site, 'erase', 'dee');
    const { salt } = site.saved.bob.credentialSubject.identifier[0];
    for (const name of site.files('_site/awards/bob')) {
      const text = site.read(`_site/awards/bob/${name}`);
      const readable = /\.jw[st]$/.test(name)
        ? Buffer.from(text.split('.')[1], 'base64url').toString()
        : text;
      expect(readable, name).not.toMatch(new RegExp(`Bob Example|did:example|2026-05|First Robot|${salt}`));
    }
    const fetch = async (address) => new Response(site.bytes(`_site/${String(address).slice(url.length)}`));
    for (const name of ['credential.json', 'credential.png', 'credential.jwt', 'assertion.jws']) {
      const report = await verify(site.bytes(`_site/awards/bob/${name}`), {
        fetch,
        now: new Date('2026-06-01'),
      });
      expect(report.verdict, name).toBe('revoked');
    }
    expect(site.files('_site/awards/dee')).toEqual(['assertion.json', 'index.html']);
    expect(await site.opinion(site.saved.dee)).toBe('revocation');
    expect((await site.call(['suspend', 'bob'])).output).toContain('is revoked');
  });

  test('takes a DID from the command, and refuses what is none', async () => {
    const award = ['award', 'first-robot', 'eve@example.org', '--json', '--did'];
    expect(await site.call([...award, 'did:key:z6Mk#key'])).toMatchObject({
      status: 1,
      output: expect.stringContaining('not a DID'),
    });
    const { added } = JSON.parse(await succeed(site, ...award, 'did:web:eve.example.org'));
    await site.build();
    expect(site.credential(added[0].id).credentialSubject.id).toBe('did:web:eve.example.org');
  });
});
