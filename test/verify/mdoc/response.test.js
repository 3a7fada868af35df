import { encode, Tagged } from 'cborg';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inDays, makeWallet, mdl } from '../../support/wallet.js';
import { check, decoded, edited, outcome, present, session } from './check.js';

const wallet = await makeWallet();
const response = Buffer.from(await wallet.respond({ session }));
const options = { trust: [wallet.iaca], mdoc: { session } };
const itemsOf = (document) => document.get('issuerSigned').get('nameSpaces').get(mdl.namespace);
const issuerAuthOf = (document) => document.get('issuerSigned').get('issuerAuth');

describe('input', () => {
  test.each([
    ['bytes', response],
    ['hex', response.toString('hex')],
    ['spaced upper-case hex', response.toString('hex').toUpperCase().replace(/../g, '$& ')],
    ['hex after 0x', `0x${response.toString('hex')}`],
    ['wrapped base64', response.toString('base64').replace(/.{64}/g, '$&\r\n')],
    ['base64url', response.toString('base64url')],
    ['a JSON string', JSON.stringify(response.toString('base64url'))],
    ['UTF-16', Buffer.from(`\ufeff${response.toString('hex')}\r\n`, 'utf16le')],
  ])('is read as %s', async (_, input) => {
    expect(await check(input, options)).toMatchObject({ verdict: 'valid', format: 'mdoc' });
  });

  test.each([response.subarray(0, 900), response.toString('hex').slice(0, 901)])(
    'that is cut short says so (%#)',
    async (input) => expect(outcome(await check(input, options))).toEqual(['invalid', 'mdoc.damaged']),
  );

  test.each([
    ['mdoc.too-deep', JSON.parse('['.repeat(40) + ']'.repeat(40))],
    ['input.too-large', new Uint8Array(2_000_000)],
  ])('past a limit is refused with %s', async (code, extra) => {
    const input = edited(response, (document) => document.set('extra', extra));
    expect(outcome(await check(input, options))).toEqual(['undetermined', code]);
  });

  test('with any byte changed gives a report, and never other claims as valid', async () => {
    const { badge } = await check(response, options);
    const change = [fc.nat(response.length - 1), fc.integer({ min: 1, max: 255 })];
    await fc.assert(
      fc.asyncProperty(...change, async (at, mask) => {
        const report = await check(
          response.map((byte, index) => (index === at ? byte ^ mask : byte)),
          options,
        );
        // Claims can always be left out.
        if (report.verdict === 'valid') expect(badge).toMatchObject(report.badge);
      }),
      { numRuns: 100, seed: 18013 },
    );
  }, 60_000);
});

describe('structure', () => {
  test('a refusal gives its status', async () => {
    const report = await check(encode({ version: '1.0', status: 10 }), options);
    expect(report).toMatchObject({ verdict: 'undetermined', checks: [{ params: { status: 10 } }] });
  });

  test.each([
    ['status', (_, whole) => whole.set('status', 10)],
    ['version', (_, whole) => whole.set('version', 'one')],
    ['issuerSigned', (document) => document.delete('issuerSigned')],
    ['x5chain', (document) => issuerAuthOf(document)[1].clear()],
    ['x5chain', (document) => issuerAuthOf(document)[1].set(33, Uint8Array.of(0x30, 0))],
    ['family_name', (document) => itemsOf(document).push(itemsOf(document)[0])],
  ])('a faulty %s is named', async (fields, change) => {
    const report = await present(wallet, {}, change);
    expect(report).toMatchObject({ verdict: 'invalid', checks: [{ params: { fields } }] });
  });

  test('a later version is named, and not judged', async () => {
    const report = await present(wallet, {}, (_, whole) => whole.set('version', '2.0'));
    expect(report).toMatchObject({ verdict: 'undetermined', checks: [{ params: { format: 'mDoc 2.0' } }] });
  });

  test('the document’s type must be the one that was signed', async () => {
    const report = await present(wallet, { mdoc: {} }, (document) => document.set('docType', 'org.example'));
    expect(outcome(report)).toEqual(['invalid', 'mdoc.other-type']);
  });

  test('several documents are parts, and the worst decides', async () => {
    const old = await makeWallet({ validity: { validFrom: inDays(-2), validUntil: inDays(-1) } });
    const [second] = decoded(await old.respond({ session })).get('documents');
    const trust = [wallet.iaca, old.iaca];
    const report = await present(wallet, { trust }, (_, whole) => whole.get('documents').push(second));
    expect([report, ...report.parts].map(({ verdict }) => verdict)).toEqual(['expired', 'valid', 'expired']);
    const twice = await present(wallet, {}, (first, whole) => whole.get('documents').push(first));
    expect(twice).toMatchObject({ verdict: 'valid', vouchedBy: twice.parts[0].vouchedBy });
  });
});

