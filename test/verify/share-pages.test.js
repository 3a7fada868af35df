import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { documents, address, fetchFrom, now, outcome } from './issuer.js';

const uuid = '0a1b2c3d-4e5f-4a6b-8c7d-9e0f1a2b3c4d';
const credly = `https://api.credly.com/v1/obi/v2/badge_assertions/${uuid}`;
const badgr = (host) => `https://${host}/public/assertions/Ab-c_1`;
const moodle = 'https://school.example/moodle/badges/';

test.each([
  [`https://www.credly.com/badges/${uuid}`, credly],
  [`https://www.credly.com/badges/${uuid}/linked_in_profile?t=x`, credly],
  [`https://www.credly.com/earner/earned/badge/${uuid}`, credly],
  [`https://www.youracclaim.com/badges/${uuid}/public_url`, credly],
  [`${badgr('badgr.com')}?identity__email=ada%40example.org`, badgr('api.badgr.io')],
  [badgr('school.badgr.com'), badgr('api.badgr.io')],
  [badgr('eu.badgr.com'), badgr('api.eu.badgr.io')],
  [badgr('school.ca.badgr.com'), badgr('api.ca.badgr.io')],
  [badgr('api.eu.badgr.io'), badgr('api.eu.badgr.io')],
  [badgr('badges.parchment.com'), badgr('api.badgr.io')],
  [badgr('www.edubadges.nl'), badgr('api.edubadges.nl')],
  [`${moodle}badge.php?lang=de&hash=0a1b2c`, `${moodle}assertion.php?b=0a1b2c&obversion=2`],
])('%s leads to its record', async (page, record) => {
  const web = documents();
  const report = await verify(page, { now, fetch: fetchFrom({ ...web, [record]: web[address] }) });
  expect(outcome(report)).toBe('valid');
  expect(report.badge.id).toBe(address);
});

test('where the record cannot be had, the reader is told to ask for the picture', async () => {
  const report = await verify(`https://www.credly.com/badges/${uuid}`, { now, fetch: fetchFrom({}) });
  expect(outcome(report)).toBe('undetermined fetch.not-found');
  expect(report.warnings).toMatchObject([{ code: 'page.ask-for-picture' }]);
});

test.each([`https://example.org/badges/${uuid}`, `https://www.credly.com.example.org/badges/${uuid}`])(
  '%s is no known platform, so its reader is told to ask for the picture',
  async (page) => {
    const html = '<!DOCTYPE html><html><head><title>Robots</title></head><body></body></html>';
    const report = await verify(page, { now, fetch: fetchFrom({ [page]: html }) });
    expect(outcome(report)).toBe('undetermined page.no-badge');
    expect(report.checks[0].message).toMatch(/download the badge’s picture/);
  },
);
