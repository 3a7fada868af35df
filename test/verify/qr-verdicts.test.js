import { PNG } from 'pngjs';
import { expect, test, vi } from 'vitest';
import { verify } from '../../plugins/verify/node/index.ts';
import { badgeCredential, newJwtSigner, signJwt } from '../support/credentials.js';
import { makePaperIssuer } from '../support/paper.js';
import { codePng, sheet } from '../support/qr-codes.js';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';

const wifi = 'WIFI:T:WPA;S:Example;P:example-password;;';
const elsewhere = 'https://school.example.net/';
const second = `${elsewhere}assertion.json`;
const menu = 'https://cafe.example.com/menu';

async function check(texts, { web, ...options } = {}) {
  const fetch = fetchFrom({ ...documents(), [menu]: '<html><p>Soup</p></html>', ...web });
  return verify(await sheet(texts), { now, fetch, ...options });
}
const blankPdf = (entry = '') =>
  Buffer.from(`%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 20 20]>> endobj
4 0 obj <<${entry}>> endobj
trailer <</Root 1 0 R>>`);
const secondBadge = (changes) => documents({ badge: { name: 'Welding' }, ...changes }, elsewhere);
const verdictsOf = ({ verdict, parts }) => [verdict, ...parts.map((part) => part.verdict)];

test('one code is verified as the input', async () => {
  const report = await check([address], { email: 'a@example.com' });
  expect(report).toMatchObject({ verdict: 'valid', format: 'ob2', recipient: 'match', parts: undefined });
});

test('a code with anything else is named, and its text stays out of the report', async () => {
  const report = await check([wifi]);
  expect(outcome(report)).toBe('invalid qr.foreign');
  expect(JSON.stringify(report)).not.toContain('example-password');
});

test('a code may hold a token, or a format that is not checked', async () => {
  const signer = await newJwtSigner('EdDSA');
  const token = await signJwt(badgeCredential(signer), signer, {});
  expect(await verify(await codePng(token))).toMatchObject({ verdict: 'valid', format: 'ob3' });
  expect(outcome(await check(['HC1:6BFOXN']))).toBe('undetermined input.unchecked-format');
});

test('a name is shown only with the site that vouches for it', async () => {
  const paper = makePaperIssuer('elsewhere.example');
  const token = paper.issue(['name', 'Eve Example'], [-65539, 'First Robot']);
  const report = await check([address, token], { web: { [paper.documentUrl]: paper.document } });
  expect(report).toMatchObject({ earner: { name: 'Eve Example' }, vouchedBy: paper.documentUrl });
});

test('an address from a code gets no leave to reach a private host', async () => {
  const asked = [];
  const fetch = async (url) => (asked.push(url), new Response());
  expect(outcome(await verify(await codePng('http://localhost/a'), { fetch }))).toBe(
    'undetermined fetch.private',
  );
  expect(asked).toEqual([]);
});

test.each([
  ['valid', {}],
  ['expired', { assertion: { expires: '2026-05-05T00:00:00Z' } }],
  ['revoked', { list: { revokedAssertions: [second] } }],
  ['invalid', { issuer: { verification: { startsWith: home } } }],
])('the whole follows a second code that is %s', async (verdict, changes) => {
  const report = await check([address, second], { web: secondBadge(changes) });
  expect(verdictsOf(report)).toEqual([verdict, 'valid', verdict]);
  const { format, badge, issuer, vouchedBy } = report.parts[verdict === 'valid' ? 0 : 1];
  expect(report).toMatchObject({ format, badge, issuer, vouchedBy });
});

test('each code is held to the trust list, the email address and a challenge', async () => {
  const both = (options) => check([address, second], { web: secondBadge(), ...options });
  expect(verdictsOf(await both({ trust: [home] }))).toEqual(['invalid', 'valid', 'invalid']);
  expect(verdictsOf(await both({ challenge: 'abc' }))).toEqual(['invalid', 'invalid', 'invalid']);
  expect(await both({ email: 'a@example.com' })).toMatchObject({ verdict: 'valid', recipient: 'match' });
  expect(await both({ email: 'b@example.com' })).toMatchObject({ verdict: 'invalid', recipient: 'mismatch' });
});

test.each([wifi, menu, 'https://cafe.example.com/closed'])('%s does not spoil a badge', async (other) => {
  const report = await check([other, address], { email: 'a@example.com', trust: [home] });
  expect(report).toMatchObject({ verdict: 'valid', recipient: 'match', badge: { name: 'First Robot' } });
  expect(report.warnings).toMatchObject([{ code: 'qr.left-out', params: { number: 1 } }]);
  expect(report.parts).toHaveLength(2);
});

test.each([second, `${home}x`, 'CSS:/1/AAAA'])('%s may be a credential, so it counts', async (other) => {
  const { verdict, parts } = await check([address, other]);
  expect(verdict).not.toBe('valid');
  expect(verdict).toBe(parts[1].verdict);
});

test('several codes without a credential are no badge', async () => {
  expect(await check([wifi, menu])).toMatchObject({ verdict: 'invalid', format: undefined });
});

test('codes that lead back to their own picture are followed once', async () => {
  const loop = [`${home}a.png`, `${home}b.png`];
  const picture = await sheet(loop);
  const { parts } = await check(loop, { web: { [loop[0]]: picture, [loop[1]]: picture } });
  expect(parts.map(outcome)).toEqual(Array(2).fill('undetermined input.nothing-at'));
});

test.each([
  ['nothing', '', 'invalid qr.none'],
  ['a signature', '/ByteRange [0 1 2 3]', 'undetermined input.unchecked-format'],
  ['a JBIG2 scan', '/Filter /JBIG2Decode', 'undetermined input.unchecked-format'],
])('a PDF that shows no code, and holds %s', async (_, entry, expected) => {
  expect(outcome(await verify(blankPdf(entry)))).toBe(expected);
});

test("a program's own pdf.js still draws its PDFs", async () => {
  const { data, width, height } = PNG.sync.read(await codePng(address));
  const page = { getViewport: () => ({ width, height }), render: () => ({ promise: Promise.resolve() }) };
  const canvasFactory = { create: () => ({ context: { getImageData: () => ({ data, width, height }) } }) };
  const pdf = { numPages: 1, getPage: async () => page, canvasFactory };
  const destroy = vi.fn();
  const media = { loadPdfReader: async () => () => ({ promise: Promise.resolve(pdf), destroy }) };
  const report = await verify(blankPdf(), { now, fetch: fetchFrom(documents()), media });
  expect(report.verdict).toBe('valid');
  expect(destroy).toHaveBeenCalledOnce();
});
