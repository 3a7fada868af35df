import { describe, expect, test } from 'vitest';
import { askInLedger } from '../../../plugins/content/ledger/changes.ts';
import { hashEmail } from '../../../plugins/formats/identity.ts';
import { revoke, suspend, undoRevocation } from '../../../plugins/issuing/awards/index.ts';

import { list, listFile, problemsIn } from '../load.js';
import { codesIn, ledgerFile, published, record, warningsOf } from './published.js';

const ada = (more = '') => list(`- {id: ada, email: ada@example.org${more}}`);

const undoSuspension = async (workspace, id) => (await suspend(workspace, [id], { undo: true }))[0];

describe.each([
  ['revoked', 'revoke', (workspace, id) => revoke(workspace, [id]), undoRevocation, 'lost-revocation'],
  ['suspended', 'suspend', (workspace, id) => suspend(workspace, [id]), undoSuspension, 'lost-suspension'],
])('%s', (key, command, withdraw, undo, code) => {
  const withdrawn = ada(`, ${key}: true`);

  test.each([
    ['lost', ada()],
    ['turned to false', ada(`, ${key}: false`)],
  ])('a line that is %s stops the build until --undo is run', async (_, files) => {
    const site = (await published(withdrawn)).write(files);
    const [problem, ...others] = await problemsIn(site);
    expect([problem, others]).toMatchObject([{ code, file: listFile, line: 4 }, []]);
    expect(problem.message).toContain(`${command} --undo`);
    expect(problem.remedy).toContain(`badgewright ${command} ada --undo`);
    expect(await undo(site.workspace, 'ada')).toMatchObject({ changed: true });
    expect(await warningsOf(site, { frozen: true })).toEqual([]);
    expect(await undo(site.workspace, 'ada')).toMatchObject({ changed: false });
  });

  test('the command records it, so a frozen build publishes it and guards it', async () => {
    const site = await published(ada());
    await withdraw(site.workspace, 'ada');
    expect(await warningsOf(site, { frozen: true })).toEqual([]);
    expect((await record(site)).ledgerUpdate).toBeUndefined();
    expect(await codesIn(site.write(ada()), { frozen: true })).toEqual([code]);
  });

  test('written by hand, it is not held back by a frozen build', async () => {
    const site = (await published(ada())).write(withdrawn);
    expect(await warningsOf(site, { frozen: true })).toEqual(['unrecorded-change']);
  });

  test('the latest of merged lines counts, in either order', async () => {
    const site = await published(ada());
    const ledgers = [site.read(ledgerFile)];
    for (const step of [withdraw, undo, withdraw, undo]) {
      await step(site.workspace, 'ada');
      ledgers.push(site.read(ledgerFile));
      for (const union of [ledgers, ledgers.toReversed()]) {
        site.write({ [ledgerFile]: union.join('') });
        expect(await warningsOf(site, { frozen: true })).toEqual([]);
        const entry = site.read(listFile);
        expect(await codesIn(site.write(ada()))).toEqual(step === undo ? [] : [code]);
        site.write({ [listFile]: entry });
      }
    }
  });

  test('undoing outranks what a build on another branch recorded', async () => {
    const [site, host] = [(await published(ada())).write(withdrawn), await published(withdrawn)];
    await undo(site.workspace, 'ada');
    expect(
      await codesIn(site.write({ [ledgerFile]: site.read(ledgerFile) + host.read(ledgerFile) })),
    ).toEqual([]);
  });

  test('a line that comes back after --undo counts, with one warning', async () => {
    const site = await published(withdrawn);
    await undo(site.workspace, 'ada');
    expect(await warningsOf(site.write(withdrawn))).toEqual(['withdrawn-again']);
    expect(await warningsOf(site)).toEqual([]);
  });
});

test('a revocation may replace a suspension, and undoing one does not undo the other', async () => {
  const site = await published(ada(', suspended: true'));
  await record(site.write(ada(', revoked: true')));
  await undoSuspension(site.write(ada()).workspace, 'ada');
  expect(await codesIn(site)).toEqual(['lost-revocation']);
});

test("an endorsement's revocation is undone by removing the line and running the command", async () => {
  const file = 'content/endorsements/friend.yaml';
  const text = 'subject: https://example.org/issuer.json\nissued: 2026-01-01\n';
  const site = await published({ [file]: `${text}revoked: true\n` });
  await expect(undoRevocation(site.workspace, 'friend')).rejects.toThrow('Delete that line');
  expect(await codesIn(site.write({ [file]: text }))).toEqual(['lost-revocation']);
  expect((await site.call(['revoke', 'friend', '--undo'])).stdout).toContain('friend is no longer revoked');
  expect(await warningsOf(site, { frozen: true })).toEqual([]);
});

test('a command can ask for another recipient, date and expiry, and even a frozen build then passes', async () => {
  const site = await published(ada());
  const [award] = site.before.awards;
  const asked = {
    recipient: hashEmail('adah@example.org', award.recipient.salt),
    issued: { written: '2026-05-05', moment: { instant: '2026-05-05T00:00:00Z' } },
    expiry: { written: '2030-01-01', moment: { instant: '2030-01-01T23:59:59Z' } },
  };
  site.write(list('- {id: ada, email: adah@example.org, issued: 2026-05-05, expires: 2030-01-01}'));
  expect(await codesIn(site)).toEqual(['changed-recipient']);
  askInLedger(site.workspace, [[award, asked]]);
  expect(await warningsOf(site, { frozen: true })).toEqual([]);
});

test('a deleted ledger is told once, and a lost site line stops the build', async () => {
  const site = (await published()).write({ [ledgerFile]: null });
  expect([await warningsOf(site), await warningsOf(site)]).toEqual([['missing-ledger'], []]);
  expect(await codesIn(site.edit(ledgerFile, /^site .*\n/m, ''))).toEqual(['lost-ledger-line']);
});
