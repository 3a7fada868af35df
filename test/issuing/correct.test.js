import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { writeLedger } from '../../plugins/content/ledger/file.ts';
import { identityMatches } from '../../plugins/formats/identity.ts';
import { addressFinder } from '../../plugins/issuing/address-book.ts';
import { edit } from '../../plugins/issuing/awards/edit.ts';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { NotificationRecord } from '../../plugins/issuing/notify/record.ts';
import { seal } from '../../plugins/issuing/awards/seal.ts';
import { makeSite, outputHashes } from '../support/site.js';

const LIST = 'content/awards/spring.yaml';
const head = 'badge: first-robot\nissued: 2026-05-04\n';
const guide = '---\nname: Guide\ndescription: Wrote one.\nvalidFor: 2 years\n---\nWrite.\n';

/** A site whose ledger has recorded these awards. */
async function published(list, files = {}) {
  const site = makeSite({ [LIST]: list, 'content/badges/guide.md': guide, ...files });
  writeLedger(site.root, 'content', (await loadCatalog(site.root, { checkImages: false })).ledgerUpdate);
  return site;
}

/** As a host's build sees it, which cannot write the ledger. */
const frozen = (site) => loadCatalog(site.root, { checkImages: false, frozen: true });
const awardOf = async (site, id) => (await frozen(site)).awards.find((award) => award.id === id);
const contentOf = (site) => outputHashes(site, 'content');

describe.each([
  ['a bare address', `${head}awards:\n  # About Ada\n  - Ada Exmple <ada@example.org>\n  - bo@example.org\n`],
  [
    'a flow entry',
    `${head}awards: # About Ada\n  [{email: ada@example.org, name: Ada Exmple}, bo@example.org]\n`,
  ],
  [
    'defaults',
    `${head}# About Ada\r\nemail: ada@example.org\r\nname: Ada Exmple\r\nawards:\r\n  - listed: false\r\n  - {email: bo@example.org, name: Bo}\r\n`,
  ],
  [
    'an anchor',
    `- &ada # About Ada\n  badge: first-robot\n  issued: 2026-05-04\n  name: Ada Exmple\n  email: ada@example.org\n- <<: *ada\n  email: bo@example.org\n`,
  ],
])('an entry written with %s', (_, list) => {
  test.each(['by hand', 'sealed'])('%s takes every change, and keeps its id and salt', async (form) => {
    const site = await published(list);
    const before = (await frozen(site)).awards;
    const [ada, bo] = ['ada', 'bo'].map((name) => before.find(({ email }) => email.startsWith(name)));
    if (form === 'sealed') await seal(site.workspace);
    const details = { name: 'Ada: "Example" #1', listed: true, narrative: 'One\n\nTwo', result: '87%' };
    await edit(site.workspace, ['ADA@example.org'], {
      ...details,
      email: 'Right@Example.org',
      issued: '2026-04-05',
      expires: '2030-01-31',
      evidence: ['https://example.org/work?a=1#b'],
      handle: '@Ada',
      language: 'FR',
    });
    const after = await awardOf(site, ada.id);
    expect(after).toMatchObject({
      ...details,
      email: undefined,
      recipient: { salt: ada.recipient.salt },
      issued: { day: '2026-04-05' },
      expires: { day: '2030-01-31' },
      evidence: [{ url: 'https://example.org/work?a=1#b' }],
      handle: 'ada',
      language: 'fr',
    });
    expect(identityMatches(after.recipient, 'right@example.org')).toBe(true);
    const { name, issued, recipient, listed, narrative } = bo;
    expect(await awardOf(site, bo.id)).toMatchObject({ name, issued, recipient, listed, narrative });
    expect(site.read(LIST)).toContain('# About Ada');
    for (const file of site.files('content'))
      expect(site.read(`content/${file}`)).not.toMatch(/(right|ada)@/i);
  });

  test('loses its name, and the other entry keeps its own', async () => {
    const site = await published(list);
    const names = async () => Object.fromEntries((await frozen(site)).awards.map((a) => [a.email, a.name]));
    const before = await names();
    await edit(site.workspace, ['ada@example.org'], { name: null });
    expect(await names()).toEqual({ ...before, 'ada@example.org': undefined });
  });
});

