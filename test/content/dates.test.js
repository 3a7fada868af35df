import { afterEach, expect, test, vi } from 'vitest';
import { Settings } from 'luxon';
import { Calendar, parseDate } from '../../plugins/content/values/dates.ts';
import { siteYaml } from '../support/site.js';
import { badge, entry, loadAward } from './load.js';

afterEach(() => vi.useRealTimers());

test.each([
  '2026-05-04',
  '2026-5-4',
  '2026/05/04',
  '20260504',
  '4 May 2026',
  'May 4th, 2026',
  '04-MAY-2026',
  '2026年5月4日',
  '2026–05–04',
])('reads %s', (text) => expect(parseDate(text)).toBe('2026-05-04'));

test.each([
  '2026-02-29',
  '2026-13-01',
  '04/05/2026',
  '26-05-04',
  '2026-05',
  '4 jui 2026',
  '2026-05-04 13:00 pm',
  '2026-05-04 14',
  '31/04/2026',
  '2026-05-04T25:00',
  '2026-05-04T10:00+99',
  '2026-05-04 x',
  'today',
])('refuses %s', (text) => expect(parseDate(text)).toBeUndefined());

test.each([
  ['13/05/2026', '2026-05-13'],
  ['5/13/26', '2026-05-13'],
  ['05.05.2026', '2026-05-05'],
  ['4-May-26', '2026-05-04'],
  ['Monday, May 4, 2026', '2026-05-04'],
  ['4. März 2026', '2026-03-04'],
  ['1er août 2026', '2026-08-01'],
  ['4 de mayo de 2026', '2026-05-04'],
  ['May 4, 2026 at 12:05 a.m.', '2026-05-04T00:05:00'],
  ['5/13/2026 2:30:15 PM', '2026-05-13T14:30:15'],
  ['2026/05/04 2:30:00 PM GMT+2', '2026-05-04T12:30:00Z'],
  ['2026-05-04T14:30+0530', '2026-05-04T09:00:00Z'],
  ['2026-05-04 00:00', '2026-05-04T00:00:00'],
])('reads %s as %s', (text, date) => expect(parseDate(text)).toBe(date));

test.each([
  ['Europe/Berlin', 'start', '2026-05-04', '2026-05-03T22:00:00Z', '2026-05-04'],
  ['Europe/Berlin', 'end', '2026-03-29', '2026-03-29T21:59:59Z', '2026-03-29'],
  ['Europe/Berlin', 'start', '2026-05-04T23:30:00Z', '2026-05-04T23:30:00Z', '2026-05-05'],
  ['America/Santiago', 'start', '2025-09-07', '2025-09-07T04:00:00Z', '2025-09-07'],
  ['America/Santiago', 'end', '2025-04-05', '2025-04-06T03:59:59Z', '2025-04-05'],
  ['America/New_York', 'end', '9999-12-31', '9999-12-31T23:59:59Z', '9999-12-31'],
])('in %s the %s of %s is %s', (zone, edge, date, instant, day) => {
  expect(new Calendar(zone)[edge](date)).toEqual({ instant, day });
});

test.each(['2027-01-01', '2027-07-01'])('a time that comes twice is the first when built on %s', (today) => {
  vi.setSystemTime(today);
  Settings.resetCaches();
  expect(new Calendar('Europe/Berlin').start('2026-10-25T02:30:00').instant).toBe('2026-10-25T00:30:00Z');
});

test.each([
  ['2 years', [], '2028-05-04T21:59:59Z'],
  ['1 Month', ['issued: 2026-01-31'], '2026-02-28T22:59:59Z'],
  ['2 years', ['expires: 2026-05-04'], '2026-05-04T21:59:59Z'],
  ['2 years', ['expires: Never'], undefined],
])('validFor %s with %j ends at %s', async (period, keys, instant) => {
  const site = { 'content/site.yaml': siteYaml(undefined, 'timezone: Europe/Berlin') };
  const award = await loadAward({ ...site, ...badge(`validFor: ${period}`), ...entry(...keys) });
  expect(award.expires?.instant).toBe(instant);
});
