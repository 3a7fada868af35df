import { describe, expect, test } from 'vitest';
import { describeReport } from '../../plugins/cli/describe/report.ts';
import { achievementTypes } from '../../plugins/formats/achievement-types.ts';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { loadStrings } from '../../plugins/site/pages/strings.ts';
import { verify } from '../../plugins/verify/index.ts';
import { badgeCredential, newSigner, sign } from '../support/credentials.js';
import { fetchFromOutput } from '../support/published.js';
import { makeSite, repository } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const course = (hours) => `---
name: First Robot
description: Built it.
validFor: 1 year
achievementType: micro credential
hours: ${hours}
credits: 1.5 ECTS
signatories: [{name: Alex Example, title: Dean}, Sam Sample]
---
Build it.
`;
const awards = (changes = {}) =>
  JSON.stringify(
    Object.entries({
      ada: { result: 'Distinction' },
      french: { language: 'fr', result: '<b>87%</b>' },
      revoked: { result: 'Withheld mark', revoked: true },
      paused: { result: 'Withheld mark', suspended: true },
      old: { email: 'lin@example.org', issued: '2024-05-04' },
      renewal: { email: 'lin@example.org' },
      shown: { email: 'mo@example.org', issued: '2024-05-04', listed: true },
      'kept-quiet': { email: 'mo@example.org' },
      lasting: { email: 'ada@example.org', issued: '2024-05-04', expires: 'never' },
      ...changes,
    }).map(([id, keys]) =>
      keys.erased
        ? { id, ...keys }
        : { id, badge: 'first-robot', issued: '2026-05-04', email: `${id}@example.org`, ...keys },
    ),
  );
const site = makeSite({
  'content/badges/first-robot.md': course(7.5),
  'content/badges/first-robot.fr.md':
    '---\nname: Robot\ndescription: Fait.\nsignatories: [Doyen, Présidente]\n---\nFaites-le.\n',
  'content/awards/spring.yaml': awards(),
});
await newKey(site.workspace, { type: 'ed25519' });
await site.build();

const page = (folder) => site.read(`_site/${folder}/index.html`);
const textOf = (folder) =>
  page(folder)
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const options = { fetch: fetchFromOutput(site, url), now: new Date('2026-06-01') };

test.each([
  [
    'awards/ada',
    'Micro-credential First Robot',
    'Result Distinction Hours 7.5 Credits 1.5 ECTS',
    'Alex Example Dean Sam Sample',
  ],
  [
    'awards/french',
    'Microcertification Robot',
    '&lt;b&gt;87%&lt;/b&gt; Heures 7,5 Crédits 1,5 ECTS',
    'Doyen Sam Sample Présidente',
  ],
  [
    'badges/first-robot',
    'Micro-credential First Robot',
    'Hours 7.5 Credits 1.5 ECTS',
    'Signatories Alex Example Dean',
  ],
])('%s shows the course', (folder, ...texts) => {
  for (const text of texts) expect(textOf(folder)).toContain(text);
});

test('every kind in the standard has a name', () => {
  const { kinds } = loadStrings([`${repository}/templates`], 'en').verify;
  expect(Object.keys(kinds).sort()).toEqual([...achievementTypes].sort());
});

test("the credential states it in the standard's terms", () => {
  const [result, hours] = ['result', 'hours'].map((name) => `${url}badges/first-robot/#${name}`);
  expect(site.json('_site/awards/ada/credential.json')).toMatchObject({
    issuer: { official: 'Alex Example, Dean; Sam Sample' },
    credentialSubject: {
      creditsEarned: 1.5,
      result: [
        { resultDescription: result, value: 'Distinction' },
        { resultDescription: hours, value: '7.5' },
      ],
      achievement: {
        achievementType: 'MicroCredential',
        creditsAvailable: 1.5,
        resultDescription: [
          { id: result, resultType: 'Result' },
          { id: hours, resultType: 'ext:Hours' },
        ],
      },
    },
  });
});