test('a corrected email address is remembered and not yet told, once', async () => {
  const site = await published(`${head}awards:\n  - {id: ada, email: ada@exmple.org}\n`);
  new NotificationRecord(site.workspace).markSent('ada');
  await seal(site.workspace);
  const { corrected } = await edit(site.workspace, ['ada@exmple.org'], { email: 'ada@example.org' });
  expect(corrected[0].differences).toEqual([{ key: 'email', from: 'ada@exmple.org', to: 'ada@example.org' }]);
  expect(new NotificationRecord(site.workspace).stateOf('ada')).toBe('unsent');
  const catalog = await frozen(site);
  expect(addressFinder(site.root, catalog.site)(catalog.awards[0])).toBe('ada@example.org');

  new NotificationRecord(site.workspace).markSent('ada');
  const before = contentOf(site);
  expect((await edit(site.workspace, ['ada'], { email: 'ada@example.org' })).corrected).toEqual([]);
  expect(contentOf(site)).toEqual(before);
});

test('confirms an email address that was corrected by hand, as the build advises', async () => {
  const site = await published(`${head}awards:\n  - {id: ada, email: ada@exmple.org}\n`);
  site.write({ [LIST]: site.read(LIST).replace('exmple', 'example') });
  await expect(frozen(site)).rejects.toThrow('badgewright edit ada --email');
  await edit(site.workspace, ['ada'], { email: 'ada@example.org' });
  expect(await awardOf(site, 'ada')).toMatchObject({ email: undefined });
});

test('an expiry follows the date, can be set or ended, and goes back to the badge', async () => {
  const site = await published(
    'badge: guide\nissued: 2026-05-04\nawards:\n  - {id: ada, email: ada@example.org}\n',
  );
  for (const [changes, to] of [
    [{ issued: '2026-06-01' }, '2028-06-01'],
    [{ expires: 'never' }, null],
    [{ expires: '2027-01-01' }, '2027-01-01'],
    [{ expires: null }, '2028-06-01'],
  ]) {
    const { corrected } = await edit(site.workspace, ['ada'], changes);
    expect(corrected[0].differences.at(-1)).toMatchObject({ key: 'expires', to });
    expect((await awardOf(site, 'ada')).expires?.day ?? null).toBe(to);
  }
});

test("removes a list's default from one entry only, and keeps private evidence", async () => {
  const site = await published(`${head}expires: 2030-01-01
narrative: |
  Well
  done
evidence: [{url: 'https://example.org/a', name: A, meets: [1]}, {name: Marks, private: true}]
awards:
  - {id: ada, email: ada@example.org}
  - bo@example.org
  - {id: gone, erased: true}
`);
  const bo = async () => ({
    ...(await frozen(site)).awards.find(({ id }) => id !== 'ada'),
    place: undefined,
    badge: undefined,
  });
  const before = await bo();
  await edit(site.workspace, ['ada'], { evidence: ['https://example.org/b', 'https://example.org/a'] });
  expect((await awardOf(site, 'ada')).evidence).toMatchObject([
    { url: 'https://example.org/b' },
    { name: 'A' },
  ]);
  await edit(site.workspace, ['ada'], { expires: null, narrative: null, evidence: null });
  expect(await awardOf(site, 'ada')).toMatchObject({
    expires: undefined,
    narrative: undefined,
    evidence: [],
  });
  expect(site.read(LIST)).toMatch(/id: ada.*Marks/);
  expect(await bo()).toEqual(before);
});

