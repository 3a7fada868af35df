import { X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../dist/content/index.js';
import { makePaperIssuer, stumblingClaims } from '../support/paper.js';
import { sheet } from '../support/qr-codes.js';
import { makeFolder, makeSite } from '../support/site.js';
import { makeIaca, makeWallet, mdl, transcriptFor } from '../support/wallet.js';

const paper = makePaperIssuer();
const wallet = await makeWallet();
const session = { kind: 'dc-api', origin: 'https://verifier.example', nonce: 'one-time' };
const response = Buffer.from(await wallet.respond({ session }));
const transcript = new Uint8Array((await transcriptFor(session)).encode());
const files = {
  'did.json': JSON.stringify(paper.document),
  'response.cbor': response,
  'iaca.pem': wallet.iaca,
  'iaca.der': new X509Certificate(wallet.iaca).raw,
};
const folder = makeFolder(files);
const site = makeSite({ ...files, 'content/trust/example.pem': wallet.iaca });
const mapped = ['--offline', '--map', `${paper.documentUrl}=did.json`];

async function verdict(where, ...args) {
  const { stdout, stderr } = await where.call(['verify', '--json', ...mapped, ...args]);
  expect(stderr).toBe('');
  return JSON.parse(stdout).verdict;
}

describe('a compact credential', () => {
  test.each(stumblingClaims)('--no-%s turns that check off, and says so', async (check, claim, otherwise) => {
    const token = paper.issue(claim);
    expect(await verdict(folder, token)).toBe(otherwise);
    const { status, stdout } = await folder.call(['verify', token, ...mapped, `--no-${check}`]);
    expect([status, stdout.split('\n')[0]]).toEqual([0, `Valid, without checking ${check}`]);
  });

  test('each code in a picture gets a report', async () => {
    folder.write({
      'two.png': await sheet([paper.issue(['name', 'Ada']), paper.issue(stumblingClaims[1][1])]),
    });
    const { status, stdout } = await folder.call(['verify', 'two.png', ...mapped]);
    expect(status).toBe(1);
    expect(stdout.match(/(?<=^QR code \d of 2: )\w+/gm).sort()).toEqual(['Expired', 'Valid']);
    expect(stdout.match(/Awarded to +Ada/g)).toHaveLength(1);
  });

  test('is not called valid under a session, which it cannot answer', async () => {
    folder.write({ 's.json': JSON.stringify(session) });
    const { status, stderr } = await folder.call(['verify', paper.issue(), ...mapped, '--session=s.json']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('are for an mDoc')]);
  });

  test('is not made untrusted by the site’s IACAs', async () => {
    expect(await verdict(site, paper.issue())).toBe('valid');
  });
});

describe('an mDoc', () => {
  test.each([
    ['as a file, with PEM', 'response.cbor', 'iaca.pem'],
    ['as hex, with DER', response.toString('hex'), 'iaca.der'],
    ['as base64', response.toString('base64'), 'iaca.pem'],
  ])('is valid %s', async (_, operand, iaca) => {
    expect(await verdict(folder, operand, '--trust', iaca)).toBe('valid');
  });

  test('is undetermined without an IACA, and valid in a site that names it', async () => {
    const { status, stdout } = await folder.call(['verify', 'response.cbor']);
    expect(status).toBe(3);
    expect(stdout).toContain(`Claims (unverified) in ${mdl.namespace}:`);
    const inSite = await site.call(['verify', 'response.cbor']);
    expect(inSite.status).toBe(0);
    expect(inSite.stdout).toMatch(/Example IACA.*\(the name in a trusted certificate\)/);
    expect(inSite.stdout).toMatch(/Claims in org.iso.18013.5.1:\n[^]*portrait +\(image\/png; --json/);
  });

  const overHttp = {
    clientId: 'verifier',
    responseUri: 'https://verifier.example/answer',
    nonce: 'one-time',
  };
  test.each([
    [session],
    [{ ...session, kind: 'dc-api-draft', clientId: 'web-origin:https://verifier.example' }],
    [{ kind: 'openid4vp', ...overHttp, jwkThumbprint: new Uint8Array(32).fill(7) }],
    [{ kind: 'annex-b', ...overHttp, mdocGeneratedNonce: 'theirs' }],
    [{ kind: 'annex-b', ...overHttp, mdocGeneratedNonce: '' }],
    [{ kind: 'transcript', transcript }],
  ])('--session needs no kind for $kind', async (asked) => {
    const asHex = (key, value) =>
      key === 'kind' ? undefined : value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value;
    site.write({
      'answer.cbor': await wallet.respond({ session: asked }),
      's.json': JSON.stringify(asked, asHex),
    });
    const { stdout } = await site.call(['verify', 'answer.cbor', '--session', 's.json']);
    expect(stdout).toMatch(/^Valid[^]*✓ possession/);
  });

  test('is invalid in another session', async () => {
    site.write({ 's.json': JSON.stringify({ ...session, nonce: 'another' }) });
    expect(await verdict(site, 'response.cbor', '--session', 's.json')).toBe('invalid');
  });

  test('--request names the claims that were not shared', async () => {
    const requests = ['age_over_18', 'height'].map((claim) => `--request=${mdl.namespace}/${claim}`);
    const { stdout } = await site.call(['verify', 'response.cbor', ...requests]);
    expect(stdout).toMatch(/not shared: [\w./]*height\.$/m);
  });

  test.each([
    ['--session=s.json', '[', 'is not a JSON object'],
    ['--session=s.json', '{"origin": "https://verifier.example"}', 'needs "nonce"'],
    ['--session=s.json', '{"transcript": "83f"}', 'needs "transcript" in hex'],
    ['--session=s.json', '{"kind": "nfc"}', 'has a "kind" other than'],
    ['--request=height', '', 'takes a namespace and a claim'],
    ['--trust=response.cbor', '', 'is not a PEM file or a DER certificate'],
  ])('%s %s is wrong usage', async (flag, text, words) => {
    const { status, stderr } = await folder.write({ 's.json': text }).call(['verify', 'response.cbor', flag]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  });
});

describe('content/trust/', () => {
  const load = (changes) => loadCatalog(makeSite(changes).root, { checkImages: false });
  const pem = new X509Certificate(wallet.iaca).toString();

  test('gives each certificate once, without what surrounds it, however it was saved', async () => {
    const other = new X509Certificate((await makeIaca()).pem).toString();
    const { iacas } = await load({
      'content/trust/a.pem': `Ask someone@example.org\n${pem}\n${other}`.replaceAll('\n', '\r\n'),
      'content/trust/b.CER': files['iaca.der'],
      'content/trust/c.crt': Buffer.from(`\uFEFF${pem}`, 'utf16le'),
    });
    expect(iacas).toEqual([pem, other]);
  });

  test.each([
    ['', { code: 'bad-certificate' }],
    [`\n${pem.slice(0, 200)}`, { code: 'bad-certificate', line: 2 }],
    [`\n\n${['-----BEGIN', 'PRIVATE KEY-----'].join(' ')}\n${pem}`, { code: 'private-key', line: 3 }],
  ])('refuses a file that is no sound certificate (%#)', async (text, problem) => {
    await expect(load({ 'content/trust/a.pem': text })).rejects.toMatchObject({
      problems: [{ file: 'content/trust/a.pem', ...problem }],
    });
  });
});
