import * as mdoc from '@owf/mdoc';
import { encode, Tagged } from 'cborg';
import { describe, expect, test } from 'vitest';
import { makeKey, makeWallet, mdl } from '../../support/wallet.js';
import { check, decoded, outcome, present, session } from './check.js';

const wallet = await makeWallet({ deviceNamespaces: ['org.example'] });
const trust = [wallet.iaca];
const reader = {
  clientId: 'verifier.example',
  responseUri: 'https://verifier.example/answer',
  nonce: 'fresh',
};

test.each([
  session,
  { ...session, kind: 'dc-api-draft', clientId: 'web-origin:https://verifier.example' },
  { kind: 'openid4vp', ...reader },
  { kind: 'openid4vp', ...reader, jwkThumbprint: new Uint8Array(32) },
  { kind: 'annex-b', ...reader, mdocGeneratedNonce: 'wallet' },
])('a signature for a session of kind $kind depends on each of its details', async (asked) => {
  const response = await wallet.respond({ session: asked });
  const given = async (change) =>
    outcome(await check(response, { trust, mdoc: { session: { ...asked, ...change } } }));
  expect(await given({})).toEqual(['valid']);
  for (const detail of Object.keys(asked).filter((key) => key !== 'kind')) {
    expect(await given({ [detail]: 'other' }), detail).toEqual(['invalid', 'mdoc.other-session']);
  }
});

test('without a session the data can be valid, and the report says what was not shown', async () => {
  const report = await present(wallet, { mdoc: undefined });
  expect(report).toMatchObject({ verdict: 'valid', warnings: [{ code: 'mdoc.may-be-copy' }] });
  expect(report.checks.find(({ id }) => id === 'possession').status).toBe('skipped');
});

test.each([
  (document) => document.delete('deviceSigned'),
  (document) => document.get('deviceSigned').get('deviceAuth').clear(),
])('with a session the device’s proof cannot be left out (%#)', async (change) => {
  expect(outcome(await present(wallet, {}, change))).toEqual(['invalid', 'mdoc.no-device-proof']);
});

test('another device’s proof for the same session does not do', async () => {
  const [other] = decoded(await (await makeWallet()).respond({ session })).get('documents');
  const report = await present(wallet, {}, (document) =>
    document.set('deviceSigned', other.get('deviceSigned')),
  );
  expect(outcome(report)).toEqual(['invalid', 'mdoc.other-session']);
});

test.each([
  [{ challenge: 'fresh', domain: 'https://verifier.example/verify/' }, ['valid']],
  [{ challenge: 'fresh', domain: 'verifier.example' }, ['valid']],
  [{ challenge: 'stale', domain: 'verifier.example' }, ['invalid', 'mdoc.other-session']],
  [{ challenge: 'fresh', domain: 'other.example' }, ['invalid', 'mdoc.other-session']],
  [{ challenge: 'fresh' }, ['undetermined', 'mdoc.session-incomplete']],
  [{ challenge: 'stale', mdoc: { session } }, ['invalid', 'challenge.mismatch']],
  [{ domain: 'other.example', mdoc: { session } }, ['invalid', 'domain.mismatch']],
])('challenge and domain stand for nonce and origin: %j', async (options, expected) => {
  expect(outcome(await present(wallet, { mdoc: undefined, ...options }))).toEqual(expected);
});

describe('a transcript', async () => {
  const [readerKey, otherKey] = [await makeKey(), await makeKey()];
  const transcript = new Uint8Array(mdoc.cborEncode([null, null, ['OpenID4VPHandover', new Uint8Array(32)]]));
  const asked = { kind: 'transcript', transcript };
  const signed = await wallet.respond({ session: asked });
  const withMac = await wallet.respond({ session: asked, macFor: readerKey.publicJwk });

  test.each([
    ['confirms a signature', signed, {}, ['valid']],
    ['may be embedded', signed, { transcript: encode(new Tagged(24, transcript)) }, ['valid']],
    [
      'must be CBOR',
      signed,
      { transcript: Uint8Array.of(0x83) },
      ['undetermined', 'mdoc.session-incomplete'],
    ],
    ['confirms a MAC with the reader’s key', withMac, { readerKey: readerKey.jwk }, ['valid']],
    [
      'refuses a MAC for another reader',
      withMac,
      { readerKey: otherKey.jwk },
      ['invalid', 'mdoc.other-session'],
    ],
    ['cannot confirm a MAC alone', withMac, {}, ['undetermined', 'mdoc.no-reader-key']],
  ])('%s', async (_, response, change, expected) => {
    expect(outcome(await check(response, { trust, mdoc: { session: { ...asked, ...change } } }))).toEqual(
      expected,
    );
  });
});

test('a MAC in an Annex B session is confirmed by the reader’s key alone', async () => {
  const [readerKey, otherKey] = [await makeKey(), await makeKey()];
  const asked = { kind: 'annex-b', ...reader, mdocGeneratedNonce: 'wallet' };
  const response = await wallet.respond({ session: asked, macFor: readerKey.publicJwk });
  const outcomeWith = async (key) =>
    outcome(await check(response, { trust, mdoc: { session: { ...asked, readerKey: key?.jwk } } }));
  expect(await outcomeWith(readerKey)).toEqual(['valid']);
  expect(await outcomeWith(otherKey)).toEqual(['invalid', 'mdoc.other-session']);
  expect(await outcomeWith(undefined)).toEqual(['undetermined', 'mdoc.no-reader-key']);
});

describe('the device’s own claims', () => {
  test('are kept apart, and shown only under its proof', async () => {
    const deviceClaims = { 'org.example': { seat: '12A' } };
    const response = await wallet.respond({ session, deviceClaims });
    const { badge } = await check(response, { trust, mdoc: { session } });
    expect(badge.claims).toEqual({ [mdl.namespace]: expect.any(Object), deviceSigned: deviceClaims });
    expect(Object.keys((await check(response, { trust })).badge.claims)).toEqual([mdl.namespace]);
  });

  test('need the issuer’s leave', async () => {
    const claims = new Tagged(24, encode({ [mdl.namespace]: { age_over_21: true } }));
    const report = await present(wallet, { mdoc: {} }, (document) =>
      document.get('deviceSigned').set('nameSpaces', claims),
    );
    expect(outcome(report)).toEqual(['invalid', 'mdoc.altered']);
  });
});
