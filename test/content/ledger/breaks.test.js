import { describe, expect, test } from 'vitest';
import { eraseInLedger, forgetInLedger, recordedIds } from '../../../plugins/content/ledger/changes.ts';
import { formatHmailto, hashEmail } from '../../../plugins/formats/identity.ts';
import { makeSite } from '../../support/site.js';
import { badge, badgeFile, brief, list, listFile, problemsIn } from '../load.js';
import { ledgerFile, published, record } from './published.js';

const siteFile = 'content/site.yaml';
const pair = list('- ada@example.org\n- grace@example.org');
const crowd = list(Array.from({ length: 300 }, (_, n) => `- earner${n}@example.org`).join('\n'));
const otherBadge = { 'content/badges/other.md': '---\nname: Other\ndescription: Another.\n---\nDo it.\n' };
const idOf = (site, email) => site.before.awards.find((award) => award.email === email).id;

async function onlyProblem(site, options) {
  const problems = await problemsIn(site, options);
  expect(problems).toHaveLength(1);
  return problems[0];
}

describe('a dropped award', () => {
  test('can be put back, revoked or forgotten', async () => {
    const site = (await published(pair)).write(list('- ada@example.org'));
    const id = idOf(site, 'grace@example.org');
    const { code, remedy } = await onlyProblem(site);
    expect(code).toBe('dropped-award');
    expect(remedy).toContain(`badgewright revoke ${id}`);
    expect(remedy).toContain(`badgewright forget ${id}`);
    expect(await problemsIn(site, { ledger: false })).toEqual([]);
    expect(await problemsIn(site, { url: 'http://localhost:8080/' })).toEqual([]);
    expect(forgetInLedger(site.workspace, [id, 'unknown'])).toEqual([id]);
    expect(await problemsIn(site)).toEqual([]);
  });

  test('is recognised in a corrected date, and the remedy works', async () => {
    const site = await published(pair);
    const id = idOf(site, 'grace@example.org');
    site.edit(listFile, '- grace@example.org', '- {email: grace@example.org, issued: 2026-05-05}');
    expect((await onlyProblem(site)).remedy).toContain(`date of this entry (${listFile}:5): add "id: ${id}"`);
    await record(site.edit(listFile, '{email', `{id: ${id}, email`));
    expect(site.read(ledgerFile)).toContain(`award ${id} badge=first-robot date=2026-05-05`);
  });

  test('is recognised in a corrected address, which is confirmed once', async () => {
    const site = await published(pair);
    const id = idOf(site, 'grace@example.org');
    site.edit(listFile, 'grace@', 'gracie@');
    expect((await onlyProblem(site)).remedy).toContain(
      `address of this entry (${listFile}:5), add "id: ${id}"`,
    );
    site.edit(listFile, 'gracie@example.org', `{id: ${id}, email: gracie@example.org}`);
    expect((await onlyProblem(site, { correctRecipient: ['other'] })).code).toBe('changed-recipient');
    await record(site, { correctRecipient: [id] });
    expect(await problemsIn(site)).toEqual([]);
  });

  test('is not reported for an entry that merely has a mistake', async () => {
    const site = (await published(pair)).edit(listFile, 'grace@example.org', 'grace');
    expect((await onlyProblem(site)).code).toBe('bad-mailbox');
  });

  test.each([
    ['a deleted list', (site) => site.write({ [listFile]: null }), /300 published awards.*probably deleted/s],
    ['a changed idSeed', (site) => site.edit(siteFile, '0011', '9911'), /idSeed.*297 more/s],
    ["a list's date", (site) => site.edit(listFile, '05-04', '05-05'), /changed the date.*seal/s],
  ])('is summarised for %s', async (_, change, words) => {
    const { message, remedy } = await onlyProblem(change(await published(crowd)));
    expect(message + remedy).toMatch(words);
  });
});

