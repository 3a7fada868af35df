import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { editorSchemas } from '../../plugins/content/schemas/for-editors.ts';
import { copyExample, siteYaml } from '../support/site.js';
import { badgeFile, listFile, problemsOf } from './load.js';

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

/** The small site with this YAML as one of its files. */
const filesWith = {
  badge: (yaml) => ({
    [badgeFile]: `---\n${yaml}\n---\nBuild it.\n`,
    'content/badges/a.md': '---\nname: A\ndescription: Another.\n---\nAsk.\n',
    'content/extensions/own.yaml': 'title: Own\ntype: object\nproperties: {a: {type: number}}\n',
  }),
  awards: (yaml) => ({ [listFile]: yaml }),
  endorsement: (yaml) => ({ 'content/endorsements/one.yaml': yaml }),
  site: (yaml) => ({ 'content/site.yaml': yaml }),
};
const defaults = 'badge: first-robot\nissued: 2026-05-04\nawards:\n';
const endorsed = 'subject: https://example.org/badge.json\nissued: 2026-05-04\n';

test.each([
  [
    'badge',
    'name: 7\ndescription: true\ntags: 2026\narchived: YES\npriority: "0.8"\nlocation: Hall\nrelated: a\nimage:',
    [],
  ],
  [
    'awards',
    `${defaults}- a@example.org\n-\n- {email: b@example.org, revoked: true, evidence: {name: x, meets: "1, 2"}}`,
    [],
  ],
  ['awards', '- {email: a@example.org, badge: first-robot, issued: 2026-05-04}', []],
  ['awards', 'badge: first-robot\nawards:', []],
  ['awards', '- {emial: a@example.org, badge: first-robot, issued: 2026-05-04}', ['unknown-key']],
  ['badge', 'name: a\ndescription: b\npriority: 2', ['out-of-range']],
  ['badge', 'name: a\ndescription: b\nextensions: {licence: CC-BY, own: {a: 1}}', []],
  ['badge', 'name: a\ndescription: b\nextensions: {applyLink: {link: a}}', ['unknown-key']],
  ['endorsement', `${endorsed}comment: Good`, []],
  ['endorsement', 'comment: Good', ['missing-key']],
  ['site', siteYaml(), []],
  ['site', 'url: https://example.org', ['missing-key']],
])('the %s schema judges %j as the loader does', async (name, yaml, codes) => {
  const problems = await problemsOf(filesWith[name](yaml));
  expect([...new Set(problems.map(({ code }) => code))], JSON.stringify(problems)).toEqual(codes);
  expect(accepts(name, yaml)).toBe(codes.length === 0);
});
