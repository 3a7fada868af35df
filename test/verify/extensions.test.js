import { describe, expect, test } from 'vitest';
import { standardExtensions } from '../../plugins/formats/extensions.ts';
import { applySchema } from '../../plugins/verify/checks/extensions/schema.ts';
import { verify } from '../../plugins/verify/index.ts';
import { Session } from '../../plugins/verify/session.ts';
import { address, documents, fetchFrom, findings, home, now, outcome } from './issuer.js';
import { inEnglish } from '../../plugins/verify/messages/index.ts';

const contextUrl = `${home}robot/context.json`;
const schemaUrl = `${home}robot/schema.json`;
const terms = { club: `${home}terms#`, wheels: 'club:wheels' };
const rules = {
  [contextUrl]: {
    '@context': terms,
    'obi:validation': [
      { 'obi:validatesType': 'club:Boat', 'obi:validationSchema': `${home}boat.json` },
      { 'obi:validatesType': `${home}terms#Robot`, 'obi:validationSchema': schemaUrl },
    ],
  },
  [schemaUrl]: { properties: { wheels: { minimum: 3 } }, required: ['wheels'] },
};

const robot = (values) => ({
  'club:robot': { '@context': contextUrl, type: ['Extension', 'club:Robot'], ...values },
});
const check = (changes, web = rules) =>
  verify(address, { fetch: fetchFrom({ ...documents(changes), ...web }), now });
const finding = (report) =>
  [...report.checks, ...report.warnings].find(({ code }) => code.startsWith('extension.'));

test.each(['assertion', 'badge', 'issuer'])(
  'an extension on the %s is checked and shown',
  async (carrier) => {
    const report = await check({ [carrier]: robot({ wheels: 4 }) });
    expect(outcome(report)).toBe('valid');
    expect(report.badge.extensions).toEqual([{ type: 'club:Robot', values: { wheels: 4 } }]);
  },
);

test('a value outside its schema is a warning at any depth, says why and is not shown', async () => {
  const report = await check({ assertion: { evidence: [{ name: 'Log', ...robot({ wheels: 2 }) }] } });
  expect(findings(report)).toBe('valid +extension.breaks-rules');
  expect(finding(report).params).toEqual({
    type: 'Robot',
    reason: expect.objectContaining({ code: 'rule.at-least', params: { field: 'wheels', value: '3' } }),
  });
  expect(report.badge.extensions).toBeUndefined();
});

test('the context may be on the document, and a property may be spelled in full', async () => {
  const assertion = {
    '@context': ['https://w3id.org/openbadges/v2', contextUrl],
    ...robot({ '@context': undefined, [`${home}terms#wheels`]: 2 }),
  };
  expect(finding(await check({ assertion })).params.reason.message).toBe('wheels must be at least 3');
});

test('an embedded copy of the badge gives way to the fetched one', async () => {
  const badge = { id: `${home}badge.json`, ...robot({ wheels: 2 }) };
  expect(findings(await check({ assertion: { badge } }))).toBe('valid');
});

test.each([contextUrl, schemaUrl])('without %s it is a warning, and is not shown', async (url) => {
  const report = await check({ badge: robot({ wheels: 4 }) }, { ...rules, [url]: undefined });
  expect(findings(report)).toBe('valid +extension.unreachable');
  expect(report.badge.extensions).toBeUndefined();
  expect(finding(report).message).toContain(url);
});

test('more of them than can be fetched or checked leave the verdict alone', async () => {
  const evidence = Array.from({ length: 60 }, (_, n) => robot({ '@context': `${contextUrl}?${n}` }));
  const report = await check({ assertion: { evidence } });
  expect([report.verdict, report.warnings.at(-1).code]).toEqual(['valid', 'extension.too-many']);
});

test('a context with no validation entry is allowed, even one that imports itself', async () => {
  const report = await check(
    { badge: robot({ wheels: 2 }) },
    { [contextUrl]: { '@context': [contextUrl, terms] } },
  );
  expect([report.verdict, finding(report).code]).toEqual(['valid', 'extension.no-rules']);
});

test('a standard extension needs no fetch', async () => {
  const { property, type, contexts } = standardExtensions.applyLink;
  const withLink = (url) => ({
    badge: { [property]: { '@context': contexts[0], type: ['Extension', type], url } },
  });
  expect(finding(await check(withLink(`${home}apply`), {})).code).toBe('extension.fits');
  expect(finding(await check(withLink(7), {})).params.reason.message).toBe('url must be text');
});

