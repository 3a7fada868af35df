import { describe, expect, test } from 'vitest';
import { applyExpiry } from '../../../plugins/issuing/awards/apply-expiry.ts';
import { badge, badgeFile, list, listFile, problemsIn } from '../load.js';
import { codesIn, ledgerFile, published, record, warningsOf } from './published.js';

const validFor = (period) => badge(period && `validFor: ${period}`);
const ada = (more = '') => list(`- {id: ada, email: ada@example.org${more}}`);
const lastDays = async (site, options) =>
  Object.fromEntries((await record(site, options)).awards.map(({ id, expires }) => [id, expires?.day]));

describe('validFor', () => {
  test.each([
    ['added', '', '1 year', undefined, '2027-05-04'],
    ['shortened', '2 years', '1 day', '2028-05-04', '2026-05-05'],
    ['removed', '2 years', '', '2028-05-04', undefined],
  ])(
    'that is %s holds for new awards, and for published ones when asked',
    async (_, from, to, kept, given) => {
      const site = (await published({ ...ada(), ...validFor(from) })).write(validFor(to));
      for (const options of [{ frozen: true }, { ledger: false }, { url: 'http://localhost/' }])
        expect(await lastDays(site, options)).toEqual({ ada: kept });
      site.edit(listFile, /$/, '- {id: bo, email: bo@example.org}\n');
      const [{ code, message, remedy }] = (await record(site)).warnings;
      expect([code, message + remedy]).toEqual([
        'changed-valid-for',
        expect.stringMatching(/ 1 published award .*badgewright apply-expiry first-robot/),
      ]);
      expect(await warningsOf(site)).toEqual([]);
      await applyExpiry(site.workspace, ['first-robot'], { dryRun: true });
      expect(await lastDays(site)).toEqual({ ada: kept, bo: given });

      const stale = site.read(ledgerFile);
      expect(await applyExpiry(site.workspace, ['first-robot'])).toMatchObject([
        { id: 'ada', from: kept ?? null, to: given ?? null },
      ]);
      // A merge brings the old line back, and the badge changes once more.
      site.write({ [ledgerFile]: stale + site.read(ledgerFile), ...validFor(from) });
      expect(await lastDays(site, { frozen: true })).toEqual({ ada: given, bo: given });
    },
  );

  test('as it was published runs from a corrected date', async () => {
    const site = await published({ ...ada(), ...validFor('2 years') });
    site.write({ ...ada(', issued: 2026-06-01'), ...validFor('1 year') });
    expect(await lastDays(site)).toEqual({ ada: '2028-06-01' });
  });

  test('applied differently on two branches stops the build', async () => {
    const branches = [await published(ada()), await published(ada())];
    for (const [index, branch] of branches.entries())
      await applyExpiry(branch.write(validFor(`${index + 1} years`)).workspace, ['ada']);
    const [site] = branches;
    site.write({
      [ledgerFile]: branches.map((each) => each.read(ledgerFile)).join(''),
      ...validFor('3 years'),
    });
    expect(await codesIn(site)).toEqual(['lost-expiry']);
    expect((await site.call(['apply-expiry', 'ada'])).stdout).toContain('to 2029-05-04');
    expect(await lastDays(site, { frozen: true })).toEqual({ ada: '2029-05-04' });
    await expect(applyExpiry(site.workspace, ['first-robt'])).rejects.toThrow('Did you mean "first-robot"?');
  });
});

describe("an entry's own expiry", () => {
  test('is edited and built', async () => {
    const site = await published({ ...ada(), ...validFor('2 years') });
    expect(await lastDays(site.write(ada(', expires: 2027-01-01')))).toEqual({ ada: '2027-01-01' });
    expect(await lastDays(site.write(ada(', expires: never')))).toEqual({ ada: undefined });
  });

  test.each([
    ['2027-01-01', '', undefined],
    ['2027-01-01T12:00:00Z', '1 year', '2027-05-04'],
    ['never', '1 year', '2027-05-04'],
  ])('of %s cannot get lost', async (expires, period, given) => {
    const site = await published({ ...ada(`, expires: ${expires}`), ...validFor(period) });
    expect(await problemsIn(site.write(ada()))).toMatchObject([
      { code: 'lost-expiry', line: 4, message: expect.stringContaining(`"expires: ${expires}"`) },
    ]);
    await applyExpiry(site.workspace, ['ada']);
    expect(await lastDays(site, { frozen: true })).toEqual({ ada: given });
  });

  test.each([
    ['never', ''],
    ['2027-05-04', '1 year'],
  ])('of %s can go where the badge gives the same', async (expires, period) => {
    const site = await published({ ...ada(`, expires: ${expires}`), ...validFor(period) });
    expect(await warningsOf(site.write(ada()))).toEqual([]);
  });
});

describe('criteria', () => {
  const french = 'content/badges/first-robot.fr.md';
  const files = {
    [french]: '---\nname: Premier robot\ndescription: Un robot.\n---\n1. Le construire.\n2. Le montrer.\n',
    ...list('- a@example.org\n- b@example.org\n- {email: c@example.org, revoked: true}'),
  };

  test.each([
    [badgeFile, 'Show it'],
    [french, 'Le montrer'],
  ])('reworded in %s draw one warning', async (file, words) => {
    const site = (await published(files)).edit(file, words, 'Win').edit(listFile, /$/, '- new@example.org\n');
    expect((await record(site)).warnings).toMatchObject([
      {
        code: 'changed-criteria',
        file,
        message: expect.stringContaining(' 2 published awards'),
        remedy: expect.stringContaining('new version'),
      },
    ]);
    expect(await warningsOf(site)).toEqual([]);
  });

  test('do not fail a frozen build, and draw no warning when wrapped anew or never awarded', async () => {
    const site = (await published()).edit(badgeFile, 'Show it', 'Show\n   it');
    expect(await warningsOf(site)).toEqual([]);
    expect(await warningsOf(site.edit(badgeFile, 'Show', 'Win'), { frozen: true })).toEqual([
      'changed-criteria',
    ]);
    expect(await warningsOf((await published({ [listFile]: null })).edit(badgeFile, 'Show', 'Win'))).toEqual(
      [],
    );
  });
});
