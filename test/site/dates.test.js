import { parseFeed } from 'feedsmith';
import { mf2 } from 'microformats-parser';
import { expect, test } from 'vitest';
import { Calendar } from '../../plugins/content/values/dates.ts';
import { unbake } from '../../plugins/formats/baking/index.ts';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { payloadOf } from '../support/published.js';
import { makeSite, outputHashes, siteYaml } from '../support/site.js';

test.each([
  ['UTC', 'start', '2026-05-21', '2026-05-21T00:00:00Z'],
  ['Europe/London', 'start', '2026-01-21', '2026-01-21T00:00:00Z'],
  ['Europe/Berlin', 'start', '2026-05-21', '2026-05-21T00:00:00+02:00'],
  ['Europe/Berlin', 'start', '2026-10-25', '2026-10-25T00:00:00+02:00'],
  ['Europe/Berlin', 'end', '2026-10-25', '2026-10-25T23:59:59+01:00'],
  ['Europe/Berlin', 'start', '2026-10-25T01:30:00Z', '2026-10-25T02:30:00+01:00'],
  ['America/Sao_Paulo', 'start', '2018-11-04', '2018-11-04T01:00:00-02:00'],
  ['Asia/Kathmandu', 'start', '2026-05-21', '2026-05-21T00:00:00+05:45'],
  ['America/St_Johns', 'end', '2026-05-21', '2026-05-21T23:59:59-02:30'],
  ['Pacific/Kiritimati', 'start', '2026-05-21', '2026-05-21T00:00:00+14:00'],
  // Liberia was 44 minutes and 30 seconds behind.
  ['Africa/Monrovia', 'start', '1971-05-21', '1971-05-21T00:00:30-00:44'],
  ['Africa/Monrovia', 'end', '1971-05-21', '1971-05-21T23:59:29-00:45'],
  ['America/Juneau', 'start', '1860-05-21', '1860-05-20T08:57:41Z'],
  ['Europe/Berlin', 'end', '9999-12-31', '9999-12-31T23:59:59+01:00'],
  ['Europe/Berlin', 'start', '9999-12-31T23:59:59Z', '9999-12-31T23:59:59Z'],
  ['America/New_York', 'end', '9999-12-31', '9999-12-31T18:59:59-05:00'],
])('in %s the %s of %s is published as %s', (zone, edge, date, published) => {
  const calendar = new Calendar(zone);
  const moment = calendar[edge](date);
  expect(calendar.withOffset(moment)).toBe(published);
  expect(Date.parse(published)).toBe(Date.parse(moment.instant));
});

const url = 'https://badges.example.org/club/';
const [issued, expires] = ['2026-05-21T00:00:00+02:00', '2027-01-31T23:59:59+01:00'];
const site = makeSite({
  'content/site.yaml': siteYaml(url, 'timezone: Europe/Berlin\n'),
  'content/endorsements/good.yaml': 'subject: https://example.org/badge.json\nissued: 2026-05-21\n',
  'content/awards/spring.yaml': `badge: first-robot
awards:
  - {id: ada, email: ada@example.org, name: Ada Example, listed: true, handle: ada, issued: 2026-05-21, expires: 2027-01-31}
  - {id: early, email: bo@example.org, listed: true, issued: "2026-10-25T02:45", expires: "2027-01-31T09:00"}
  - {id: late, email: cy@example.org, listed: true, issued: "2026-10-25T01:15Z"}
`,
});
await newKey(site.workspace, { type: 'rsa' });
await site.build();
const own = (name) => `_site/awards/ada/${name}`;

test('every form of the assertion has the offset and the name', () => {
  const baked = JSON.parse(unbake(site.bytes(own('badge.png'))).text);
  for (const assertion of [
    site.json(own('assertion.json')),
    baked,
    payloadOf(site.read(own('assertion.jws'))),
  ])
    expect(assertion).toMatchObject({ issuedOn: issued, expires, recipient: { name: 'Ada Example' } });
  expect(site.json('_site/awards/late/assertion.json').recipient).not.toHaveProperty('name');
  expect(site.json('_site/endorsements/good.json').issuedOn).toBe(issued);
});

test('so has the credential, and its proof', () => {
  const dates = { validFrom: issued, validUntil: expires };
  expect(site.json(own('credential.json'))).toMatchObject({ ...dates, proof: [{ created: issued }] });
  expect(payloadOf(site.read(own('credential.jwt')))).toMatchObject({
    ...dates,
    nbf: Date.parse(issued) / 1000,
  });
});

test.each(['awards/ada/', 'earners/ada/', 'badges/first-robot/'])(
  'the h-badge at %s has the offset',
  (path) => {
    const { items } = mf2(site.read(`_site/${path}index.html`), { baseUrl: url + path });
    expect(JSON.stringify(items)).toContain(`"issuance":["${issued}"]`);
  },
);

test('feeds have the offset, and are as new as their latest instant', () => {
  const feed = (path) => parseFeed(site.read(`_site/${path}`)).feed;
  expect(feed('feed.atom').entries[0].updated).toBe(issued);
  expect(feed('feed.json').items[0].date_published).toBe(issued);
  const inRss = 'Thu, 21 May 2026 00:00:00 +0200';
  expect(feed('feed.rss')).toMatchObject({ lastBuildDate: inRss, items: [{ pubDate: inRss }] });
  expect(feed('awards/feed.atom').updated).toBe('2026-10-25T02:15:00+01:00');
});

test('a published award keeps its day and its offset when the site takes another zone', async () => {
  const hashes = () => ['ada', 'early'].map((id) => outputHashes(site, `_site/awards/${id}`));
  const before = hashes();
  await site.write({ 'content/site.yaml': siteYaml(url, 'timezone: America/Los_Angeles\n') }).build();
  expect(hashes()).toEqual(before);
});
