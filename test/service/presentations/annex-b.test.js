import { createPublicKey, randomUUID, X509Certificate } from 'node:crypto';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { CompactEncrypt, decodeProtectedHeader, importJWK, jwtVerify, UnsecuredJWT } from 'jose';
import { afterEach, describe, expect, test } from 'vitest';
import { freePort } from '../../hosts/nginx.js';
import { git } from '../../server/support/publishing.js';
import { inDays, makeIaca, makeKey, makeReader, makeWallet, mdl } from '../../support/wallet.js';
import { decoded, edited } from '../../verify/mdoc/check.js';
import { readerOf } from '../../../plugins/server/service/presentations/annex-b/reader.ts';
import { openService } from '../support/service.js';

const { docType, namespace } = mdl;
const authority = await makeIaca();
const FAMILY_NAME = 'Quillfeather';
const held = { [namespace]: { family_name: FAMILY_NAME, given_name: 'Erika', age_over_18: true } };
const wallet = await makeWallet({ authority, claims: held });

let ahead = 0;
const port = await freePort();
const { api, log, remote, service, site, url } = await openService({
  port,
  url: `http://localhost:${port}/`,
  now: () => new Date(Date.now() + ahead),
  files: { 'content/trust/example.pem': authority.pem },
});
afterEach(() => void (ahead = 0));

const claims = { [namespace]: { family_name: { intentToRetain: true }, age_over_18: {} } };
const start = (mdoc = { docType, claims }, more) => api('POST', 'presentation-requests', { mdoc, ...more });
const download = () => fetch(`${url}wallet/reader-certificate.pem`);

/** Starts a request, and reads it as a wallet does. */
async function ask(...what) {
  const { status, body } = await start(...what);
  expect(status, JSON.stringify(body)).toBe(201);
  const link = new URL(body.authorizationRequest);
  const served = await fetch(link.searchParams.get('request_uri'));
  const jwt = await served.text();
  const chain = decodeProtectedHeader(jwt).x5c.map((der) => new X509Certificate(Buffer.from(der, 'base64')));
  const { payload: request, protectedHeader: header } = await jwtVerify(jwt, chain[0].publicKey);
  const result = async () => (await api('GET', `presentation-requests/${body.id}`)).body;
  return { link, served, header, chain, request, result, expires: body.expires };
}

const keyOf = (request) => request.client_metadata.jwks.keys[0];
const WALLET_NONCE = 'the wallet’s own nonce';

async function tokenFor(request, { from = wallet, session, change, ...options } = {}) {
  const { client_id: clientId, response_uri: responseUri, nonce } = request;
  const own = { kind: 'annex-b', clientId, responseUri, nonce, mdocGeneratedNonce: WALLET_NONCE };
  const bytes = await from.respond({ session: { ...own, ...session }, ...options });
  return Buffer.from(change ? edited(bytes, change) : bytes).toString('base64url');
}

const payloadFor = async (request, options) => ({
  vp_token: await tokenFor(request, options),
  state: request.state,
  presentation_submission: {
    id: randomUUID(),
    definition_id: request.presentation_definition.id,
    descriptor_map: [{ id: docType, format: 'mso_mdoc', path: '$' }],
  },
});

/** A wallet's form. Each option puts something else in the place of what is right. */
async function formFor(request, options = {}) {
  const { key = keyOf(request), alg = 'ECDH-ES', apu = WALLET_NONCE, apv = request.nonce, payload } = options;
  const text = options.text ?? JSON.stringify({ ...(await payloadFor(request, options)), ...payload });
  const response = await new CompactEncrypt(Buffer.from(text))
    .setProtectedHeader({ alg, enc: 'A256GCM', kid: keyOf(request).kid })
    .setKeyManagementParameters({
      ...(apu && { apu: Buffer.from(apu) }),
      ...(apv && { apv: Buffer.from(apv) }),
    })
    .encrypt(await importJWK({ ...key, alg }));
  return { response };
}

const post = async (request, form) =>
  (await fetch(request.response_uri, { method: 'POST', body: new URLSearchParams(form) })).status;

