import decodeQR from 'qr/decode.js';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { loadCatalog } from '../../dist/content/index.js';
import { findCode } from '../../dist/formats/claim-code.js';
import { requestToFile, requestToMailText } from '../../dist/formats/request.js';
import { claimAll } from '../../dist/issuing/codes/claim.js';
import { createCodes } from '../../dist/issuing/codes/create.js';
import { deleteCodes } from '../../dist/issuing/codes/delete.js';
import { readSavedClaims } from '../../dist/issuing/codes/saved-claims.js';
import { erase } from '../../dist/issuing/awards/erase.js';
import { revoke } from '../../dist/issuing/awards/index.js';
import { makeFolder, makeSite, run, siteYaml, workspaceAt } from '../support/site.js';

async function siteWithCodes(order, files) {
  const site = makeSite(files);
  const { codes } = await createCodes(site.workspace, { badge: 'first-robot', count: 1, ...order });
  /** The new award's id, or why there is none. */
  async function claim(person, { code = codes[0].code, ...options } = {}) {
    const claims = [{ code, email: `${person}@example.org`, file: 'claim' }];
    const { added, skipped, problems } = await claimAll(workspaceAt(site, options?.now), claims, options);
    return added[0]?.id ?? skipped[0]?.reason ?? problems[0].code;
  }
  return { site, codes, claim, ...codes[0] };
}

const anId = /^[\da-z]{16}$/;
// The address book is the one place for email addresses, and git ignores it.
const everything = (site) =>
  site
    .files()
    .filter((file) => !file.startsWith('.badgewright/address-book/'))
    .map(site.read)
    .join('\n');
const eraseQuietly = (site, who) => erase(site.workspace, who, async () => undefined);

describe('a claim', () => {
  test('gives one award, and repeating it changes nothing', async () => {
    const { site, claim, id } = await siteWithCodes();
    expect(await claim('bo', { code: id })).toBe('unknown-code');
    expect(await claim('ada')).toBe('held');
    expect(await claim('bo')).toMatch(anId);
    const before = everything(site);
    expect([await claim('BO'), await claim('cy')]).toEqual(['claimed', 'used-code']);
    expect(everything(site)).toBe(before);
  });

  test('stops at the limit', async () => {
    const { claim } = await siteWithCodes({ multiuse: true, limit: 2 });
    for (const person of ['bo', 'cy']) expect(await claim(person)).toMatch(anId);
    expect(await claim('di')).toBe('used-code');
  });

  test("holds through the last day in the site's time zone", async () => {
    const berlin = { 'content/site.yaml': siteYaml(undefined, 'timezone: Europe/Berlin\n') };
    const { claim } = await siteWithCodes({ multiuse: true, expires: '2026-06-30' }, berlin);
    const now = new Date('2026-06-30T22:00:00Z');
    expect(await claim('bo', { now: new Date(now - 1) })).toMatch(anId);
    expect(await claim('cy', { now })).toBe('expired-code');
    expect(await claim('cy', { now, at: '2026-06-30' })).toMatch(anId);
  });

  test('of a reserved code is for that address alone', async () => {
    const { site, claim } = await siteWithCodes({ email: 'bo@example.org' });
    expect(await claim('cy')).toBe('code-for-someone-else');
    expect(await claim('Bo')).toMatch(anId);
    expect(everything(site)).not.toMatch(/bo@/i);
  });

  test('stays used once its award is revoked or erased', async () => {
    const { site, claim } = await siteWithCodes();
    await revoke(site.workspace, [await claim('bo')]);
    expect([await claim('bo'), await claim('cy')]).toEqual(['claimed', 'used-code']);
    await eraseQuietly(site, 'bo@example.org');
    expect([await claim('bo'), await claim('cy')]).toEqual(['used-code', 'used-code']);
  });

  test('renews an expired award, but not a revoked one', async () => {
    const old =
      'badge: first-robot\nissued: 2020-01-01\nawards:\n- {email: bo@example.org, expires: 2021-01-01}\n- {email: cy@example.org, revoked: true}\n';
    const { claim } = await siteWithCodes({ multiuse: true }, { 'content/awards/old.yaml': old });
    expect(await claim('bo')).toMatch(anId);
    expect(await claim('cy')).toBe('revoked-earner');
  });

  test('is won by one of several commands at once', async () => {
    const { site, code } = await siteWithCodes();
    const runs = await Promise.all(
      ['bo', 'cy', 'di'].map((who) => site.run(['claim', code, `${who}@example.org`])),
    );
    expect(runs.map(({ status }) => status).sort()).toEqual([0, 1, 1]);
    expect((await loadCatalog(site.root)).awards).toHaveLength(2);
  });
});

