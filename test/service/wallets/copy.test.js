import { renameSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { issuable, issueCopy } from '../../../plugins/server/service/wallets/copy.ts';
import { git, pushAll } from '../../server/support/publishing.js';
import { newSigner } from '../../support/credentials.js';
import { filesHolding, listOf } from '../earners/support.js';
import { openService } from '../support/service.js';
import { openSignedService, verdictsOn } from './support.js';

const entry = (id, more) => ({ id, email: `${id}@example.org`, ...more });
let running, holder, bound;
const copyOf = (id, did = holder.id) => issueCopy(running.service, id, did);
const refusal = (status, code) => ({ status, code });

beforeAll(async () => {
  [holder, bound] = [await newSigner(), await newSigner()];
  const awards = [
    ...['taken', 'held', 'erased', 'late'].map((id) => entry(id)),
    entry('old', { issued: '2020-01-01', expires: '2021-01-01' }),
    entry('ahead', { issued: '2026-06-20' }),
    entry('bound', { did: bound.id }),
  ];
  const files = { 'content/awards/more.yaml': listOf('first-robot', ...awards) };
  running = await openSignedService({ files, ledger: true, now: () => new Date('2026-06-01T00:00:00Z') });
});

test('the copy is the published credential with the holder as its subject, and the DID is kept nowhere', async () => {
  const head = git(running.remote, 'rev-parse', 'HEAD');
  const published = running.colleague().json('_site/awards/ada/credential.json');
  const copy = await copyOf('ada');
  expect(copy).toEqual({
    ...published,
    credentialSubject: { ...published.credentialSubject, id: holder.id },
    proof: [{ ...published.proof[0], proofValue: expect.any(String) }],
  });
  expect(await verdictsOn(copy, running)).toEqual(['valid', 'accepted']);
  expect(git(running.remote, 'rev-parse', 'HEAD')).toBe(head);
  expect(filesHolding(running.site, holder.id, copy.proof[0].proofValue)).toEqual([]);
});

test('what a colleague has just withdrawn is not issued, and earlier copies fail after the deploy', async () => {
  const ways = [
    ['taken', ['revoke', 'taken'], refusal(409, 'award-revoked')],
    ['held', ['suspend', 'held'], refusal(409, 'award-suspended')],
    ['erased', ['erase', 'erased'], refusal(404, 'award-unknown')],
  ];
  const copies = [];
  for (const [id, command, refused] of ways) {
    copies.push(await copyOf(id));
    await running.asColleague(...command);
    await expect(copyOf(id)).rejects.toMatchObject(refused);
  }
  await running.deploy();
  for (const copy of copies) expect(await verdictsOn(copy, running)).toEqual(['revoked', 'revocation']);
});

test('an expired award is refused, and one that is dated ahead says from when it counts', async () => {
  await expect(copyOf('old')).rejects.toMatchObject(refusal(409, 'award-expired'));
  expect((await copyOf('ahead')).validFrom).toMatch(/^2026-06-20/);
});

test('an award that names a DID goes to that DID alone', async () => {
  await expect(copyOf('bound')).rejects.toMatchObject(refusal(409, 'other-holder'));
  expect((await copyOf('bound', bound.id)).credentialSubject.id).toBe(bound.id);
});

test('an award that was pushed by hand gets its place in the ledger first, and needs no deploy', async () => {
  pushAll(running.colleague().write({ 'content/awards/new.yaml': listOf('first-robot', entry('by-hand')) }));
  const copy = await copyOf('by-hand');
  const line = new RegExp(`by-hand.*\\b${copy.credentialStatus.statusListIndex}\\b`);
  expect(running.colleague().read('content/ledger.lock')).toMatch(line);
  expect(await verdictsOn(copy, running)).toEqual(['valid', 'accepted']);
});

test('nothing is issued while the remote cannot be asked, or holds content that cannot be read', async () => {
  const { root } = running.remote;
  renameSync(root, `${root}-away`);
  try {
    await expect(copyOf('late')).rejects.toMatchObject(refusal(503, 'standing-unknown'));
  } finally {
    renameSync(`${root}-away`, root);
  }
  pushAll(running.colleague().write({ 'content/awards/broken.yaml': 'awards: [' }));
  await expect(copyOf('late')).rejects.toMatchObject(refusal(503, 'standing-unknown'));
  pushAll(running.colleague().write({ 'content/awards/broken.yaml': null }));
  expect((await copyOf('late')).credentialSubject.id).toBe(holder.id);
});

test('a key that the service lacks is a refusal and one note, until it is put in place', async () => {
  const clone = running.colleague().write({ '.badgewright/private.key': running.keyEnv.BADGEWRIGHT_KEY });
  await running.asColleague('keys', 'rotate');
  for (const contents of [running.keyEnv.BADGEWRIGHT_KEY, null, 'cut short']) {
    running.site.write({ '.badgewright/private.key': contents });
    await expect(copyOf('ada')).rejects.toMatchObject(refusal(503, 'no-signing-key'));
  }
  expect(running.log.filter((line) => line.includes('BADGEWRIGHT_KEY'))).toEqual([
    expect.stringContaining('is missing'),
    expect.stringContaining('is damaged'),
  ]);
  const key = clone.read('.badgewright/private.key');
  running.site.write({ '.badgewright/private.key': key });
  const copy = await copyOf('ada');
  await clone.build();
  expect(await verdictsOn(copy, running)).toEqual(['valid', 'accepted']);
});

test('a site that does not sign issues nothing', async () => {
  const { service } = await openService();
  await expect(issuable(service, 'ada')).rejects.toMatchObject(refusal(409, 'not-signed'));
});