/** The result of a new request. `options` may be a function of the request. */
async function resultWith(options, mdoc) {
  const { request, result } = await ask(mdoc);
  await post(request, await formFor(request, typeof options === 'function' ? options(request) : options));
  return result();
}

function expectFailure(result, code) {
  expect(result).toMatchObject({ status: 'failed', verified: false, reason: { code } });
  expect(result).not.toHaveProperty('mdoc');
  expect(JSON.stringify(result)).not.toContain(FAMILY_NAME);
}

describe('the request', () => {
  test('is passed by reference, with the client id’s scheme apart', async () => {
    const { link, served } = await ask();
    expect(link.href).toMatch(/^mdoc-openid4vp:\/\/\?/);
    expect(Object.fromEntries(link.searchParams)).toEqual({
      client_id: 'localhost',
      client_id_scheme: 'x509_san_dns',
      request_uri: expect.stringContaining(url),
    });
    expect(served.headers.get('content-type')).toBe('application/oauth-authz-req+jwt');
  });

  test('is signed under the authority whose certificate is offered for download', async () => {
    const { header, chain } = await ask();
    expect(header).toMatchObject({ alg: 'ES256', typ: 'oauth-authz-req+jwt' });
    const offered = await (await download()).text();
    const root = new X509Certificate(offered);
    expect([offered, root.ca]).toEqual([String(root), true]);
    expect(chain.map(({ ca }) => ca)).toEqual([false]);
    expect(chain[0].subjectAltName).toBe('DNS:localhost');
    expect(chain[0].keyUsage).toEqual(['1.0.18013.5.1.6']);
    expect(chain[0].checkIssued(root) && chain[0].verify(root.publicKey)).toBe(true);
  });

  test('has a presentation definition, and demands an encrypted answer', async () => {
    const { request, expires } = await ask();
    expect(request).toMatchObject({
      aud: 'https://self-issued.me/v2',
      client_id: 'localhost',
      client_id_scheme: 'x509_san_dns',
      response_type: 'vp_token',
      response_mode: 'direct_post.jwt',
      client_metadata: {
        authorization_encrypted_response_alg: 'ECDH-ES',
        authorization_encrypted_response_enc: 'A256GCM',
      },
    });
    expect(Math.abs(request.exp * 1000 - Date.parse(expires))).toBeLessThan(2000);
    expect(request).not.toHaveProperty('dcql_query');
    expect(request.presentation_definition.input_descriptors).toEqual([
      {
        id: docType,
        format: { mso_mdoc: { alg: expect.arrayContaining(['ES256']) } },
        constraints: {
          limit_disclosure: 'required',
          fields: [
            { path: [`$['${namespace}']['family_name']`], intent_to_retain: true },
            { path: [`$['${namespace}']['age_over_18']`], intent_to_retain: false },
          ],
        },
      },
    ]);
  });

  test('has a public key and a nonce of its own', async () => {
    const [{ request: one }, { request: other }] = [await ask(), await ask()];
    expect(Object.keys(keyOf(one)).sort()).toEqual(['alg', 'crv', 'kid', 'kty', 'use', 'x', 'y']);
    expect(keyOf(one).x).not.toBe(keyOf(other).x);
    expect(one.nonce).not.toBe(other.nonce);
  });

  test('can go to a wallet’s own endpoint', async () => {
    const { link } = await ask(undefined, { authorizationEndpoint: 'example-wallet://present?mode=mdl' });
    expect(link.href).toMatch(/^example-wallet:\/\/present\?mode=mdl&client_id=localhost&/);
  });

  test.each([
    ['nothing', {}],
    ['a name that would break the path', { [namespace]: { "a']['b": {} } }],
    ['what the device says by itself', { deviceSigned: { [namespace]: {} } }],
  ])('cannot ask for %s', async (_, claims) => {
    const { status, body } = await start({ docType, claims });
    expect(status).toBe(422);
    expect(body.errors[0].pointer).toMatch(/^\/mdoc\/claims/);
  });
});

