import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { editionIn } from '../../plugins/content/model/editions.ts';
import { editorSchemas } from '../../plugins/content/schemas/for-editors.ts';
import { letterRank } from '../../plugins/formats/grades.ts';
import { siteYaml } from '../support/site.js';
import { badge, brief, load, problemsOf } from './load.js';

const file = (name, more = '') => ({
  [`content/badges/${name}.md`]: `---\nname: N\ndescription: D\n${more}\n---\n1. Do it.\n2. Show it.\n`,
});
const steps = { ...file('a'), ...file('b'), ...file('c') };
const read = async (more, files) =>
  (await load({ ...badge(more), ...files })).badges.find(({ slug }) => slug === 'first-robot');
const faults = async (more, files) => brief(await problemsOf({ ...badge(more), ...files }));

describe('letter grades', () => {
  test('rise from F to A+, with plus and minus', () => {
    const ranks = 'F E D- D D+ C- C C+ B- B B+ A- A A+'.split(' ').map(letterRank);
    for (const [index, rank] of ranks.slice(1).entries()) expect(rank).toBeGreaterThan(ranks[index]);
  });

  test.each(['b-', ' B − ', 'B–', 'Ｂ－'])('%j is B-', (text) => {
    expect(letterRank(text)).toBe(letterRank('B') - 1);
  });

  test.each(['', '-', 'G', 'AB', 'A++', '80', 'Absent'])('%j is none', (text) => {
    expect(letterRank(text)).toBeUndefined();
  });
});

describe('a rubric', () => {
  const rubric = 'rubric:\n  - Builds\n  - {text: Sings, required: no}';

  test('requires an item unless it says otherwise', async () => {
    expect(await read(`${rubric}\nclassifications: art, code\ncannedResponses: Good, thanks`)).toMatchObject({
      rubric: [
        { text: 'Builds', required: true },
        { text: 'Sings', required: false },
      ],
      classifications: ['art', 'code'],
      cannedResponses: ['Good, thanks'],
    });
  });

  test('needs a required item', async () => {
    expect(await faults('rubric: [{text: Sings, required: false}]')).toEqual([
      'first-robot.md:4 nothing-required',
    ]);
  });

  test('keeps what is required when it is translated', async () => {
    const original = await read(rubric, file('first-robot.fr', 'rubric: [Construit, Chante]'));
    expect(editionIn(original, 'fr').rubric).toEqual([
      { text: 'Construit', required: true },
      { text: 'Chante', required: false },
    ]);
  });

  test.each(['[Construit]', '[Construit, {text: Chante, required: true}]'])(
    'is not translated by %s',
    async (items) => {
      expect(await faults(rubric, file('first-robot.fr', `rubric: ${items}`))).toEqual([
        'first-robot.fr.md:4 rubric-mismatch',
      ]);
    },
  );
});

describe('a grade rule', () => {
  const rule = (...lines) => `requirements:\n  - item: Exam\n    ${lines.join('\n    ')}`;

  test.each([
    [['type: points', 'gte: 80%'], { type: 'points', bounds: { gte: 80 } }],
    [['type: Points', 'gt: 79,5', 'lt: 80 %'], { type: 'points', bounds: { gt: 79.5, lt: 80 } }],
    [['type: points', 'eq: 0'], { type: 'points', bounds: { eq: 0 } }],
    [['type: letter', 'gte: b−', 'lte: A'], { type: 'letter', bounds: { gte: 'B-', lte: 'A' } }],
    [['type: pass'], { type: 'pass' }],
  ])('reads %j', async (lines, expected) => {
    expect((await read(rule(...lines))).requirements).toEqual([{ item: 'Exam', ...expected }]);
  });

  test.each([
    [['type: points'], '5 missing-bound'],
    [['type: letter', 'gte:'], '5 missing-bound'],
    [['type: points', 'gte: B'], '7 bad-bound'],
    [['type: points', 'gte: 1,000'], '7 bad-bound'],
    [['type: letter', 'gte: 80'], '7 bad-bound'],
    [['type: points', 'gte: 80', 'lt: 80'], '5 impossible-bounds'],
    [['type: points', 'eq: 70', 'gt: 80'], '5 impossible-bounds'],
    [['type: letter', 'gt: A+'], '5 impossible-bounds'],
    [['type: letter', 'gt: B', 'lt: B+'], '5 impossible-bounds'],
    [['type: pass', 'gte: 80'], '7 needless-bound'],
    [['type: passed'], '6 unknown-grade-type'],
  ])('refuses %j', async (lines, fault) => {
    expect(await faults(rule(...lines))).toEqual([`first-robot.md:${fault}`]);
  });
});

describe('a pathway', () => {
  test.each([
    ['require: a', 'a', 1],
    ['require: [a, B]', 'a,b', 2],
    ['requires: a, b, c', 'a,b,c', 3],
    ['require: {all: [a, b]}', 'a,b', 2],
    ['require: {any: 2, of: [c, a, b]}', 'c,a,b', 2],
    ['require: {any: [a, b]}', 'a,b', 1],
  ])('reads %s', async (line, slugs, needed) => {
    const { pathway } = await read(line, steps);
    expect([pathway.badges.map(({ slug }) => slug).join(), pathway.needed]).toEqual([slugs, needed]);
  });

  test.each([
    ['require:\n  - a\n  - nothing', '6 unknown-badge'],
    ['require:\n  - a\n  - a', '6 duplicate-step'],
    ['require:\n  of: [a, b]\n  any: 3', '6 out-of-range'],
    ['require: {any: 0, of: [a]}', '4 out-of-range'],
    ['require: {any: two, of: [a, b]}', '4 out-of-range'],
    ['require: {any: 2}', '4 bad-pathway'],
    ['require: {of: [a]}', '4 bad-pathway'],
    ['require: {all: [a], any: [b]}', '4 bad-pathway'],
    ['require: []', '4 bad-pathway'],
    ['require: a\nrequires: b', '5 duplicate-key'],
    ['require: first-robot', '4 pathway-cycle'],
  ])('refuses %j', async (lines, fault) => {
    expect(await faults(lines, steps)).toEqual([`first-robot.md:${fault}`]);
  });

  test('names a cycle once', async () => {
    const problems = await problemsOf({
      ...badge('require: [a, b]'),
      ...file('a', 'require: b'),
      ...file('b', 'require: c'),
      ...file('c', 'require: a'),
    });
    expect(problems.map(({ message }) => message)).toEqual(['This badge requires itself: a → b → c → a.']);
  });

  test("is a plain list to an editor's schema too", () => {
    const accepts = new Ajv({ strict: false }).compile(editorSchemas.badge);
    const verdicts = [['a'], { some: 'a' }].map((require) =>
      accepts({ name: 'N', description: 'D', require }),
    );
    expect(verdicts).toEqual([true, false]);
  });
});

test.each([
  ['https://forms.example.org/f', []],
  ['http://127.0.0.1:8080/f', []],
  ['http://forms.example.org/f', ['insecure-endpoint']],
])('the form endpoint %s has the problems %j', async (url, codes) => {
  const problems = await problemsOf({ 'content/site.yaml': `${siteYaml()}\nformEndpoint: ${url}\n` });
  expect(problems.map(({ code }) => code)).toEqual(codes);
});
