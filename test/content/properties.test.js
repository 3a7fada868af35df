import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { formatLedger, parseLedger } from '../../plugins/content/ledger/format.ts';
import { entrySchema } from '../../plugins/content/schemas/awards.ts';
import { badgeSchema } from '../../plugins/content/schemas/badge.ts';
import { formatChecks } from '../../plugins/content/schemas/formats.ts';
import { siteSchema } from '../../plugins/content/schemas/site.ts';
import { tidy } from '../../plugins/content/schemas/tidy.ts';
import { Calendar, parseDate, parsePeriod } from '../../plugins/content/values/dates.ts';
import { seal } from '../../plugins/issuing/awards/seal.ts';
import { ContentError } from '../../plugins/storage/index.ts';
import { makeSite } from '../support/site.js';
import { load } from './load.js';

const runs = (numRuns) => ({ seed: 20260504, numRuns });
const days = fc
  .date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

/** One of the samples, with a few stretches cut out or written over. */
function mutated(samples) {
  const insert = fc.oneof(
    fc.constantFrom(...'0129 -+:/.=,\nTZ', ''),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), insert), { maxLength: 3 });
  const edit = (text, [at, cut, added]) =>
    text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, list]) => list.reduce(edit, sample));
}

test('ids and salts survive reordering, moving and sealing', async () => {
  const files = ['a.yaml', 'z.yml', '2026/a.yaml', '2026/spring/b.yaml'].map(
    (name) => `content/awards/${name}`,
  );
  const award = fc.record({
    email: fc.stringMatching(/^[a-zé0-9+]{1,8}@example\.org$/),
    issued: days,
    rank: fc.nat(),
    file: fc.constantFrom(...files),
  });
  async function identities(site) {
    const { awards } = await loadCatalog(site.root);
    return awards.map(({ id, recipient, earner }) => ({ id, recipient, earner }));
  }
  function siteOf(awards) {
    const lists = { 'content/awards/spring.yaml': '' };
    for (const { email, issued, file } of awards)
      lists[file] = `${lists[file] ?? ''}- {badge: first-robot, issued: ${issued}, email: "${email}"}\n`;
    return makeSite(lists);
  }
  const lists = fc.uniqueArray(award, { minLength: 1, selector: ({ email, issued }) => email + issued });
  const property = fc.asyncProperty(lists, async (awards) => {
    const expected = await identities(siteOf(awards.map((each) => ({ ...each, file: files[0] }))));
    expect(expected).toHaveLength(awards.length);
    const moved = siteOf(awards.toSorted((a, b) => a.rank - b.rank));
    expect(await identities(moved)).toEqual(expected);
    await seal(moved.workspace);
    expect(moved.read(awards[0].file)).not.toContain('@');
    expect(await identities(moved)).toEqual(expected);
  });
  await fc.assert(property, runs(15));
});

test('a mistyped date or period is refused, or is one that the calendar can place', () => {
  const dates = [
    '2026-05-04',
    '9999-12-31T23:30-02:00',
    '4 May 2026, 2:30 pm',
    '13/05/26',
    '1900-01-01 0:00+14',
    '2026年5月4日',
  ];
  const calendars = ['UTC', 'Pacific/Apia'].map((zone) => new Calendar(zone));
  const orders = fc.constantFrom(undefined, 'dmy', 'mdy', 'ymd');
  const property = fc.property(
    mutated(dates),
    mutated(['2 years', '99999 y', '18 mo']),
    orders,
    (typed, length, order) => {
      const [date, period] = [parseDate(typed, order), parsePeriod(length)];
      for (const calendar of date ? calendars : []) {
        const start = calendar.start(date);
        for (const { instant, day } of [
          start,
          calendar.end(date),
          period ? calendar.endAfter(start.day, period) : start,
        ])
          expect(`${day} ${instant}`).toMatch(/^\d{4}-\d\d-\d\d \d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);
      }
    },
  );
  fc.assert(property, runs(3000));
});

test('a period ends on the day that Luxon finds', () => {
  const period = fc.record({ count: fc.nat(200), unit: fc.constantFrom('day', 'week', 'month', 'year') });
  const starts = fc.oneof(days, fc.constantFrom('2024-02-29', '2026-01-31'));
  const property = fc.property(starts, period, (day, { count, unit }) => {
    const last = DateTime.fromISO(day, { zone: 'UTC' })
      .plus({ [unit]: count })
      .toISODate();
    expect(new Calendar('UTC').endAfter(day, { count, unit })).toEqual({
      day: last,
      instant: `${last}T23:59:59Z`,
    });
  });
  fc.assert(property, runs(500));
});

test('a damaged ledger is reported, or read the same however its lines are spaced', async () => {
  const { ledgerUpdate: plain } = await load();
  const fuller = `${plain.replace(' salt=', ' until=2027-01-01 expires=2027-01-01T23:59:59Z status=7 salt=')}erased bob status=1,2\nretired 9\n`;
  function reread(text) {
    try {
      return formatLedger(parseLedger(text, 'ledger.lock'));
    } catch (error) {
      if (error instanceof ContentError) return error.problems[0].code;
      throw error;
    }
  }
  expect([plain, fuller].map(reread)).toEqual([plain, fuller]);
  const property = fc.property(mutated([plain, fuller]), (text) => {
    expect(reread(text)).toMatch(/^(bad-ledger|newer-ledger|# What)/);
    expect(reread(text.replaceAll(' ', '  '))).toBe(reread(text));
  });
  fc.assert(property, runs(3000));
  expect(reread('version 1\n'.repeat(200_000))).toContain('version 1');
});

test.each([
  ['entry', entrySchema, {}],
  ['badge', badgeSchema, { name: 'A', description: 'B' }],
  ['site', siteSchema, { url: 'https://example.org', issuer: { name: 'A', email: 'a@example.org' } }],
])('the shipped validator of the %s schema agrees with one compiled now', (name, schema, base) => {
  const shipped = createRequire(import.meta.url)(`../../dist/precompiled/validators/${name}.cjs`)(
    formatChecks,
  );
  const validate = new Ajv({ keywords: ['shorthand', 'commas'], formats: formatChecks }).compile(schema);
  const scalars = fc.constantFrom(
    null,
    '',
    'a b',
    'en',
    'yes',
    '0',
    '2',
    '-0.5',
    '999',
    '2026-05-04',
    'a@example.org',
    'https://example.org',
  );
  function valuesFor({ items, properties }) {
    if (items) return fc.oneof(scalars, fc.array(valuesFor(items), { maxLength: 2 }));
    if (!properties) return fc.oneof({ arbitrary: scalars, weight: 9 }, fc.constant(['a']));
    const pairs = Object.entries({ ...properties, stray: {} }).map(([key, rule]) =>
      fc.tuple(fc.constant(key), valuesFor(rule)),
    );
    return fc.oneof(scalars, {
      arbitrary: fc.array(fc.oneof(...pairs), { maxLength: 2 }).map(Object.fromEntries),
      weight: 5,
    });
  }
  const verdicts = new Set();
  const property = fc.property(valuesFor(schema), (typed) => {
    const value = tidy({ ...base, ...typed }, schema);
    verdicts.add(shipped(value));
    expect(shipped(value)).toBe(validate(value));
  });
  fc.assert(property, runs(2000));
  expect(verdicts.size).toBe(2);
});
