import { describe, expect, test } from 'vitest';
import { move } from '../../../plugins/issuing/move.ts';
import { forget } from '../../../plugins/issuing/awards/forget.ts';
import { markCompromised, newKey, rotateKey, siteKeys } from '../../../plugins/issuing/keys/index.ts';
import { makeSite } from '../../support/site.js';
import { list, listFile, problemsIn } from '../load.js';
import { codesIn, ledgerFile, published, record, warningsOf } from './published.js';

const keysFile = 'content/keys.yaml';
const entryOf = (name) => new RegExp(`  - name: ${name}\n(    .*\n)+`);

async function keysOf(...types) {
  const site = makeSite();
  for (const type of types) await newKey(site.workspace, { type });
  return { [keysFile]: site.read(keysFile) };
}
const [ed25519, allTypes] = [await keysOf('ed25519'), await keysOf('rsa', 'p256')];

describe('a published key', () => {
  test.each(['active', 'retired', 'compromised'])('that is %s cannot vanish', async (state) => {
    const site = await published(allTypes);
    const { name } = site.before.site.keys.find(({ type }) => type === 'p256');
    if (state !== 'active')
      await rotateKey(site.workspace, { type: 'p256', compromised: state === 'compromised' });
    expect(await warningsOf(site, { frozen: true })).toEqual([]);
    expect(await problemsIn(site.edit(keysFile, entryOf(name), ''))).toMatchObject([
      { code: 'dropped-keys', file: keysFile, remedy: expect.stringContaining(`badgewright forget ${name}`) },
    ]);
    await forget(site.workspace, [name]);
    expect(await codesIn(site)).toEqual([]);
  });

  test('is not replaced by deleting keys.yaml and making a new one', async () => {
    const site = (await published(ed25519)).write({ [keysFile]: null });
    await newKey(site.workspace, { type: 'ed25519' });
    expect(await codesIn(site)).toEqual(['dropped-keys']);
    expect(await codesIn(site.write(ed25519))).toEqual([]);
  });

  test('stays compromised through a merge with a move, until the command marks it again', async () => {
    const [site, moved] = [await published(ed25519), await published(ed25519)];
    const { former } = await rotateKey(site.workspace, { type: 'ed25519', compromised: true });
    await move(moved.workspace, 'https://new.example.org/');
    site.write({
      [ledgerFile]: site.read(ledgerFile) + moved.read(ledgerFile),
      'content/site.yaml': moved.read('content/site.yaml'),
    });
    site.edit(keysFile, 'state: compromised', 'state: retired');
    expect(await codesIn(site)).toEqual(['compromised-key']);
    await forget(site.workspace, [former.name]);
    expect(await codesIn(site)).toEqual(['compromised-key']);
    await markCompromised(site.workspace, former.name);
    expect(await codesIn(site)).toEqual([]);
  });

  test('is marked compromised even while the ledger is damaged', async () => {
    const site = (await published(ed25519)).write({ [ledgerFile]: 'version 1\nnonsense\n' });
    await rotateKey(site.workspace, { type: 'ed25519', compromised: true });
    expect((await siteKeys(site.workspace)).map(({ state }) => state)).toEqual(['compromised', 'active']);
  });
});

test('a key that signed nothing can be deleted', async () => {
  const site = await published();
  await newKey(site.workspace, { type: 'ed25519' });
  expect(await codesIn(site.write({ [keysFile]: null }))).toEqual([]);
});

describe('a forgotten award', () => {
  const ada = (more = '') => list(`- {id: ada-example, email: ada@example.org${more}}`);
  async function forgotten(files) {
    const site = await published(files);
    site.result = await forget(site.workspace, ['ada-example']);
    return site;
  }

  test('with a signed assertion stays listed, and its id comes back only as revoked', async () => {
    const site = await forgotten({ ...allTypes, ...ada() });
    expect(site.result.stillListed).toEqual(['ada-example']);
    expect(await record(site, { frozen: true })).toMatchObject({ forgotten: ['ada-example'], warnings: [] });
    expect(await codesIn(site.write(ada()))).toEqual(['forgotten-award']);
    expect((await record(site.write(ada(', revoked: true')))).forgotten).toEqual([]);
  });

  test.each([
    ['no key', {}],
    ['no RSA key', ed25519],
  ])('on a site with %s leaves no id, which comes back unless it was void', async (_, keys) => {
    const site = await forgotten({ ...keys, ...ada() });
    expect(await codesIn(site.write(ada()))).toEqual([]);
    for (const entry of [
      ada(', revoked: true'),
      ada(', suspended: true'),
      list('- {id: ada-example, erased: true}'),
    ]) {
      const other = await forgotten({ ...keys, ...entry });
      expect((await record(other)).forgotten).toEqual([]);
      expect(other.read(ledgerFile)).not.toContain('ada-example');
      expect(await codesIn(other.write(ada()))).toEqual(['forgotten-award']);
    }
  });

  test('cannot lose its line', async () => {
    const site = await forgotten({ ...ed25519, ...ada() });
    expect(await codesIn(site.edit(ledgerFile, /^retired .*\n/m, ''))).toEqual(['lost-ledger-line']);
  });

  test('is asked about again if another branch gave it a signed assertion', async () => {
    const site = await published({ ...ed25519, ...ada() });
    const lineOf = () => /^award .*/m.exec(site.read(ledgerFile))[0];
    const before = lineOf();
    await newKey(site.workspace, { type: 'rsa' });
    await record(site);
    // Git keeps a line that one branch deleted only if the other changed it.
    expect(lineOf()).not.toBe(before);
  });
});

test('an erased award keeps its bit when its line is lost', async () => {
  const site = await published(ed25519);
  await record(site.write({ [listFile]: '- {id: ada, erased: true}\n' }));
  const { statusIndexes } = await record(site.edit(ledgerFile, /^erased .*\n/m, ''));
  expect(statusIndexes).toEqual(site.before.statusIndexes);
});

describe('a ledger that names neither keys nor forgotten ids', () => {
  const asReleased = (site) => site.edit(ledgerFile, / (keys|criteria|signed|retired|award)=\S+/g, '');

  test('passes a frozen build, and gains the keys at an ordinary one', async () => {
    const site = await published(allTypes);
    const current = site.read(ledgerFile);
    expect(await warningsOf(asReleased(site), { frozen: true })).toEqual([]);
    await record(site);
    expect(site.read(ledgerFile)).toBe(current);
  });

  test('gets no new key in place of a deleted keys.yaml', async () => {
    const site = asReleased(await published(ed25519)).write({ [keysFile]: null });
    await expect(newKey(site.workspace, { type: 'ed25519' })).rejects.toThrow('Put the keys back');
  });

  test('learns an id when it is forgotten again', async () => {
    const site = await published(allTypes);
    await forget(site.workspace, ['ada']);
    expect([await warningsOf(asReleased(site)), await warningsOf(site)]).toEqual([
      ['forgotten-unlisted'],
      [],
    ]);
    await expect(forget(site.workspace, ['bo'])).rejects.toThrow('No award has the id');
    await forget(site.workspace, ['ada']);
    expect((await record(site)).forgotten).toEqual(['ada']);
  });
});