test('an award that is not in force publishes no result and no signatory', () => {
  const holding = (text, folder) =>
    site.files(folder).filter((file) => site.bytes(`${folder}/${file}`).includes(text));
  expect(holding('Withheld mark', '_site')).toEqual([]);
  expect(holding('Alex Example', '_site/awards/revoked')).toEqual([]);
});

describe('the verifier', () => {
  test('reports ours', async () => {
    const report = await verify(`${url}awards/ada/credential.json`, options);
    expect(report).toMatchObject({
      verdict: 'valid',
      warnings: [],
      badge: {
        achievementType: 'MicroCredential',
        hours: 7.5,
        creditsEarned: 1.5,
        results: [{ value: 'Distinction' }],
      },
    });
    expect(describeReport(report)).toMatch(
      /Kind +Micro Credential\n *Result +Distinction\n *Hours +7.5\n *Credits +1.5\n *Issuer/,
    );
  });

  test("reports another issuer's levels and statuses, and does not take credits on offer for earned ones", async () => {
    const signer = await newSigner();
    const credential = badgeCredential(signer);
    const described = (id, name, resultType, more) => ({
      id,
      type: ['ResultDescription'],
      name,
      resultType,
      ...more,
    });
    Object.assign(credential.credentialSubject.achievement, {
      creditsAvailable: 6,
      resultDescription: [
        described('urn:x:exam', 'Exam', 'Percent'),
        described('urn:x:lab', 'Lab', 'RubricCriterionLevel', {
          rubricCriterionLevel: [{ id: 'urn:x:top', type: ['RubricCriterionLevel'], name: 'Mastered' }],
        }),
      ],
    });
    credential.credentialSubject.result = [
      { resultDescription: 'urn:x:exam', value: '41', status: 'Failed' },
      { resultDescription: 'urn:x:lab', achievedLevel: 'urn:x:top' },
      {},
    ].map((result) => ({ type: ['Result'], ...result }));
    const report = await verify(JSON.stringify(await sign(credential, signer)), options);
    expect(describeReport(report)).toMatch(
      /Result +Exam: 41%, Failed\n *Result +Lab: Mastered\n *Credits available +6\n/,
    );
    expect(report.badge).not.toHaveProperty('creditsEarned');
  });
});

describe('a renewal', () => {
  test('is linked from the earlier page', () => {
    expect(page('awards/old')).toMatch(/renewed on May 4, 2026.*href="..\/..\/awards\/renewal\/"/s);
    expect(page('awards/renewal')).not.toContain('awards/old');
  });

  test('that is unlisted is told without its URL or date on a listed page', () => {
    expect(textOf('awards/shown')).toContain('has been renewed');
    expect(page('awards/shown')).not.toMatch(/kept-quiet|2026/);
  });

  test('is not needed by an award that never expires', () => {
    expect(page('awards/lasting')).not.toContain('id="renewal"');
  });
});

test("a rebuild follows a renewal's standing and listing, a result and the hours", async () => {
  const changes = {
    renewal: { email: 'lin@example.org', revoked: true },
    'kept-quiet': { email: 'mo@example.org', listed: true },
    ada: { result: 'Merit' },
  };
  await site.write({ 'content/awards/spring.yaml': awards(changes) }).build();
  expect(page('awards/old')).not.toContain('id="renewal"');
  expect(page('awards/shown')).toContain('awards/kept-quiet/');
  expect(textOf('awards/ada')).toContain('Result Merit');

  await site
    .write({ 'content/awards/spring.yaml': awards({ ...changes, 'kept-quiet': { erased: true } }) })
    .build();
  expect(page('awards/shown')).not.toContain('id="renewal"');

  await site.write({ 'content/badges/first-robot.md': course(8) }).build();
  expect((await verify(`${url}awards/ada/credential.json`, options)).badge.hours).toBe(8);
});
