import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addAwards } from '../../dist/issuing/awards/add.js';
import { rememberAddresses } from '../../dist/issuing/address-book.js';
import { claimAll } from '../../dist/issuing/codes/claim.js';
import { createCodes } from '../../dist/issuing/codes/create.js';
import { erase } from '../../dist/issuing/awards/erase.js';
import { addSubmissions } from '../../dist/issuing/reviews/add.js';
import { reviewSubmission } from '../../dist/issuing/reviews/review.js';
import { seal } from '../../dist/issuing/awards/seal.js';
import { draftIn, stationeryFor, statusesOf, tell } from '../support/notifying.js';
import { makeSite, siteYaml, workspaceAt } from '../support/site.js';

const BOOK = '.badgewright/address-book/addresses.tsv';
const byHand = { way: { by: 'hand' } };
const listOf = (...entries) => ({
  'content/awards/spring.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${entries.map((entry) => `  - {${entry}}\n`).join('')}`,
});
const two = listOf('id: ada, email: ada@example.org, name: Ada', 'id: bob, email: bob@example.org');
const filesWith = (site, text) => site.files().filter((file) => site.read(file).includes(text));
const eraseIn = (site, who) => erase(site.workspace, who, async () => {});
const only = (ids, ...emails) => ({ only: { ids, people: emails.map((email) => ({ email })) } });

async function sealed(files = two) {
  const site = makeSite(files);
  await seal(site.workspace);
  return site;
}

describe('the address book', () => {
  test('is private, filled by seal but not by its dry run, and cleared by erase', async () => {
    const site = makeSite(two);
    await seal(site.workspace, { dryRun: true });
    expect(site.files()).not.toContain(BOOK);
    await seal(site.workspace);
    expect(filesWith(site, 'ada@')).toEqual([BOOK]);
    expect([statSync(site.path(BOOK)).mode & 0o777, site.read('.badgewright/.gitignore')]).toEqual([
      0o600,
      '*\n',
    ]);
    expect(statusesOf(await tell(site))).toEqual(['written', 'written']);
    await eraseIn(site, 'ada');
    expect([filesWith(site, 'ada@'), filesWith(site, 'bob@').length]).toEqual([[], 2]);
  });

  test('names whom it lacks, and learns from notify but not from its dry run', async () => {
    const site = (await sealed()).write({ '.badgewright': null });
    await tell(site, { ...only([], 'ada@example.org'), dryRun: true });
    await tell(site, only([], 'bob@example.org'));
    expect(await tell(site, byHand)).toMatchObject([
      { id: 'ada', name: 'Ada', status: 'no-address' },
      { email: 'bob@example.org', status: 'marked' },
    ]);
    await tell(site, { ...only(['ada']), ...byHand });
    expect(statusesOf(await tell(site))).toEqual(['already-sent', 'already-sent']);
  });

  test("gives no address that does not fit the award's hash", async () => {
    const site = await sealed();
    rememberAddresses(site.root, {}, [{ id: 'ada', email: 'eve@example.org' }]);
    expect(statusesOf(await tell(site))).toEqual(['no-address', 'written']);
  });

  test('is deleted once it is turned off', async () => {
    const site = (await sealed()).write({ 'content/site.yaml': siteYaml(undefined, 'addressBook: false\n') });
    expect(statusesOf(await tell(site))).toEqual(['no-address', 'no-address']);
    expect(statusesOf(await tell(site, { ...only([], 'ada@example.org'), ...byHand }))).toEqual(['marked']);
    expect([filesWith(site, 'ada@'), filesWith(site, 'bob@')]).toEqual([[], []]);
  });

  test("drops what a colleague's erasure took", async () => {
    const site = await sealed();
    await tell(site);
    site.write(listOf('id: ada, erased: true', 'id: bob, email: bob@example.org'));
    await tell(site);
    expect(filesWith(site, 'ada@')).toEqual([]);
  });

  test('learns from a claim, new or repeated, and advises no award after its erasure', async () => {
    const site = makeSite({ 'content/awards': null });
    const { codes } = await createCodes(site.workspace, { badge: 'first-robot', count: 1 });
    const claim = (options) =>
      claimAll(site.workspace, [{ code: codes[0].code, email: 'Cy@example.org', file: 'claim' }], options);
    await claim();
    expect(await tell(site)).toMatchObject([{ email: 'cy@example.org', status: 'written' }]);
    site.write({ '.badgewright': null });
    await claim({ dryRun: true });
    expect(filesWith(site, 'cy@')).toEqual([]);
    await claim();
    expect(filesWith(site, 'cy@')).toEqual([BOOK]);
    await eraseIn(site, 'cy@example.org');
    const { problems } = await claim();
    expect(problems).toMatchObject([{ code: 'used-code', remedy: expect.not.stringContaining('award') }]);
    expect(filesWith(site, 'cy@')).toEqual([]);
  });
});