describe('an answer', () => {
  test('gives the claims that were asked for and no others, and says that revocation is unchecked', async () => {
    const { request, result } = await ask();
    expect(await post(request, await formFor(request))).toBe(200);
    const { status, verified, mdoc } = await result();
    expect([status, verified]).toEqual(['verified', true]);
    expect(mdoc).toEqual({
      docType,
      issuer: expect.stringContaining('CN=Example IACA'),
      claims: { [namespace]: { family_name: FAMILY_NAME, age_over_18: true } },
      claimErrors: {},
      revocation: 'not-checked',
    });
  });

  test('lists what was kept back', async () => {
    const asked = {
      [namespace]: { family_name: {}, age_over_18: {}, age_over_21: {}, toString: {} },
      constructor: { name: {} },
    };
    const { mdoc } = await resultWith(
      { requested: { [namespace]: ['age_over_18'] } },
      { docType, claims: asked },
    );
    expect(mdoc.claims).toEqual({ [namespace]: { age_over_18: true } });
    expect(mdoc.claimErrors).toEqual({
      [namespace]: { family_name: 'notReturned', age_over_21: 'notReturned', toString: 'notReturned' },
      constructor: { name: 'notReturned' },
    });
  });

  test.each([
    ['has no state, since its path names the request', { payload: { state: undefined } }],
    [
      'has a MAC in place of the device’s signature',
      (request) => ({ macFor: { ...keyOf(request), alg: undefined, use: undefined, kid: undefined } }),
    ],
  ])('is verified if it %s', async (_, options) => {
    expect(await resultWith(options)).toMatchObject({ status: 'verified' });
  });

  test('must be encrypted', async () => {
    const forms = [
      ({ vp_token, state }) => ({ vp_token, state }),
      (payload) => ({ response: new UnsecuredJWT(payload).encode() }),
    ];
    for (const formOf of forms) {
      const { request, result } = await ask();
      const payload = await payloadFor(request, { session: { mdocGeneratedNonce: '' } });
      expect(await post(request, formOf(payload))).toBe(400);
      expectFailure(await result(), 'malformed');
    }
  });

  test.each([
    ['is encrypted for another key', 'mismatch', async () => ({ key: (await makeKey()).publicJwk })],
    ['wraps its key', 'mismatch', () => ({ alg: 'ECDH-ES+A256KW' })],
    ['has another nonce in apv', 'mismatch', () => ({ apv: 'another' })],
    ['has no apv', 'mismatch', () => ({ apv: '' })],
    ['has another nonce in apu than the device signed', 'mismatch', () => ({ apu: 'another' })],
    ['has no apu', 'malformed', () => ({ apu: '', session: { mdocGeneratedNonce: '' } })],
    ['has another state', 'mismatch', () => ({ payload: { state: 'another' } })],
    [
      'is for another definition',
      'mismatch',
      () => ({ payload: { presentation_submission: { definition_id: 'x' } } }),
    ],
    ['was signed for another nonce', 'mismatch', () => ({ session: { nonce: 'another' } })],
    ['was signed for another reader', 'mismatch', () => ({ session: { clientId: 'reader.example' } })],
    ['was signed for another path', 'mismatch', () => ({ session: { responseUri: url } })],
    ['was signed as OpenID4VP 1.0 has it', 'mismatch', () => ({ session: { kind: 'openid4vp' } })],
    ['has a MAC for another key', 'mismatch', async () => ({ macFor: (await makeKey()).publicJwk })],
    [
      'has no proof from the device',
      'not-owned',
      () => ({ change: (document) => document.delete('deviceSigned') }),
    ],
    [
      'is from an issuer that is not trusted',
      'other-issuer',
      async () => ({ from: await makeWallet({ claims: held }) }),
    ],
    [
      'is of another type',
      'other-credential',
      async () => ({ from: await makeWallet({ authority, claims: held, docType: 'org.example' }) }),
    ],
    [
      'has two documents',
      'other-credential',
      () => ({ change: (document, all) => all.set('documents', [document, document]) }),
    ],
    [
      'has expired',
      'expired',
      async () => ({
        from: await makeWallet({ authority, validity: { validFrom: inDays(-2), validUntil: inDays(-1) } }),
      }),
    ],
    [
      'names a status list',
      'undetermined',
      async () => ({
        from: await makeWallet({ authority, status: { statusList: { idx: 1, uri: `${url}list` } } }),
      }),
    ],
    ['has a claim that was changed', 'invalid', () => ({ change: misspell })],
    ['is no JSON', 'malformed', () => ({ text: '{' })],
    ['has no token', 'malformed', () => ({ payload: { vp_token: undefined } })],
    [
      'has an address for a token',
      'malformed',
      () => ({ payload: { vp_token: Buffer.from(`${url}health`).toString('base64url') } }),
    ],
  ])('fails if it %s', async (_, code, options) => {
    expectFailure(await resultWith(await options()), code);
  });

  function misspell(document) {
    const items = document.get('issuerSigned').get('nameSpaces').get(namespace);
    const { value } = items.find((item) => decoded(item.value).get('elementIdentifier') === 'family_name');
    value[Buffer.from(value).indexOf(FAMILY_NAME)] ^= 1;
  }

  test.each([
    ['an encrypted error', { payload: { vp_token: undefined, error: 'access_denied' } }],
    ['a response without a document', { change: (_, all) => all.delete('documents') }],
  ])('that is %s counts as declined', async (_, options) => {
    expect(await resultWith(options)).toMatchObject({ status: 'refused', verified: false });
  });

  test('works once, and for no other request, even when it is encrypted anew', async () => {
    const [first, second, third] = [await ask(), await ask(), await ask()];
    const vp_token = await tokenFor(first.request);
    const form = await formFor(first.request, { payload: { vp_token } });
    expect([await post(first.request, form), await post(first.request, form)]).toEqual([200, 400]);
    expect(await post(second.request, form)).toBe(400);
    expect(await post(third.request, await formFor(third.request, { payload: { vp_token } }))).toBe(400);
    expect((await first.result()).status).toBe('verified');
    expectFailure(await second.result(), 'mismatch');
    expectFailure(await third.result(), 'mismatch');
  });

  test('must come in time', async () => {
    const { request, result, link, expires } = await ask();
    const form = await formFor(request);
    ahead = Date.parse(expires) - Date.now() + 1;
    expect((await fetch(link.searchParams.get('request_uri'))).status).toBe(404);
    expect(await post(request, form)).toBe(400);
    expect(await result()).toMatchObject({ status: 'expired', verified: false });
  });

  test('leaves no claim in the log, on the disk or in git', async () => {
    expect((await resultWith()).mdoc.claims[namespace].family_name).toBe(FAMILY_NAME);
    const files = site.files('.badgewright');
    expect(files).toContain('service/service.db');
    expect(files.filter((file) => site.bytes(`.badgewright/${file}`).includes(FAMILY_NAME))).toEqual([]);
    expect(log.join('\n') + git(remote, 'log', '--all', '--patch')).not.toContain(FAMILY_NAME);
    expect(log.join('\n')).not.toContain('Fault');
  });
});

