import { describe, expect, test } from 'vitest';
import { badge, brief, entry, list, load, loadAward, problemsOf } from './load.js';

const loadBadge = async (keys, more) => (await load({ ...badge(keys), ...more })).badges[0];

test.each([
  ['achievementType: course', { achievementType: 'Course' }],
  ['achievementType: Certificate of completion', { achievementType: 'CertificateOfCompletion' }],
  ['achievementType: MICRO-credential', { achievementType: 'MicroCredential' }],
  ['achievementType: Bachelor’s degree', { achievementType: 'BachelorDegree' }],
  ['achievementType: Licence', { achievementType: 'License' }],
  ['achievementType: EXT:Summer school', { achievementType: 'ext:SummerSchool' }],
  ['hours: 7,5 h', { hours: 7.5 }],
  ['hours: 1200 hours', { hours: 1200 }],
  ['credits: 0.125', { credits: 0.125, creditUnit: undefined }],
  ['credits: 3 credits', { credits: 3, creditUnit: undefined }],
  ['credits: 1,5 ECTS', { credits: 1.5, creditUnit: 'ECTS' }],
  ['signatories: Dr A. Example, PhD', { signatories: [{ name: 'Dr A. Example, PhD' }] }],
])('%s is read', async (keys, expected) => {
  expect(await loadBadge(keys)).toMatchObject(expected);
});

test.each([
  ['achievementType: Certficate', 'bad-achievement-type', 'Did you mean "Certificate"?'],
  ['achievementType: Webinar', 'bad-achievement-type', 'write ext: and a name'],
  ['kind: Course', 'unknown-key', 'Did you mean "achievementType"?'],
  ['hours: 1,200', 'bad-hours', 'no thousands separator'],
  ['hours: 1.200', 'bad-hours', 'no thousands separator'],
  ['hours: 3 days', 'bad-hours', 'in digits'],
  ['credits: -1', 'bad-credits', '5 ECTS'],
  ['credits: 2 or 3', 'bad-credits', 'one number'],
  ['signatories: [{name: A, image: a.png}]', 'unknown-key', 'Did you mean "signature"?'],
  ['signatories: [{name: A, signature: a.png}]', 'missing-image', 'content/badges/a.png'],
  ['signatories: [A, B, C, D, E, F, G]', 'too-many-signatories', 'criteria'],
  ['signatories: [{name: A, title: "Ask ada@example.org"}]', 'address-in-text', 'Take'],
])('%s is refused', async (keys, code, remedy) => {
  expect(await problemsOf(badge(keys))).toMatchObject([
    { code, line: 4, remedy: expect.stringContaining(remedy) },
  ]);
});

test("a result stays as typed, and cannot hold an earner's email address", async () => {
  expect((await loadAward(entry('result: 1.0'))).result).toBe('1.0');
  expect(brief(await problemsOf(entry('result: Sent to ada@example.org')))).toEqual([
    'spring.yaml:5 address-in-text',
  ]);
});

describe("a translation's signatories", () => {
  const original = 'signatories: [{name: A, title: Dean}, {name: B, title: Chair}]';
  const french = (keys) => ({
    'content/badges/first-robot.fr.md': `---\nname: Robot\ndescription: Fait.\nsignatories: ${keys}\n---\n1. Un.\n2. Deux.\n`,
  });

  test('replace titles or names, and keep the rest', async () => {
    const { translations } = await loadBadge(original, french('[Doyenne, {name: Bé}]'));
    expect(translations[0].signatories).toEqual([
      { name: 'A', title: 'Doyenne' },
      { name: 'Bé', title: 'Chair' },
    ]);
  });

  test.each(['[Doyenne]', '[{name: B}, {name: A}]'])('cannot be %s', async (keys) => {
    expect(brief(await problemsOf({ ...badge(original), ...french(keys) }))).toContain(
      'first-robot.fr.md:4 signatories-mismatch',
    );
  });
});

test('an award is renewed by the newest later one in force, of the same badge to the same person', async () => {
  const entries = [
    'id: first, issued: 2022-01-01',
    'id: second, issued: 2023-01-01',
    'id: third, issued: 2024-01-01',
    'id: paused, issued: 2025-01-01, suspended: true',
    'id: mistake, issued: 2025-02-01, revoked: true',
    'id: sibling, issued: 2025-03-01, person: Bo',
    'id: other-badge, issued: 2025-04-01, badge: other',
  ];
  const { awards } = await load({
    ...list(entries.map((keys) => `- {email: home@example.org, ${keys}}`).join('\n')),
    'content/badges/other.md': '---\nname: Other\ndescription: Did it.\n---\nDo it.\n',
  });
  const renewed = awards.filter(({ renewedBy }) => renewedBy);
  expect(renewed.map(({ id, renewedBy }) => `${id} ${renewedBy.id}`)).toEqual([
    'second third',
    'first third',
  ]);
  expect(Object.keys(renewed[0].renewedBy)).toEqual(['id', 'listed', 'issued', 'expires']);
});