test('two children on one address get a message each, and one can be told alone', async () => {
  const site = await sealed(
    listOf(
      'id: kim, email: home@example.org, name: Kim',
      'id: sam, email: home@example.org, name: Sam, person: sam',
    ),
  );
  expect(await tell(site, { ...only(['sam']), ...byHand })).toMatchObject([{ id: 'sam', status: 'marked' }]);
  await tell(site, { ...only([], 'home@example.org'), again: ['sam'] });
  expect((await draftIn(site, 'kim')).text).toContain('Hello Kim,');
  expect((await draftIn(site, 'sam')).text).toContain('Hello Sam,');
  await eraseIn(site, 'sam');
  expect(await tell(site)).toMatchObject([{ id: 'kim', status: 'written' }]);
});

test('an erasure while drafts are written leaves none of theirs, in any folder', async () => {
  const site = await sealed(
    listOf(...['ada', 'bob', 'cy'].map((id) => `id: ${id}, email: ${id}@example.org`)),
  );
  const bakedImage = async ({ id }) => {
    if (id === 'bob') for (const who of ['ada', 'bob', 'cy']) await eraseIn(site, who);
    return new Uint8Array(1);
  };
  const prepare = (catalog) => ({
    way: { by: 'file', folder: 'mail' },
    stationery: { ...stationeryFor(site, catalog.site), bakedImage },
  });
  expect(statusesOf(await tell(site, { prepare }))).toEqual(['changed', 'changed', 'changed']);
  expect(site.files('mail')).toEqual(['.gitignore']);
});

test('a reminder goes once for each expiry, and never for a renewed or revoked award', async () => {
  const others = [
    'id: far, email: far@example.org, expires: 2026-08-20',
    'id: gone, email: gone@example.org, expires: 2026-05-20',
    'id: void, email: void@example.org, expires: 2026-06-20, revoked: true',
    'id: old, email: re@example.org, expires: 2026-06-20',
  ];
  const until = (day) => listOf(`id: ada, email: ada@example.org, expires: ${day}`, ...others);
  const site = makeSite(until('2026-06-20'));
  const renewal = { badge: 'first-robot', email: 're@example.org', issued: '2026-05-30' };
  await addAwards(site.workspace, [renewal], { renew: true });
  const remind = async (options, expiring = { count: 30, unit: 'day' }) =>
    (await tell(site, { expiring, ...options })).map(({ id, status }) => `${id} ${status}`);

  expect(await remind()).toEqual(['ada written']);
  expect(await draftIn(site, 'ada.reminder')).toMatchObject({
    text: expect.stringContaining('valid through June 20, 2026'),
    attachments: [],
  });
  await remind(byHand);
  expect(await remind({}, { count: 3, unit: 'month' })).toEqual(['ada already-sent', 'far written']);
  expect(statusesOf(await tell(site, only(['ada'])))).toEqual(['written']);
  site.write(until('2026-06-25'));
  expect(await remind()).toEqual(['ada written']);
  await eraseIn(site, 'ada');
  expect(filesWith(site, 'ada@')).toEqual([]);
});

