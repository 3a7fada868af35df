/** What someone who can publish under /other/ can make of an issuer under /club/ on the same host. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { makeSite } from '../support/site.js';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';
import { version05, version1 } from './legacy-issuer.js';

const other = 'https://badges.example.org/other/';
const record = `${other}assertion.json`;
const club = documents();
const [badge, profile] = [club[`${home}badge.json`], club[`${home}issuer.json`]];

const check = (web, input = record, options = {}) =>
  verify(input, { fetch: fetchFrom({ ...club, ...web }), now, ...options });

/** Each version's record at `url`, with this `badge`. */
const records = {
  0.5: (badge) => ({ ...version05()[address], badge }),
  '1.0': (badge, url = record) => ({ ...version1()[address], badge, verify: { type: 'hosted', url } }),
  1.1: (badge, url = record) => ({
    ...version1({}, { linked: true })[address],
    ...records['1.0'](badge, url),
    id: url,
  }),
  '2.0': (badge, id = record) => ({ ...club[address], badge, id }),
};
const awardedBy = (issuer) => ({ ...badge, id: undefined, issuer });

async function expectUnproved(web, expected, input) {
  const report = await check(web, input);
  expect(outcome(report)).toBe(expected);
  expect([report.vouchedBy, report.issuer.id]).toEqual([undefined, undefined]);
}

describe.each(Object.entries(records))('a %s record', (version, recordOf) => {
  const copy = `${other}issuer.json`;
  const unscoped = { ...profile, verification: undefined };

  test('in the issuer’s scope is valid', async () => {
    const report = await check({ [address]: recordOf(badge.id, address) }, address);
    expect(report).toMatchObject({ verdict: 'valid', issuer: { id: profile.id } });
  });

  test.each([
    ['names the issuer’s badge', badge.id],
    ['names the issuer’s profile', awardedBy(profile.id)],
    ['embeds a profile with the issuer’s id', awardedBy(unscoped)],
    ['names a copy of the profile', awardedBy(copy)],
  ])('that %s is outside its scope', (_, named) =>
    expectUnproved({ [record]: recordOf(named), [copy]: unscoped }, 'invalid scope.outside'),
  );

  test.each([
    { url: home },
    { origin: home },
    { url: home.slice(0, -1), id: 'did:web:badges.example.org:club' },
  ])('that embeds an issuer with %j has nobody to vouch for it', (stated) =>
    expectUnproved(
      { [record]: recordOf(awardedBy({ name: profile.name, ...stated })) },
      `undetermined ${version === '2.0' ? 'ob2.issuer-unlinked' : 'legacy.record-elsewhere'}`,
    ),
  );

  test('with a profile of its own is only the neighbour’s, whatever scope that claims', async () => {
    const own = { ...profile, id: copy, verification: { startsWith: [home, other] } };
    const web = { [record]: recordOf(awardedBy(copy)), [copy]: own };
    const report = await check(web, record, { trust: [home, profile.id] });
    expect(outcome(report)).toBe('invalid trust.not-listed');
    expect([report.issuer.id, report.vouchedBy]).toEqual([copy, version === '2.0' ? copy : record]);
  });

  test('does not get the issuer’s id from an open redirect', async () => {
    const id = `${home}go?to=other`;
    const web = { [record]: recordOf(awardedBy(id)), [id]: { redirect: copy }, [copy]: { ...unscoped, id } };
    expect((await check(web)).issuer.id).toBe(copy);
  });

  describe.each([
    '..%2f',
    '%2e%2e%2F',
    '.%2e%5c',
    '..;/',
    '..%3b/',
    '..%252f',
    '%252e%252e/',
    '..%c0%af',
    'a%2f..%2f..%2f',
  ])('behind %s', (step) => {
    const base = `${home}${step}other/`;

    test('is not in the issuer’s scope', () => {
      const url = `${base}assertion.json`;
      const expected = version === '2.0' ? 'invalid scope.outside' : 'undetermined scope.ambiguous';
      return expectUnproved({ [url]: recordOf(badge.id, url) }, expected, url);
    });

    test('has no profile that seems to be in the issuer’s folder', () => {
      const id = `${base}issuer.json`;
      const web = { [record]: recordOf(awardedBy(id)), [id]: { ...unscoped, id } };
      return expectUnproved(web, 'undetermined scope.ambiguous');
    });
  });
});

test('a 1.1 record is reported under its own URL, not the one that it claims', async () => {
  const claiming = { ...records[1.1](awardedBy({ name: 'Neighbour', url: other })), id: address };
  expect(await check({ [record]: claiming })).toMatchObject({ verdict: 'valid', badge: { id: record } });
});

test('a stub cannot revoke the issuer’s award', async () => {
  const report = await check({ [record]: { id: address, revoked: true } });
  expect(report).toMatchObject({ verdict: 'valid', badge: { id: address } });
});

test('no file of a built site passes for a profile that sets no scope', async () => {
  const awards = 'badge: first-robot\nissued: 2026-05-04\nawards: [{ email: ada@example.org, name: Ada }]';
  const site = makeSite({ 'content/awards/spring.yaml': awards }, home);
  expect((await site.call(['build'])).status).toBe(0);
  const names = readdirSync(join(site.root, '_site'), { recursive: true }).filter((name) =>
    /\.json$|manifest$/.test(name),
  );
  expect(names).toContain('revocations.json');

  const web = Object.fromEntries(names.map((name) => [home + name, site.read(`_site/${name}`)]));
  for (const url of Object.keys(web)) {
    for (const recordOf of Object.values(records)) {
      const report = await check({ ...web, [record]: recordOf(awardedBy(url)) });
      expect(report.vouchedBy, url).toBeUndefined();
    }
  }
});
