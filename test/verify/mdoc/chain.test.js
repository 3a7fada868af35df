import { X509Certificate } from 'node:crypto';
import { expect, test } from 'vitest';
import { inDays, makeIaca, makeSigner, makeWallet, mdl } from '../../support/wallet.js';
import { outcome, present } from './check.js';

const authority = await makeIaca();
const signer = await makeSigner(authority);
const wallet = await makeWallet({ authority, chain: [signer, authority] });
const namesake = await makeIaca();

/** The report on a chain with these departures from the usual. */
async function withChain({ iaca, middle, leaf, ...document }) {
  const root = await makeIaca(iaca);
  const between = middle
    ? [await makeIaca({ name: 'CN=Example Region, C=NZ', issuer: root, ...middle })]
    : [];
  const chain = [await makeSigner(between[0] ?? root, leaf), ...between];
  return present(await makeWallet({ authority: root, chain, ...document }));
}

test('the trusted certificate is named by subject and fingerprint', async () => {
  const report = await present(wallet, { trust: ['issuer.example', `${namesake.pem}\n${authority.pem}`] });
  const fingerprint = new X509Certificate(authority.pem).fingerprint256.replaceAll(':', '').toLowerCase();
  expect(report).toMatchObject({
    verdict: 'valid',
    vouchedBy: `CN=Example IACA, C=NZ (SHA-256 ${fingerprint.slice(0, 16)})`,
    issuer: { name: 'Example Licensing Office' },
  });
});

test.each([
  ['nothing', undefined, 'mdoc.no-iaca'],
  ['only a host', ['issuer.example'], 'mdoc.no-iaca'],
  ['an IACA of the same name', [namesake.pem], 'mdoc.untrusted'],
])('with %s trusted, the root in the chain counts for nothing', async (_, trust, code) => {
  const report = await present(wallet, { trust });
  expect(outcome(report)).toEqual(['undetermined', code]);
  expect(report.vouchedBy).toBeUndefined();
});

test('carrying a trusted IACA does not help a signer that it never certified', async () => {
  const forged = await makeWallet({ authority, chain: [await makeSigner(namesake), authority] });
  expect(outcome(await present(forged))).toEqual(['undetermined', 'mdoc.untrusted']);
});

test('the issuer’s name must fit as well as its key', async () => {
  const chain = [await makeSigner({ ...authority, name: 'CN=Other, C=NZ' })];
  expect(outcome(await present(await makeWallet({ authority, chain })))).toEqual([
    'undetermined',
    'mdoc.untrusted',
  ]);
});

test('a signer may be trusted itself', async () => {
  expect(outcome(await present(wallet, { trust: [signer.pem] }))).toEqual(['valid']);
});

test('a renewed IACA is preferred to its expired self', async () => {
  const expired = await makeIaca({ key: authority.key, notAfter: inDays(-1) });
  expect(outcome(await present(wallet, { trust: [expired.pem] }))[0]).toBe('expired');
  expect(outcome(await present(wallet, { trust: [expired.pem, authority.pem] }))).toEqual(['valid']);
});

test('a damaged trusted certificate is pointed out', async () => {
  const report = await present(wallet, { trust: [authority.pem.slice(0, 200), authority.pem] });
  expect(report).toMatchObject({ verdict: 'valid', warnings: [{ code: 'mdoc.unreadable-iaca' }] });
});

test('a certificate revocation list that goes unread is pointed out', async () => {
  const report = await withChain({ leaf: { extensions: [{ id: '2.5.29.31', critical: false }] } });
  expect(report).toMatchObject({ verdict: 'valid', warnings: [{ code: 'mdoc.crl' }] });
});

test.each([
  { iaca: { pathLength: 0 } },
  { iaca: { pathLength: 1 }, middle: { pathLength: 0, algorithm: 'ES384' } },
  { leaf: { extensions: [{ id: '1.2.3.4', critical: false }] } },
  { leaf: { purposes: ['1.0.23220.4.1.2'] }, docType: 'org.iso.23220.photoid.1' },
])('a sound chain holds: %j', async (departures) => {
  expect(outcome(await withChain(departures))).toEqual(['valid']);
});

test.each(['leaf', 'iaca'])('an unknown critical extension of the %s leaves a doubt', async (certificate) => {
  const report = await withChain({ [certificate]: { extensions: [{ id: '1.2.3.4', critical: true }] } });
  expect([...outcome(report), report.vouchedBy]).toEqual([
    'undetermined',
    'mdoc.unknown-extension',
    undefined,
  ]);
});

test.each([
  ['basicConstraints', { iaca: { ca: false, usage: 'keyCertSign' } }],
  ['basicConstraints', { middle: { ca: false, usage: 'keyCertSign' } }],
  ['pathLenConstraint', { iaca: { pathLength: 0 }, middle: {} }],
  ['keyUsage', { iaca: { usage: 'cRLSign' } }],
  ['keyUsage', { leaf: { usage: 'keyAgreement' } }],
  ['extendedKeyUsage', { leaf: { purposes: ['1.0.23220.4.1.2'] } }],
  ['extendedKeyUsage', { leaf: { purposes: ['1.3.6.1.5.5.7.3.1'] }, docType: 'org.example' }],
  ['countryName', { iaca: { name: 'CN=Example IACA, C=AU' } }],
  ['issuing_country', { claims: { [mdl.namespace]: { issuing_country: 'AU' } } }],
])('a chain is held to %s: %j', async (rule, departures) => {
  const report = await withChain(departures);
  expect(outcome(report)).toEqual(['invalid', 'mdoc.certificate-unfit']);
  expect(report.checks.find(({ id }) => id === 'certificate').params.rule).toBe(rule);
});

test.each([
  [
    'a signer that began after the signing',
    { leaf: { notBefore: inDays(-1) } },
    ['invalid', 'mdoc.signed-outside'],
  ],
  ['a signer that ended before it', { leaf: { notAfter: inDays(-3) } }, ['invalid', 'mdoc.signed-outside']],
  ['an IACA that ended before it', { iaca: { notAfter: inDays(-3) } }, ['invalid', 'mdoc.signed-outside']],
  [
    'a signer that has ended since',
    { leaf: { notAfter: inDays(-1) } },
    ['expired', 'mdoc.certificate-expired'],
  ],
  ['an IACA that is yet to begin', { iaca: { notBefore: inDays(1) } }, ['not-yet-valid', 'dates.not-yet']],
])('dates: %s', async (_, departures, expected) => {
  expect(outcome(await withChain(departures))).toEqual(expected);
});