describe('the reader’s certificate', () => {
  const pathOf = (file) => site.path(`.badgewright/service/${file}`);
  const [AUTHORITY, OWN] = [pathOf('own-reader-authority.pem'), pathOf('own-reader.pem')];
  const [KEY, CERTIFICATE] = [pathOf('reader-key.pem'), pathOf('reader-certificate.pem')];
  afterEach(() => [AUTHORITY, OWN, KEY, CERTIFICATE].forEach((file) => rmSync(file, { force: true })));

  const served = async () => new X509Certificate(await (await download()).text());
  /** As if the service had been started at this url, or with these variables. */
  const readerWith = ({ at = url, env = {} }) =>
    readerOf({ ...service, url: at, home: { ...service.home, env } });

  const current = async (options = {}) => (await readerWith(options)).chain[0];

  test('is made once, and kept from other users', async () => {
    for (const file of [AUTHORITY, OWN]) rmSync(file, { force: true });
    const made = await Promise.all([current(), current(), current()]);
    expect(new Set([...made, await current()].map(String)).size).toBe(1);
    for (const file of [AUTHORITY, OWN]) expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test('is renewed a month before its end, under the same authority', async () => {
    const [root, first] = [await served(), await current()];
    const daysBefore = (days) => Date.parse(first.validTo) - Date.now() - days * 86_400_000;
    ahead = daysBefore(31);
    expect(String(await current())).toBe(String(first));
    ahead = daysBefore(29);
    const second = await current();
    expect(Date.parse(second.validTo)).toBeGreaterThan(Date.parse(first.validTo));
    expect(second.verify(root.publicKey)).toBe(true);
    expect(String(await served())).toBe(String(root));
  });

  test('is renewed for another host name, under the same authority', async () => {
    const root = await served();
    const renewed = await current({ at: 'https://door.example.org/' });
    expect(renewed.subjectAltName).toBe('DNS:door.example.org');
    expect(renewed.checkIssued(root) && renewed.verify(root.publicKey)).toBe(true);
  });

  test('is renewed under a new authority', async () => {
    await served();
    rmSync(AUTHORITY);
    expect((await current()).verify((await served()).publicKey)).toBe(true);
  });

  test.each(['http://127.0.0.1:8790/', 'https://[::1]/'])('cannot be had for %s', async (at) => {
    await expect(readerWith({ at })).rejects.toMatchObject({
      faults: [{ code: 'reader-needs-host-name', remedy: expect.stringContaining('--url') }],
    });
  });

  test('keeps an authority whose file is damaged, for a backup to mend', async () => {
    writeFileSync(AUTHORITY, 'damaged');
    const answer = await download();
    expect(answer.status).toBe(409);
    expect((await answer.json()).detail).toContain('own-reader-authority.pem');
  });

  test('can be the operator’s, in files, with those above it', async () => {
    const reader = await makeReader('localhost', { issuer: authority });
    writeFileSync(KEY, reader.keyPem);
    writeFileSync(CERTIFICATE, `${reader.pem}\n${authority.pem}\n${reader.keyPem}`.replaceAll('\n', '\r\n'));
    const { chain, request, result } = await ask();
    expect(chain.map(({ raw }) => new Uint8Array(raw))).toEqual([reader.der, authority.der]);
    expect(await (await download()).text()).toBe(chain.join(''));
    await post(request, await formFor(request));
    expect((await result()).status).toBe('verified');
  });

  test('can be the operator’s, in variables of one line', async () => {
    const { pem, keyPem, der } = await makeReader('localhost');
    const [BADGEWRIGHT_READER_KEY, BADGEWRIGHT_READER_CERTIFICATE] = [keyPem, pem].map((text) =>
      text.replaceAll('\n', '\\n'),
    );
    const { chain, key } = await readerWith({
      env: { BADGEWRIGHT_READER_KEY, BADGEWRIGHT_READER_CERTIFICATE },
    });
    expect(new Uint8Array(chain[0].raw)).toEqual(der);
    expect(createPublicKey(key).equals(chain[0].publicKey)).toBe(true);
  });

  const changed = (change) => async () => {
    const reader = await makeReader('localhost');
    return { ...reader, ...(await change(reader)) };
  };
  test.each([
    ['The reader’s key is missing', changed(() => ({ keyPem: undefined }))],
    ['The reader’s certificate is missing', changed(() => ({ pem: undefined }))],
    ['reader-key.pem holds no P-256 private key', changed(({ pem }) => ({ keyPem: pem }))],
    ['reader-key.pem holds no P-256 private key', () => makeReader('localhost', { algorithm: 'ES384' })],
    ['reader-certificate.pem holds no certificate', changed(({ pem }) => ({ pem: pem.slice(0, 200) }))],
    [
      'does not begin with the certificate of the reader’s key',
      changed(async () => ({ pem: (await makeReader('localhost')).pem })),
    ],
    ['does not have localhost among', () => makeReader('reader.example', { name: 'CN=localhost' })],
    ['expired at', () => makeReader('localhost', { notAfter: inDays(-1) })],
    ['not valid before', () => makeReader('localhost', { notBefore: inDays(1) })],
    ['that the next one did not sign', changed(({ pem }) => ({ pem: `${pem}\n${authority.pem}` }))],
  ])('that the operator gave is refused: %s', async (words, make) => {
    const { keyPem, pem } = await make();
    if (keyPem) writeFileSync(KEY, keyPem);
    if (pem) writeFileSync(CERTIFICATE, pem);
    const { status, body } = await start();
    expect(status).toBe(409);
    expect(body).toMatchObject({ code: 'bad-reader', detail: expect.stringContaining(words) });
  });
});
