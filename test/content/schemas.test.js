import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { editorSchemas } from '../../plugins/content/schemas/for-editors.ts';
import { copyExample } from '../support/site.js';

const ajv = new Ajv({ allowUnionTypes: true });
const shipped = JSON.parse(JSON.stringify(editorSchemas));
const accepts = (name, yaml) => ajv.validate(shipped[name], parse(yaml));

const kinds = {
  'site.yaml': 'site',
  awards: 'awards',
  extensions: 'extension',
  endorsements: 'endorsement',
  codes: 'codes',
  'mentors.yaml': 'mentors',
  submissions: 'submission',
};

test('an editor accepts every file of the example', () => {
  const site = copyExample('https://example.org/');
  const refused = site.files('content').filter((file) => {
    const text = site.read(`content/${file}`);
    if (/^badges\/[^.]+\.md$/.test(file)) return !accepts('badge', text.split(/^---$/m)[1]);
    return file.endsWith('.yaml') && !accepts(kinds[file.split('/')[0]], text);
  });
  expect(refused).toEqual([]);
});

test.each([
  [
    'badge',
    'name: 7\ndescription: true\ntags: 2026\narchived: YES\npriority: "0.8"\nlocation: Hall\nrelated: a\nimage:',
    true,
  ],
  [
    'awards',
    '- a@example.org\n-\n- {email: b@example.org, revoked: true, evidence: {name: x, meets: "1, 2"}}',
    true,
  ],
  ['awards', 'badge: a\nawards:', true],
  ['awards', '- {emial: a@example.org}', false],
  ['badge', 'name: a\ndescription: b\npriority: 2', false],
  ['badge', 'name: a\ndescription: b\nextensions: {licence: CC-BY, own: {a: 1}}', true],
  ['badge', 'name: a\ndescription: b\nextensions: {applyLink: {link: a}}', false],
  ['endorsement', 'comment: Good', false],
  ['site', 'url: https://example.org', false],
])('the %s schema judges %j as the loader does', (name, yaml, valid) => {
  expect(accepts(name, yaml)).toBe(valid);
});
