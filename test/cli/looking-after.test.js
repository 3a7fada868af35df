import { existsSync } from 'node:fs';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { rememberAddresses } from '../../plugins/issuing/address-book.ts';
import { erase } from '../../plugins/issuing/awards/erase.ts';
import { forget } from '../../plugins/issuing/awards/forget.ts';
import { listAwards } from '../../plugins/issuing/awards/list.ts';
import { revoke, undoRevocation } from '../../plugins/issuing/awards/index.ts';
import { seal } from '../../plugins/issuing/awards/seal.ts';
import { command, copyExample, makeSite, outputHashes, run, workspaceAt } from '../support/site.js';

const LIST = 'content/awards/spring.yaml';
const head = 'badge: first-robot\nissued: 2026-05-04\n';
const siteWith = (entries, defaults = '') => makeSite({ [LIST]: `${head}${defaults}awards:\n${entries}` });
const load = (site) => loadCatalog(site.root, { checkImages: false });
const noOutput = async () => undefined;
const filesShowing = (site, pattern) =>
  site.files().filter((file) => pattern.test(site.bytes(file).toString('latin1')));

describe('list', () => {
  const site =
    siteWith(`  - { id: a, email: a@example.org, name: '=1+1;@SUM(A1), "Zoë"', expires: 2026-07-01 }
  - { id: b, email: b@example.org, expires: 2026-05-31 }
  - { id: c, email: b@example.org, issued: 2026-06-02 }
  - { id: d, email: d@example.org, revoked: true, expires: 2026-06-05 }
  - { id: e, erased: true }
`);

  test.each([
    [{ status: 'valid' }, 'a'],
    [{ status: 'expired' }, 'b'],
    [{ status: 'not-yet-valid' }, 'c'],
    [{ status: 'revoked' }, 'd'],
    [{ status: 'erased' }, 'e'],
    [{ email: 'b@example.org' }, 'cb'],
    [{ badge: 'First Robot' }, 'cabd'],
    [{ expiring: { count: 30, unit: 'day' } }, 'a'],
    [{ expiring: { count: 29, unit: 'day' } }, ''],
  ])('filters by %j', async (filter, ids) => {
    const rows = await listAwards(workspaceAt(site, new Date('2026-06-01T00:00:00Z')), filter);
    expect(rows.map(({ id }) => id).join('')).toBe(ids);
  });

  test('leaves a renewed award out of those that expire, unless the renewal is revoked', async () => {
    const renewed = siteWith(`  - { id: a, email: a@example.org, expires: 2026-06-10 }
  - { id: a2, email: a@example.org, issued: 2026-05-30, expires: 2027-06-10 }
  - { id: b, email: b@example.org, expires: 2026-06-10 }
  - { id: b2, email: b@example.org, issued: 2026-05-30, revoked: true }
`);
    const filter = { expiring: { count: 30, unit: 'day' } };
    expect(await listAwards(workspaceAt(renewed, new Date('2026-06-01T00:00:00Z')), filter)).toMatchObject([
      { id: 'b' },
    ]);
  });

  test('prints JSON, a table, and CSV without formulas', async () => {
    const [json, table, csv] = await Promise.all(
      [['--json'], [], ['--csv']].map((flags) => site.call(['list', ...flags])),
    );
    expect(JSON.parse(json.stdout)).toContainEqual({
      id: 'd',
      badge: 'first-robot',
      name: null,
      issued: '2026-05-04',
      expires: '2026-06-05',
      status: 'revoked',
      url: 'https://badges.example.org/club/awards/d/',
    });
    expect(table.stdout).toMatch(/^d +first-robot +2026-05-04 +2026-06-05 +revoked$/m);
    expect(csv.stdout.startsWith('\uFEFFid,')).toBe(true);
    expect(parseCsv(csv.stdout, { bom: true, columns: true })[1].name).toBe(`'=1+1;'@SUM(A1), "Zoë"`);
  });

  test('suggests the status that was meant', async () => {
    expect(await site.call(['list', '--status', 'revokd'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "revoked"?'),
    });
  });
});

describe('revoke', () => {
  test.each(['Issued in error', 'no', 'False', 'null', '~', 'a: b # c\nd'])(
    'revokes for the reason %j, and undoes it',
    async (reason) => {
      const site = makeSite();
      const before = site.read(LIST);
      await revoke(site.workspace, ['https://badges.example.org/club/awards/ada/assertion.json'], { reason });
      expect((await load(site)).awards[0].revoked.reason).toContain(reason);
      await undoRevocation(site.workspace, 'ADA');
      expect(site.read(LIST)).toBe(before);
    },
  );

  test('undoes a default for one entry only', async () => {
    const site = siteWith(
      '  - { id: a, email: a@example.org }\n  - { id: b, email: b@example.org }\n',
      'revoked: Cancelled\n',
    );
    await undoRevocation(site.workspace, 'a');
    expect((await load(site)).awards.map(({ revoked }) => revoked)).toEqual([
      undefined,
      { reason: 'Cancelled' },
    ]);
  });

  test("refuses a mistyped id, and a reason with a sealed earner's address", async () => {
    const site = makeSite();
    await seal(site.workspace);
    const before = site.read(LIST);
    await expect(revoke(site.workspace, ['adda'])).rejects.toThrow('Did you mean "ada"?');
    await expect(revoke(site.workspace, ['ada'], { reason: 'Ask Ada@example.org.' })).rejects.toThrow(
      'published',
    );
    expect(site.read(LIST)).toBe(before);
  });

  test('loses no edit when commands run at once', async () => {
    const ids = ['a', 'b', 'c'];
    const site = siteWith(ids.map((id) => `  - { id: ${id}, email: ${id}@example.org }\n`).join(''));
    const results = await Promise.all(ids.map((id) => site.run(['revoke', id, '--reason', `Reason ${id}`])));
    expect(results[0].stdout).toContain('The reason will be public: Reason a');
    expect((await load(site)).awards.map(({ revoked }) => revoked?.reason)).toEqual(
      ids.map((id) => `Reason ${id}`),
    );
  });
});

describe('seal', () => {
  test("leaves the example's output the same, byte for byte", async () => {
    const site = await copyExample('https://badges.example.org/').build();
    const before = outputHashes(site);
    const { stdout } = await site.call(['seal']);
    expect(stdout).toContain('git history');
    expect(stdout).toMatch(/rally\.yaml:\d+/);
    expect((await load(site)).awards.filter(({ email }) => email)).toEqual([]);
    await site.write({ _site: null, 'content/ledger.lock': null }).build();
    expect(outputHashes(site)).toEqual(before);
  });

  test('takes the address and the name from a default, and writes nothing in a dry run', async () => {
    const site = siteWith(
      '  - issued: 2026-05-05\n  - B <b@example.org>\n',
      'email: Ada <ada@example.org>\n',
    );
    const identities = async () =>
      (await load(site)).awards.map(({ id, recipient, earner, name }) => [id, recipient, earner, name]);
    const [before, text] = [await identities(), site.read(LIST)];
    expect((await seal(site.workspace, { dryRun: true })).addressesLeft).toEqual([]);
    expect(site.read(LIST)).toBe(text);
    await seal(site.workspace);
    expect(site.read(LIST)).not.toContain('@');
    expect(await identities()).toEqual(before);
  });
});

describe('erase', () => {
  const entries = `  # Quilla asked for a late start
  - id: one
    email: quilla@example.org
    name: Quilla Example
    evidence: https://example.org/quilla
  - { id: bob, email: bob@example.org, name: Bob }
`;
  const second =
    'badge: first-robot\nemail: quilla@example.org\nname: Quilla Example\nawards:\n  - { id: two, issued: 2026-06-01 }\n';
  const quillaSite = () => siteWith(entries, 'listed: true\n').write({ 'content/awards/q.yaml': second });

  test('leaves no trace in the content, the ledger, the drafts or the output', async () => {
    const site = await quillaSite().build();
    site.write({
      '.badgewright/outbox/one.eml': 'Quilla',
      '.badgewright/preview/a': 'Quilla',
      '.badgewright/cache/a': 'Quilla',
    });
    const { hex, salt } = (await load(site)).awards.find(({ id }) => id === 'one').recipient;
    const { stdout } = await site.call(['erase', 'Quilla@Example.org']);
    expect(stdout).toMatch(/Erased 2 awards.*Rebuilt _site.*git history/s);
    expect(filesShowing(site, new RegExp(`quilla|${hex}|${salt}`, 'i'))).toEqual([]);
    expect(site.json('_site/awards/one/assertion.json').revoked).toBe(true);
    expect(site.read('_site/awards/bob/index.html')).toContain('Bob');
  });

  test('deletes from the output when it cannot be rebuilt', async () => {
    const site = await quillaSite().build();
    site.write({ [LIST]: site.read(LIST).replace(/.*bob.*\n/, '') });
    const { stdout } = await site.call(['erase', 'quilla@example.org']);
    expect(stdout).toContain('could not be rebuilt');
    expect(filesShowing(site, /quilla/i)).toEqual([]);
    expect(existsSync(site.path('_site/awards/one'))).toBe(false);
    expect(existsSync(site.path('_site/awards/bob/assertion.json'))).toBe(true);
  });

  test("by id, names the person's other awards and the lines that still show them", async () => {
    const site = quillaSite();
    expect(await erase(site.workspace, 'one', noOutput)).toMatchObject({
      erased: ['one'],
      otherAwards: ['two'],
      mentions: [2, 3].map((line) => ({ file: 'content/awards/q.yaml', line })),
    });
    await expect(erase(site.workspace, 'nobody@example.org', noOutput)).rejects.toThrow('No award is for');
  });

  test('clears the address book, and a second run leaves a preview that has only the stub', async () => {
    const site = quillaSite();
    const seen = [
      { id: 'one', email: 'quilla@example.org' },
      { id: 'bob', email: 'bob@example.org' },
    ];
    rememberAddresses(site.root, {}, [...seen, { id: 'elsewhere', email: 'quilla@example.org' }]);
    await erase(site.workspace, 'quilla@example.org', noOutput);
    expect(filesShowing(site, /quilla/i)).toEqual([]);
    expect(filesShowing(site, /bob@/)).toHaveLength(2);

    const assertion = '.badgewright/preview/awards/one/assertion.json';
    await erase(site.write({ [assertion]: '{"revoked": true}' }).workspace, 'one', noOutput);
    expect(existsSync(site.path(assertion))).toBe(true);
    await erase(site.write({ [assertion]: '{"recipient": {}}' }).workspace, 'one', noOutput);
    expect(existsSync(site.path(assertion))).toBe(false);
  });

  test.each([1, 2, 3, 4, 5])('is finished by a second run after a kill at save %i', async (count) => {
    const site = quillaSite();
    const { ledgerUpdate, awards } = await load(site);
    site.write({
      'content/ledger.lock': ledgerUpdate,
      'kill.cjs': `const fs = require('fs'), rename = fs.renameSync; let left = ${count};
        fs.renameSync = (...paths) => (--left ? rename(...paths) : process.kill(process.pid, 'SIGKILL'));
        require('module').syncBuiltinESMExports();`,
    });
    const killed = await run(process.execPath, ['-r', './kill.cjs', command, 'erase', 'quilla@example.org'], {
      cwd: site.root,
    });
    expect(killed.status).toBe('SIGKILL');

    expect((await erase(site.workspace, 'quilla@example.org', async (ids) => ids)).output).toEqual([
      'one',
      'two',
    ]);
    expect(await load(site)).toMatchObject({ erased: ['one', 'two'], awards: [{ id: 'bob' }] });
    const hashes = awards.filter(({ id }) => id !== 'bob').map(({ recipient }) => recipient.hex);
    expect(filesShowing(site, new RegExp(['quilla', ...hashes].join('|'), 'i'))).toEqual([]);
  });
});

describe('forget', () => {
  async function recordedSite() {
    const site = siteWith(
      '  - { id: a, email: a@example.org }\n  - { id: b, email: b@example.org }\n  - { id: c, erased: true }\n',
    );
    site.write({ 'content/badges/spare.md': site.read('content/badges/first-robot.md') });
    return site.write({ 'content/ledger.lock': (await load(site)).ledgerUpdate });
  }

  test('drops entries, stubs, and awards and badges that were already deleted', async () => {
    const site = await recordedSite();
    site.write({ [LIST]: site.read(LIST).replace(/.*id: b.*\n/, ''), 'content/badges/spare.md': null });
    await expect(load(site)).rejects.toThrow('would disappear');
    expect((await site.call(['forget', 'a', 'b', 'c', 'spare'])).stdout).toContain('If it was deployed');
    expect(site.read(LIST)).toBe(`${head}awards:\n`);
    expect(await load(site)).toMatchObject({ awards: [], erased: [] });
  });

  test('changes nothing if one name is unknown', async () => {
    const site = await recordedSite();
    const before = outputHashes(site, 'content');
    await expect(forget(site.workspace, ['a', 'spar'])).rejects.toThrow('Did you mean "spare"?');
    expect(outputHashes(site, 'content')).toEqual(before);
  });
});