describe('with two awards of one person', () => {
  const make = () =>
    published(
      `${head}awards:\n  - {id: ada, email: ada@example.org, name: Ada, handle: ada}\n  - {id: bo, email: bo@example.org, name: Bo, handle: bo, narrative: Ask help@example.org}\n`,
      {
        'content/awards/guide.yaml':
          '- {id: ada2, badge: guide, issued: 2026-01-01, email: ada@example.org, handle: ada}\n',
      },
    );

  test('an email address takes both, and --badge one', async () => {
    const site = await make();
    expect(
      (await edit(site.workspace, ['ada@example.org'], { listed: true }, { badge: 'Guide' })).matched,
    ).toEqual(['ada2']);
    expect(
      (await edit(site.workspace, ['ada@example.org'], { email: 'new@example.org' })).corrected,
    ).toHaveLength(2);
    await frozen(site);
  });

  test('a kill between two lists that only load together is made good by the next edit', async () => {
    const site = await make();
    site.write({
      'kill.cjs': `const fs = require('fs'), rename = fs.renameSync;
        fs.renameSync = (from, to) => (to.endsWith('spring.yaml') ? process.kill(process.pid, 'SIGKILL') : rename(from, to));
        require('module').syncBuiltinESMExports();`,
    });
    const args = ['edit', 'ada@example.org', '--email', 'new@example.org'];
    expect((await site.run(args, { env: { NODE_OPTIONS: '-r ./kill.cjs' } })).status).toBe('SIGKILL');
    await expect(frozen(site)).rejects.toThrow('handle');
    await expect(edit(site.workspace, [args[1]], { email: args[3] })).rejects.toThrow('corrected earlier');
    expect(identityMatches((await awardOf(site, 'ada')).recipient, 'new@example.org')).toBe(true);
  });

  test('a handle changes for both', async () => {
    const site = await make();
    await edit(site.workspace, ['ada'], { handle: 'lovelace' });
    expect((await awardOf(site, 'ada2')).handle).toBe('lovelace');
    await edit(site.workspace, ['ada2'], { handle: null });
    expect((await awardOf(site, 'ada')).handle).toBeUndefined();
  });

  test.each([
    [{ email: 'bo@example.org' }, 'shared-address'],
    [{ email: 'bo@example.org', name: 'Bo', handle: null }, 'duplicate-award'],
    [{ email: 'help@example.org', handle: null }, 'address-in-text'],
    [{ narrative: 'Write to someone@example.org' }, 'address-in-text'],
    [{ expires: '2026-05-03' }, 'expires-before-issued'],
    [{ handle: 'bo' }, 'shared-handle'],
    [{ issued: '2026-02-30' }, 'bad-date'],
    [{ evidence: ['javascript:alert(1)'] }, 'bad-url'],
  ])('%j is refused, and nothing changes', async (changes, code) => {
    const site = await make();
    const before = contentOf(site);
    const { problems } = await edit(site.workspace, ['ada'], changes).catch((error) => error);
    expect(problems?.map((problem) => problem.code)).toContain(code);
    expect(contentOf(site)).toEqual(before);
  });
});

test('the command shows old and new, and a signed site then builds frozen at the same URL', async () => {
  const site = makeSite({ [LIST]: `${head}awards:\n  - Ada Exmple <ada@exmple.org>\n` });
  expect(await newKey(site.workspace)).toHaveProperty('created');
  await site.build();
  const [{ id }] = (await frozen(site)).awards;
  const args = [
    'edit',
    'ada@exmple.org',
    '--name',
    'Ada Example',
    '--email',
    'ada@example.org',
    '--issued',
    '3 May 2026',
  ];

  const before = contentOf(site);
  const dry = JSON.parse((await site.call([...args, '--dry-run', '--json'])).stdout);
  expect(dry).toMatchObject({ ok: true, dryRun: true, corrected: [{ id, name: 'Ada Example' }] });
  expect(contentOf(site)).toEqual(before);

  const { stdout } = await site.call(args);
  for (const line of [
    'name: Ada Exmple → Ada Example',
    'issued: 2026-05-04 → 2026-05-03',
    'keep the old details',
  ])
    expect(stdout).toContain(line);
  expect(await site.call(['build', '--frozen'])).toMatchObject({ status: 0, stderr: '' });
  expect(site.read(`_site/awards/${id}/credential.json`)).toContain('2026-05-03');
  expect(site.read(`_site/awards/${id}/index.html`)).toContain('Ada Example');
});