test.each([
  ['changed-badge', (site) => site.edit(listFile, 'first-robot', 'other')],
  ['dropped-badge', (site) => site.write({ 'content/badges/other.md': null })],
  ['dropped-endorsement', (site) => site.write({ 'content/endorsements/friend.yaml': null })],
  ['moved-site', (site) => site.edit(siteFile, '/club/', '/guild/')],
  [
    'changed-recipient',
    (site) =>
      site.edit(listFile, /email: .*/, `recipient: ${formatHmailto(hashEmail('ada@example.org', 'new'))}`),
  ],
])('%s stops a build', async (code, change) => {
  const endorsement = {
    'content/endorsements/friend.yaml': 'subject: https://example.org/issuer.json\nissued: 2026-01-01\n',
  };
  expect((await onlyProblem(change(await published({ ...otherBadge, ...endorsement })))).code).toBe(code);
});

test('deleting a badge that has awards points to archiving', async () => {
  const problems = await problemsIn((await published()).write({ [badgeFile]: null }));
  expect(problems.find(({ code }) => code === 'dropped-badge').remedy).toContain('archived: true');
});

test('a site without awards changes its url freely', async () => {
  const site = (await published({ [listFile]: null })).edit(siteFile, '/club/', '/guild/');
  await record(site);
  expect(site.read(ledgerFile)).not.toContain('/club/');
});

describe('pins', () => {
  test('salt and instants survive a new idSeed and time zone, and new awards take the new zone', async () => {
    const site = await published(badge('validFor: 1 year'));
    site
      .edit(siteFile, 'idSeed: 0011', 'timezone: Asia/Tokyo\nidSeed: 9911')
      .edit(listFile, /$/, '  - new@example.org\n');
    const [{ recipient, issued, expires }] = site.before.awards;
    for (const options of [{ ledger: false }, {}, {}]) {
      const [kept, added] = (await record(site, options)).awards;
      expect(kept).toMatchObject({ id: 'ada', recipient, issued, expires });
      expect(added.issued.instant).toBe('2026-05-03T15:00:00Z');
    }
  });

  test('a salt of any characters survives unsealing', async () => {
    const recipient = hashEmail('ada@example.org', 'a b=%é');
    const site = await published(list(`- {id: ada, recipient: "${formatHmailto(recipient)}"}`));
    const catalog = await record(site.write(list('- {id: ada, email: ada@example.org}')));
    expect(catalog.awards[0].recipient).toEqual(recipient);
    expect(catalog.ledgerUpdate).toBeUndefined();
  });
});

describe('erasure', () => {
  const stub = '- {id: ada, erased: true}';

  test('takes no defaults, and leaves only the id in the ledger', async () => {
    const site = await published();
    site.write({
      [listFile]: `badge: first-robot\nissued: 2026-05-04\nname: Ada\nawards:\n${stub}\n-\n- b@example.org\n`,
    });
    expect(await record(site)).toMatchObject({ erased: ['ada'], awards: [{ entryIndex: 2 }] });
    expect(site.read(ledgerFile).match(/.* ada\b.*/g)).toEqual(['erased ada']);
    expect(recordedIds(site.workspace)).toContain('ada');
  });

  test('cannot be undone by an old entry, nor lose its stub', async () => {
    const site = await published();
    eraseInLedger(site.workspace, ['ada']);
    expect((await onlyProblem(site)).code).toBe('erased-award');
    expect((await onlyProblem(site.write({ [listFile]: null }))).remedy).toContain(stub);
  });

  test.each([
    ['- {erased: true}', 'spring.yaml:4 missing-key'],
    ['- {id: ada, erased: true, name: Ada}', 'spring.yaml:4 incomplete-erasure'],
    [`${stub}\n- {id: ada, email: ada@example.org}`, 'spring.yaml:5 erased-award'],
  ])('refuses %s', async (entries, expected) => {
    expect(brief(await problemsIn(makeSite(list(entries))))).toEqual([expected]);
  });
});