describe('what the issuer signed', () => {
  test.each([
    ['ES384', 'SHA-384'],
    ['ES512', 'SHA-512'],
    ['EdDSA', 'SHA-256'],
  ])('holds with %s and %s', async (algorithm, digestAlgorithm) => {
    const other = await makeWallet({ algorithm, digestAlgorithm });
    expect(outcome(await present(other))).toEqual(['valid']);
    const broken = await present(other, {}, (document) => (issuerAuthOf(document)[3][9] ^= 1));
    expect(outcome(broken)).toEqual(['invalid', 'signature.mismatch']);
    expect(broken.vouchedBy).toBeUndefined();
  });

  test('is undetermined under an unknown algorithm', async () => {
    const header = encode(new Map([[1, -37]]));
    const report = await present(wallet, {}, (document) => (issuerAuthOf(document)[0] = header));
    expect(outcome(report)).toEqual(['undetermined', 'signature.unknown-algorithm']);
  });

  test('names a claim that was changed', async () => {
    const report = await present(wallet, {}, (document) => {
      const item = decoded(itemsOf(document)[0].value).set('elementValue', 'Other');
      itemsOf(document)[0] = new Tagged(24, encode(item));
    });
    expect(outcome(report)).toEqual(['invalid', 'mdoc.altered']);
    expect(report.checks.find(({ id }) => id === 'digests').params.claims).toBe(
      `${mdl.namespace}/family_name`,
    );
  });

  test('covers a claim’s bytes as received, down to how its length is written', async () => {
    const longer = response.toString('hex').replace('d81858', 'd8185900');
    expect(outcome(await check(longer, options))).toEqual(['invalid', 'mdoc.altered']);
  });

  test.each([
    [-1.5, ['not-yet-valid', 'dates.not-yet']],
    [100, ['expired', 'dates.expired']],
  ])('has a validity period (%d days from now)', async (days, expected) => {
    expect(outcome(await present(wallet, { now: inDays(days) }))).toEqual(expected);
  });

  test('is undetermined with a status list, which is not fetched', async () => {
    const listed = await makeWallet({
      status: { statusList: { idx: 4, uri: 'https://issuer.example/list' } },
    });
    expect(outcome(await present(listed))).toEqual(['undetermined', 'mdoc.status']);
  });
});

describe('claims', () => {
  test('are plain JSON, by namespace', async () => {
    const seen = new Date('2020-01-02T03:04:05Z');
    const extra = { code: Uint8Array.of(1, 171), rights: [new Map([['since', seen]])] };
    const { badge } = await present(await makeWallet({ claims: { 'org.example': extra } }));
    expect(badge.claims).toEqual({
      'org.example': { code: '01ab', rights: [{ since: '2020-01-02T03:04:05Z' }] },
    });
    expect((await present(wallet)).badge.claims[mdl.namespace]).toMatchObject({
      birth_date: '1990-04-12',
      age_over_18: true,
      portrait: expect.stringMatching(/^data:image\/png;base64,iVBOR/),
    });
  });

  test('do not spell out a map that is a key, which would double in length at each level', async () => {
    let nested = 'a "quoted" key';
    for (let level = 0; level < 12; level++) nested = new Map([[nested, 1]]);
    const { badge } = await present(await makeWallet({ claims: { 'org.example': { nested } } }));
    expect(badge.claims).toEqual({ 'org.example': { nested: { '…': 1 } } });
  });

  test('that were asked for and kept back are listed', async () => {
    const shared = await wallet.respond({ session, requested: { [mdl.namespace]: ['given_name'] } });
    const ask = (names) =>
      check(shared, { ...options, mdoc: { session, requested: { [mdl.namespace]: names } } });
    const report = await ask(['given_name', 'age_over_18']);
    const finding = { code: 'mdoc.missing', params: { claims: `${mdl.namespace}/age_over_18` } };
    expect(report).toMatchObject({ verdict: 'valid', warnings: [finding] });
    expect(report.checks.at(-1)).toMatchObject({ id: 'requested', ...finding });
    expect((await ask(['given_name'])).checks.at(-1)).toMatchObject({ id: 'requested', status: 'passed' });
  });

  test('from another type of document than the one asked for fail', async () => {
    const report = await present(wallet, { mdoc: { session, docType: 'org.example' } });
    expect(outcome(report)).toEqual(['invalid', 'mdoc.other-type']);
  });

  test('are not taken to match an email address', async () => {
    const report = await present(wallet, { email: 'erika@example.org' });
    expect(outcome(report)).toEqual(['undetermined', 'recipient.not-email']);
  });
});