test('deleting a code keeps its award and the other codes', async () => {
  const { site, claim, codes } = await siteWithCodes({ count: 3 });
  const award = await claim('bo');
  await expect(deleteCodes(site.workspace, [codes[2].id, 'nonsense'])).rejects.toThrow('unknown');
  await deleteCodes(site.workspace, [codes[0].code, codes[1].id]);
  const catalog = await loadCatalog(site.root);
  expect(catalog.codes.map(({ id }) => id)).toEqual([codes[2].id]);
  expect(catalog.awards.map(({ id }) => id)).toContain(award);
  expect(await claim('cy')).toBe('unknown-code');
  expect((await site.call(['codes', 'delete', codes[2].id])).status).toBe(0);
  expect(site.files('content/codes')).toEqual([]);
});

test('erasing an address removes the code that waits for it', async () => {
  const { site, id } = await siteWithCodes({ email: 'bo@example.org' });
  expect(await eraseQuietly(site, 'bo@example.org')).toMatchObject({ erased: [], codes: [id] });
  expect(site.files('content/codes')).toEqual([]);
});

test.each([
  ['revoke', { limit: 1 }, ['bo']],
  ['forget', { multiuse: true, limit: 2 }, ['bo', 'cy']],
])('a code overused by a merge stops check and build, until %s', async (remedy, order, people) => {
  const { site, claim } = await siteWithCodes(order);
  const identity = [
    '-c',
    'user.name=Example',
    '-c',
    'user.email=git@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  const git = async (...args) =>
    expect((await run('git', [...identity, ...args], { cwd: site.root })).status).toBe(0);
  const commit = () => git('add', '.').then(() => git('commit', '-m', 'Change'));
  await git('init', '-b', 'main');
  await commit();
  await git('checkout', '-b', 'other');
  await claim('di');
  await commit();
  await git('checkout', 'main');
  for (const person of people) await claim(person);
  await commit();
  await git('merge', '--no-edit', 'other');

  const { problems } = JSON.parse((await site.call(['check', '--json'])).stdout);
  expect(problems.map(({ code }) => code)).toEqual(['code-overused']);
  expect((await site.call(['build'])).status).toBe(1);
  const [, advised] = new RegExp(`"badgewright (${remedy} \\w+)"`).exec(problems[0].remedy);
  expect((await site.call(advised.split(' '))).status).toBe(0);
  await loadCatalog(site.root);
  expect(await claim('ed')).toBe('used-code');
});

describe('codes new', () => {
  test('leaves no code or address readable, and prints a sheet whose QR code leads to the claim page', async () => {
    const site = makeSite();
    const outside = makeFolder();
    const make = (...args) => site.call(['codes', 'new', 'first-robot', '--json', ...args]);
    const made = await make('--count', '2', '--expires', '2099-01-01', '--sheet', outside.path('sheet.html'));
    expect(made.stderr).toBe('');
    const [{ code, id }] = JSON.parse(made.stdout);
    expect((await make('--code', 'Robot 2026', '--email', 'bo@example.org')).stderr).toContain('weak');
    expect(JSON.parse((await make('--code', 'r0bot-2026')).stdout).problems[0].code).toBe('duplicate-code');
    await site.call(['claim', code.toLowerCase(), 'cy@example.org']);
    await site.build();

    for (const secret of [code, code.replaceAll('-', ''), 'Robot 2026', 'bo@example', 'cy@example'])
      expect(everything(site)).not.toContain(secret);
    const published = site.json('_site/claim/codes.json');
    expect(new Set(published.codes.flatMap(Object.keys))).toEqual(new Set(['hash', 'badge', 'expires']));
    expect(await findCode(code, published)).toEqual({
      badge: 'first-robot',
      expires: '2099-01-01T23:59:59Z',
    });
    expect(await findCode('robot2026', published)).toEqual({ badge: 'first-robot' });
    const shown = await site.call(['codes', 'show', code, '--json']);
    expect(JSON.parse(shown.stdout)).toMatchObject({
      id,
      badge: 'first-robot',
      claimed: true,
      status: 'used',
    });
    expect((await site.call(['codes', 'list'])).stdout).toMatch(
      new RegExp(`${id} +first-robot +used +1 of 1`),
    );

    const [svg] = /<svg.*?<\/svg>/s.exec(outside.read('sheet.html'));
    const picture = sharp(Buffer.from(svg), { density: 576 }).flatten({ background: '#fff' }).raw();
    const { data, info } = await picture.toBuffer({ resolveWithObject: true });
    expect(decodeQR({ ...info, data })).toBe(`https://badges.example.org/club/claim/#${code}`);
  });

  test('warns of a sheet that could get out, and never overwrites one', async () => {
    const site = makeSite({ '.gitignore': 'ignored.html\n' });
    await run('git', ['init'], { cwd: site.root });
    const make = (sheet) => site.call(['codes', 'new', 'first-robot', '--sheet', sheet]);
    expect((await make('sheet.html')).stderr).toContain('could be committed');
    expect((await make('public/ignored.html')).stderr).toContain('could be published');
    expect((await make('ignored.html')).stderr).toBe('');
    expect((await make('sheet.html')).status).toBe(2);
  });

  test.each([
    ['--count=0'],
    ['--code=--'],
    ['--code=a', '--count=2'],
    ['--expires=03/04/2027'],
    ['--email=bo'],
  ])('refuses %s', async (...flags) => {
    expect((await makeSite().call(['codes', 'new', 'first-robot', ...flags])).status).toBe(2);
  });
});

describe('claim --from', () => {
  test('awards the good rows of an export, and reports each bad one', async () => {
    const { site, codes } = await siteWithCodes({ count: 2 });
    const [first, second] = codes.map(({ code }) => code);
    site.write({
      'form.csv': `Timestamp,type,Your code,E-mail,Name,listed
1,claim,${first},bo@example.org,Bo,yes
2,claim,${first},cy@example.org,Cy,no
3,claim,buy now,spam@example.org,,
4,claim,${second},nobody,,
5,claim,${second},di@example.org,write to di@example.org,
6,claim,,di@example.org,,
7,application,,ed@example.org,Ed,
8,claim,${second},BO@example.org,Bo,yes
9,claim,${second},di@example.org,Di,no
`,
    });
    const { status, stdout } = await site.call(['claim', '--from', 'form.csv', '--json']);
    const { added, problems } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(added.map(({ name }) => name)).toEqual(['Bo', 'Di']);
    expect(problems.map(({ row, code }) => `${row} ${code}`).sort()).toEqual([
      '3 used-code',
      '4 unknown-code',
      '5 bad-mailbox',
      '6 address-in-text',
      '7 missing-code',
    ]);
    const { awards } = await loadCatalog(site.root);
    expect(awards.filter(({ code, listed }) => code && listed).map(({ name }) => name)).toEqual(['Bo']);
  });

  test('reads a folder of requests, mail and exports, past junk', async () => {
    const { site, code } = await siteWithCodes({ multiuse: true });
    const request = (who) => ({ type: 'claim', code, email: `${who}@example.org` });
    const rows = [
      ['Code', 'Email'],
      [code, 'fay@example.org'],
    ];
    site.write({
      'in/.DS_Store': 'x',
      'in/a.json': requestToFile(request('bo')),
      'in/b.eml': `From: cy@example.org\r\nSubject: Claim\r\n\r\n${requestToMailText(request('cy'))}`,
      'in/c.json': JSON.stringify([{ code }, request('di')]),
      'in/d.txt': `code\temail\n${code}\ted@example.org\n`,
      'in/e.txt': 'Thanks for the event!',
      'in/f.xlsx': await writeExcelFile(rows).toBuffer(),
    });
    const { added, problems } = JSON.parse((await site.call(['claim', '--from', 'in', '--json'])).stdout);
    expect(added.map(({ email }) => email.split('@')[0])).toEqual(['bo', 'cy', 'di', 'ed', 'fay']);
    expect(problems.map(({ file }) => file.slice(3))).toEqual(['c.json', 'e.txt']);
  });

  test('--listed does not overrule a request that declined', async () => {
    const { site, code } = await siteWithCodes();
    const input = requestToFile({ type: 'claim', code, email: 'bo@example.org' });
    expect((await site.run(['claim', '--from', '-', '--listed'], { input })).status).toBe(0);
    expect((await loadCatalog(site.root)).awards.find((award) => award.code).listed).toBe(false);
  });

  test.each([
    ['Postal code,Claim code,Email', []],
    ['Postal code,Door code,Email', ['ambiguous-column']],
    ['Town,Ticket,Email', ['no-code-column']],
  ])('never guesses the column of codes in %s', async (header, expected) => {
    const { claims, problems } = await readSavedClaims(
      Buffer.from(`${header}\n1,2,bo@example.org\n`),
      'a.csv',
      {},
    );
    expect(problems.map(({ code }) => code)).toEqual(expected);
    expect(claims.map(({ code }) => code)).toEqual(expected.length === 0 ? ['2'] : []);
  });
});