describe('a schema', () => {
  async function apply(schema, value, web = {}) {
    const session = new Session({ fetch: fetchFrom({ [schemaUrl]: schema, ...web }) });
    const result = await applySchema(value, { url: schemaUrl }, session);
    return inEnglish(result.reason ?? result.outcome);
  }
  const draft = (name) => ({ $schema: `https://json-schema.org/${name}/schema#` });
  const long = `${'a'.repeat(60)}!`;

  test.each([
    [{ ...draft('draft-04'), minimum: 3, exclusiveMinimum: true }, 3, 'it must be more than 3'],
    [{ ...draft('draft-06'), exclusiveMinimum: 3 }, 3, 'it must be more than 3'],
    [{ ...draft('draft-06'), exclusiveMaximum: 3 }, 3, 'it must be less than 3'],
    [
      { ...draft('draft-07'), if: { type: 'string' }, then: { maxLength: 1 } },
      'ab',
      'it must have at most 1 characters',
    ],
    [{ ...draft('draft/2019-09'), unevaluatedProperties: false }, { größe: 1 }, 'größe is not allowed'],
    [{ ...draft('draft/2020-12'), prefixItems: [{ enum: ['a', 'b'] }] }, ['c'], '0 must be one of "a","b"'],
    [{ properties: { geo: { required: ['latitude'] } } }, { geo: {} }, 'geo.latitude is missing'],
    [{ type: ['integer', 'boolean'] }, 'x', 'it must be a whole number or true or false'],
    [{ anyOf: [{ type: 'string' }, { type: 'null' }] }, 1, 'it does not meet the rule “anyOf”'],
    [{ pattern: '^CC\\-' }, 'CC-BY', 'fits'],
    [{ pattern: '^[a-z]+(-[a-z]+)*$' }, long, 'it is not written in the required form'],
    [{ pattern: '^[^@]+@[^@]+\\.[^@]+$' }, 'someone.with.a.long.name@example.org', 'fits'],
    [{ format: 'url' }, `http://${long}`, 'fits'],
    [{ properties: { next: { $ref: '#' } } }, { next: { next: {} } }, 'fits'],
    [
      { $id: 'https://example.org/other', items: { $ref: '#/$defs/a' }, $defs: { a: { const: 1 } } },
      [2],
      '0 must be 1',
    ],
  ])('%j on %j: %s', async (schema, value, expected) => {
    expect(await apply(schema, value)).toBe(expected);
  });

  const doubling = Object.fromEntries(
    Array.from({ length: 60 }, (_, n) => [n, { allOf: Array(2).fill({ $ref: `#/$defs/${n + 1}` }) }]),
  );
  test.each([
    ['refers to itself', { $ref: '#' }, 1],
    ['refers to nothing', { $ref: '#/missing' }, 1],
    ['doubles its work at each step', { $ref: '#/$defs/0', $defs: { ...doubling, 60: true } }, 1],
    ['has nested repeats', { pattern: '^(a+)+$' }, long],
    ['has overlapping choices', { pattern: '^(a|a)*$' }, long],
    ['has many repeats in a row', { pattern: `^${'a*'.repeat(20)}$` }, long],
    ['has such a pattern for keys', { patternProperties: { '^(a+)+$': true } }, { [long]: 1 }],
    ['has such a pattern for names', { propertyNames: { pattern: '^(a+)+$' } }, { [long]: 1 }],
    ['has a broken pattern', { pattern: '(' }, 'a'],
    ['has a keyword of the wrong kind', { required: 1 }, {}],
  ])('that %s is unusable', async (_, schema, value) => {
    expect(await apply(schema, value)).toBe('unusable');
  });

  test('may refer to other documents, but not without end', async () => {
    const other = { [`${home}robot/parts.json`]: { definitions: { count: { maximum: 8 } } } };
    const schema = { $ref: 'parts.json#/definitions/count' };
    expect(await apply(schema, 9, other)).toBe('it must be at most 8');
    expect(await apply(schema, 9)).toBe('unreachable');
    const chain = Array.from({ length: 20 }, (_, n) => [`${home}robot/${n}`, { $ref: `${n + 1}` }]);
    expect(await apply({ $ref: '0' }, 9, Object.fromEntries(chain))).toBe('unusable');
  });
});
