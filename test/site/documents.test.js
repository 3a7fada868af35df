import { hash } from 'node:crypto';
import extractChunks from 'png-chunks-extract';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { xmlTexts } from '../support/markup.js';
import { makeSite, siteYaml } from '../support/site.js';

const url = 'https://badges.example.org/club/';
let site;

beforeAll(async () => {
  site = await makeSite({
    'content/site.yaml': siteYaml(url, 'timezone: Europe/Berlin\n'),
    'content/badges/art.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
    'content/badges/welder.md': `---
name: 2024
description: Schweißen
image: art.svg
tags: 2026
language: de
version: 1.10
validFor: 2 years
related: first-robot
location: {name: Workshop, latitude: 52.5, longitude: 13.4}
alignment: [{name: Welding, url: "https://example.org/w", framework: Example Skills, code: 007}]
---
1. Weld.
`,
    'content/awards/more.yaml': `badge: welder
issued: 2026-05-04
awards:
  - id: grace
    email: ' Grace@Example.org '
    narrative: See **the log**.
    evidence:
      - https://example.org/video
      - {name: Log, description: Notes, narrative: Long, genre: Journal, audience: Peers, meets: 1}
      - {url: "https://example.org/secret-marks", private: true}
  - {id: gone, email: gone@example.org, name: Gone Example, listed: true, revoked: Issued in error}
`,
  }).build();
});

test('the issuer limits hosted assertions to its own path', () => {
  expect(site.json('_site/issuer.json')).toMatchObject({
    '@context': 'https://w3id.org/openbadges/v2',
    type: 'Issuer',
    id: `${url}issuer.json`,
    name: 'Example Club',
    url,
    email: 'club@example.org',
    verification: { type: 'VerificationObject', startsWith: url },
    revocationList: `${url}revocations.json`,
  });
});

test('a BadgeClass keeps numbers as the text that was typed', () => {
  expect(site.json('_site/badges/welder/badge.json')).toMatchObject({
    '@language': 'de',
    id: `${url}badges/welder/badge.json`,
    name: '2024',
    tags: ['2026'],
    version: '1.10',
    image: `${url}badges/welder/badge.png`,
    criteria: { id: `${url}badges/welder/`, narrative: expect.stringContaining('1. Weld.') },
    alignment: [{ targetName: 'Welding', targetUrl: 'https://example.org/w', targetCode: '007' }],
    related: [{ id: `${url}badges/first-robot/badge.json`, '@language': 'en' }],
    'schema:location': { name: 'Workshop', geo: { latitude: 52.5, longitude: 13.4 } },
  });
});

test('an assertion has a hashed recipient, zoned dates and only its public evidence', () => {
  const assertion = site.json('_site/awards/grace/assertion.json');
  const { salt } = assertion.recipient;
  expect(assertion).toEqual({
    '@context': 'https://w3id.org/openbadges/v2',
    type: 'Assertion',
    id: `${url}awards/grace/assertion.json`,
    recipient: {
      type: 'email',
      hashed: true,
      salt,
      identity: `sha256$${hash('sha256', `grace@example.org${salt}`)}`,
    },
    badge: `${url}badges/welder/badge.json`,
    verification: { type: 'HostedBadge' },
    issuedOn: '2026-05-04T00:00:00+02:00',
    expires: '2028-05-04T23:59:59+02:00',
    image: `${url}awards/grace/badge.png`,
    narrative: 'See **the log**.',
    evidence: [
      { type: 'Evidence', id: 'https://example.org/video' },
      {
        type: 'Evidence',
        name: 'Log',
        description: 'Notes',
        narrative: 'Long',
        genre: 'Journal',
        audience: 'Peers',
      },
    ],
  });
  expect(salt).not.toBe(site.json('_site/awards/ada/assertion.json').recipient.salt);
});

test("an award's images hold its assertion, and the badge's own image holds none", () => {
  const chunks = (file) => extractChunks(site.bytes(file)).filter(({ name }) => name === 'iTXt');
  const assertion = site.json('_site/awards/grace/assertion.json');
  expect(chunks('_site/awards/grace/badge.png').map(({ data }) => Buffer.from(data).toString())).toEqual([
    `openbadges\0\0\0\0\0${JSON.stringify(assertion)}`,
  ]);
  expect(chunks('_site/badges/welder/badge.png')).toEqual([]);
  expect(PNG.sync.read(site.bytes('_site/awards/grace/badge.png'))).toMatchObject({
    width: 512,
    height: 512,
  });
  const baked = xmlTexts(site.read('_site/awards/grace/badge.svg'), '/svg/openbadges:assertion');
  expect(baked.map((text) => JSON.parse(text))).toEqual([assertion]);
});

test('a revoked award becomes a stub at the same address, and enters the revocation list', () => {
  const entry = { id: `${url}awards/gone/assertion.json`, revocationReason: 'Issued in error' };
  expect(site.json('_site/awards/gone/assertion.json')).toEqual({
    '@context': 'https://w3id.org/openbadges/v2',
    type: 'Assertion',
    revoked: true,
    ...entry,
  });
  expect(site.json('_site/revocations.json').revokedAssertions).toEqual([entry]);
});

test("private evidence and a revoked earner's name are in no file", () => {
  const leaks = site
    .files('_site')
    .filter((file) => /secret-marks|Gone Example/.test(site.read(`_site/${file}`)));
  expect(leaks).toEqual([]);
});