describe('an applicant', () => {
  async function applied() {
    const site = makeSite({
      'content/awards': null,
      'content/badges/guide.md':
        '---\nname: Guide\ndescription: Wrote a guide.\nrubric: [Is clear, Is right, Is short]\n---\nWrite one.\n',
      'content/mentors.yaml': 'grace@example.org: writing\n',
    });
    const evidence = [{ url: 'https://example.org/guide', reflection: 'I wrote it.' }];
    const application = { badge: 'guide', email: 'lin@example.org', evidence, source: { file: 'request' } };
    const apply = async (more, now) =>
      (await addSubmissions(workspaceAt(site, now), [{ ...application, ...more }])).added[0].id;
    const id = await apply({}, new Date('2026-05-01'));
    const review = (satisfied, response) =>
      reviewSubmission(site.workspace, id, { mentor: 'grace@example.org', satisfied, response });
    return { site, id, apply, review };
  }

  test('is told of each "not yet" once, and then of the award', async () => {
    const { site, id, review } = await applied();
    expect(await tell(site)).toEqual([]);
    await review('1', 'Check the "sums" & units.');
    expect(await tell(site)).toMatchObject([{ email: 'lin@example.org', kind: 'review', status: 'written' }]);
    const { text } = await draftIn(site, `${id}.review`);
    expect(text).toContain(
      'shown:\n\n- Is right\n- Is short\n\nYour mentor wrote:\n\nCheck the "sums" & units.\n\nYou',
    );
    expect(text).not.toContain('grace@');
    await tell(site, byHand);
    expect(statusesOf(await tell(site, only([], 'lin@example.org')))).toEqual(['already-sent']);
    await review('1,2');
    expect(statusesOf(await tell(site))).toEqual(['written']);
    await review('all', 'Splendid.');
    expect(await tell(site)).toMatchObject([{ kind: 'award', status: 'written' }]);
    expect(site.files('.badgewright/outbox')).toEqual([`${id}.eml`]);
    expect((await draftIn(site, id)).text).toContain('Splendid.');
  });

  test('who has applied again hears no more of the first try, and is erased whole', async () => {
    const { site, apply, review } = await applied();
    await review('none');
    expect(statusesOf(await tell(site))).toEqual(['written']);
    await apply({ evidence: [{ url: 'https://example.org/better', reflection: 'Again.' }] });
    expect(await tell(site, { dryRun: true })).toEqual([]);
    await eraseIn(site, 'lin@example.org');
    expect(filesWith(site, 'lin@')).toEqual([]);
  });
});

describe('the language', () => {
  const languages = ['en', 'fr', 'es', 'de', 'ar', 'fr-CA'];
  const files = {
    ...listOf(
      ...languages.map(
        (tag, n) => `id: a${n}, email: a${n}@example.org, language: ${tag}, expires: 2026-06-20`,
      ),
    ),
    'content/badges/first-robot.fr.md':
      '---\nname: Premier robot\ndescription: A construit un robot.\n---\n1. Le construire.\n2. Le montrer.\n',
  };
  const drafts = (site, ending = '') => Promise.all(languages.map((_, n) => draftIn(site, `a${n}${ending}`)));

  test("is the award's, with its dates and the badge's translation", async () => {
    const site = makeSite(files);
    await tell(site);
    await tell(site, { expiring: { count: 30, unit: 'day' } });
    const dates = [
      'June 20, 2026',
      '20 juin 2026',
      '20 de junio de 2026',
      '20. Juni 2026',
      'يونيو',
      '20 juin',
    ];
    for (const mails of [await drafts(site), await drafts(site, '.reminder')]) {
      expect(mails.map(({ text }) => text)).toEqual(dates.map((date) => expect.stringContaining(date)));
      expect(mails[5].subject).toMatch(/^Votre badge.*Premier robot$/);
      expect(mails.slice(1).filter(({ text }) => /Hello|\{|mail\./.test(text))).toEqual([]);
    }
  });

  test("an issuer's template serves every language that has none of its own", async () => {
    const site = makeSite({
      ...files,
      'templates/notification.njk': 'Subject: {{ badge.name }} of {{ issued }}\n\n{{ url }}',
      'templates/notification.fr.njk': 'Subject: {{ badge.name }} du {{ issued }}\n\n{{ url }}',
    });
    await tell(site);
    const [english, french] = ['First Robot of May 4, 2026', 'Premier robot du 4 mai 2026'];
    const subjects = (await drafts(site)).map(({ subject }) => subject);
    expect(subjects).toEqual([english, french, english, english, english, french]);
  });
});
