import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bake } from '../../plugins/formats/baking/index.ts';
import { parseDateTime, parseLooseDate } from '../../plugins/verify/checks/dates.ts';
import { damaged, flood, misshapen, runs } from '../support/damage.js';
import { address, home, outcome } from './issuer.js';
import { check, signed, web } from './samples.js';

async function expectReport(...args) {
  const { checks } = await check(...args);
  expect(checks).not.toEqual([]);
}

const always = (inputs, count, judge = (input) => expectReport(input)) =>
  fc.assert(fc.asyncProperty(inputs, judge), runs(count));

describe.each(Object.entries(signed))('%s gets a report', (_, { claims, carrying, resigned = carrying }) => {
  test('with damaged bytes', () => always(damaged(carrying(claims)), 40));
  test('with a claim of the wrong kind', () =>
    always(misshapen(claims), 60, async (odd) => expectReport(await resigned(odd))));
});

test.each([
  ['a 3.0 credential', { type: [{ toString: 1 }, 'OpenBadgeCredential'] }],
  ['a presentation', { '@context': null }],
])('%s with %j is invalid', async (name, members) => {
  expect((await check({ ...signed[name].claims, ...members })).verdict).toBe('invalid');
});

test('a damaged address, assertion, image or page gets a report', () => {
  const page = `<div class="h-badge"><a class="u-url p-name" href="${home}">A</a><a class="u-assertion" href="${address}"></a></div>`;
  const image = bake(Buffer.from('<svg/>'), web[address]);
  return always(damaged(address, JSON.stringify(web[address]), image, page), 200);
});

test.each(Object.keys(web))('whatever is served as %s, there is a report', (url) =>
  always(misshapen(web[url]), 40, async (odd) => {
    const tokens = [signed['a signed 2.0 assertion'], signed['a CWT']];
    for (const input of [address, ...tokens.map(({ claims, carrying }) => carrying(claims))])
      await expectReport(input, { email: 'a@example.com' }, { ...web, [url]: odd });
  }),
);

test.each([
  ...['a', 'a.', ' ', '[', '0', '<', '<!--', '<a ', '%PDF-'].map((unit) => ['', unit]),
  ...['a', '/', '#', '%'].map((unit) => ['https://', unit]),
  ...['=', '.', 'A'].map((unit) => ['eyJhbGciOiJub25lIn0.e30.', unit]),
  ...['<div>', '<b>x', '<a>', '<table><td>', '<template>', '<i class=h-badge>'].map((unit) => ['<p>', unit]),
])('%j and a flood of %j gets a report', (start, unit) => expectReport(`${start}${flood(unit)}!`));

test.each([
  ['properties', '<i class="p-a p-b h-badge">'.repeat(40)],
  ['classic properties', '<i class="review hreview item hproduct">'.repeat(40)],
  ['unclosed tags', Array.from({ length: 5000 }, (_, index) => `<p><b id=${index}>`).join('')],
])('a small page whose %s multiply the work is refused', async (_, html) => {
  expect(outcome(await check(`<div class=h-badge>${html}`))).toBe('undetermined h-badge.unreadable');
});

describe('JSON nested deeper than the stack', () => {
  const deepen = (document, name) =>
    JSON.stringify({ ...document, [name]: 'DEEP' }).replace(
      '"DEEP"',
      flood('[', 20_000) + flood(']', 20_000),
    );

  test.each([web[address], signed['a 3.0 credential'].claims, signed['a presentation'].claims])(
    'gets a report when handed in (%#)',
    async (document) => {
      for (const name of [...Object.keys(document), 'expires']) await expectReport(deepen(document, name));
    },
  );

  test.each(Object.keys(web).slice(0, 4))('gets a report when served as %s', async (url) => {
    for (const name of [...Object.keys(web[url]), 'expires'])
      await expectReport(address, {}, { ...web, [url]: deepen(web[url], name) });
  });
});

describe.each(Object.entries({ parseDateTime, parseLooseDate }))('%s', (_, parse) => {
  test('reads back any moment, in any zone', () => {
    const moments = fc.date({
      min: new Date('1000-01-02'),
      max: new Date('9999-12-30'),
      noInvalidDate: true,
    });
    const zones = fc.constantFrom(['Z', 0], ['+05:30', 330], ['-0800', -480], ['+14', 840]);
    const roundTrip = (moment, [zone, minutes]) => {
      const local = new Date(moment.getTime() + minutes * 60_000).toISOString();
      expect(parse(local.replace('Z', zone))).toEqual(moment);
    };
    fc.assert(fc.property(moments, zones, roundTrip), runs(200));
  });

  test('gives a real date or none for damaged text', () => {
    const texts = damaged('2024-02-29T23:59:59.5+05:30', '20240229T2359Z', '1714780800', '2024-12');
    fc.assert(
      fc.property(texts, (bytes) => !Number.isNaN(parse(`${bytes}`)?.getTime())),
      runs(1000),
    );
    expect(parse(`2024-02-29T23:59:59.${flood('9')}!`)).toBeUndefined();
  });
});
