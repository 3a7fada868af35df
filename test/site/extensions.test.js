import { Ajv } from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { makeSite, siteYaml } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const received = 'https://makers.example.org/endorsement.json';
const site = makeSite({
  'content/site.yaml': siteYaml(url, `  extensions: {licence: CC BY 4.0}\n  endorsements: ${received}`),
  'content/extensions/lab.yaml':
    'additionalProperties: false\nproperties:\n  runs: {type: array, items: {properties: {lapTime: {type: number}}}}\n  note: {}',
  'content/badges/first-robot.md':
    '---\nname: A\ndescription: B\nextensions: {applyLink: "https://example.org/apply", accessibility: captions}\n---\nDo it.',
  'content/awards/spring.yaml':
    '- {id: ada, email: ada@example.org, badge: first-robot, issued: 2026-05-04, extensions: {lab: {runs: [{lapTime: 9}], note: <b>}}}',
  'content/endorsements/good.yaml':
    'subject: https://example.org/badge.json\ncomment: Sound.\nissued: 2026-05-04',
  'content/endorsements/gone.yaml':
    'subject: https://example.org/old.json\nissued: 2026-05-04\nrevoked: Outdated',
});
const fetched = (address) => site.json(`_site/${address.slice(url.length)}`);
beforeAll(() => site.build());

test('an own extension leads through its context to a schema that accepts the whole node', () => {
  const node = site.json('_site/awards/ada/assertion.json')[`${url}extensions/lab/schema.json`];
  const context = fetched(node['@context']);
  const [validation] = context['obi:validation'];
  expect(node.type).toEqual(['Extension', validation['obi:validatesType']]);
  expect(context['@context']).toMatchObject({
    runs: { '@container': '@set' },
    lapTime: `${node['@context']}#lapTime`,
  });
  const validate = new Ajv({ strict: false }).compile(fetched(validation['obi:validationSchema']));
  expect([validate(node), validate({ ...node, stray: 1 })]).toEqual([true, false]);
});

test('standard extensions and received endorsements reach the documents', () => {
  expect(site.json('_site/issuer.json')).toMatchObject({
    'schema:license': { id: 'CC-BY' },
    endorsement: [received],
  });
  const badge = site.json('_site/badges/first-robot/badge.json');
  expect(badge['extensions:applyLink']).toMatchObject({
    type: ['Extension', 'extensions:ApplyLink'],
    url: 'https://example.org/apply',
  });
  const access = badge['extensions:AccessibilityExtension'];
  expect(access.type).toContain(fetched(access['@context'][1])['obi:validation'][0]['obi:validatesType']);
});

test('endorsements of others are hosted, and revoked like an award', () => {
  expect(site.json('_site/endorsements/good.json')).toMatchObject({
    id: `${url}endorsements/good.json`,
    claim: { id: 'https://example.org/badge.json', endorsementComment: 'Sound.' },
    issuer: `${url}issuer.json`,
    issuedOn: '2026-05-04T00:00:00Z',
  });
  const [{ id }] = site.json('_site/revocations.json').revokedAssertions;
  expect(fetched(id)).toEqual({
    '@context': expect.any(String),
    type: 'Endorsement',
    id,
    revoked: true,
    revocationReason: 'Outdated',
  });
});

test('pages show extensions as text, and claim nothing for endorsements', () => {
  expect(site.read('_site/badges/first-robot/index.html')).toMatch(
    /href="https:\/\/example.org\/apply">Apply[^]*captions/,
  );
  expect(site.read('_site/awards/ada/index.html')).toMatch(/Runs › 1 › Lap time[^]*&lt;b&gt;/);
  expect(site.read('_site/index.html')).toMatch(/Attribution 4.0[^]*has not checked[^]*makers.example.org/);
});
