import { compactDecrypt, CompactEncrypt, exportJWK, generateKeyPair, importJWK } from 'jose';
import { renameSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { toMultibase } from '../../../plugins/formats/multikey.ts';
import { openPage } from '../../support/browser.js';
import { startHost } from '../../support/server.js';
import { makeSite } from '../../support/site.js';
import { expectSoundPage } from '../../support/studio.js';
import { openSignedService } from '../wallets/support.js';
import { BACK, makeHolder, settings, walletAt } from './support.js';

let running, wallet, ada, webWallet;
let ahead = 0;
const now = () => new Date(Date.now() + ahead * 60_000);

beforeAll(async () => {
  webWallet = await startHost();
  const others = ['bo', 'cy', 'di'].map((id) => `  - {id: ${id}, email: ${id}@example.org}\n`).join('');
  const files = {
    'content/service.yaml': settings(`${webWallet.url}back`),
    'content/awards/more.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${others}`,
    'content/badges/guide.md': '---\nname: Guide\ndescription: Wrote a guide.\n---\nWrite one.\n',
    'content/badges/guide.fr.md': '---\nname: Manuel\ndescription: A écrit un manuel.\n---\nEn écrire un.\n',
  };
  running = await openSignedService({ files, now });
  [wallet, ada] = [await walletAt(running, now), await running.signIn('ada@example.org')];
});

const gist = ({ status, error }) => (error ? `${status} ${error}` : status);
const expectAnswer = async (answer, expected) => expect(gist(await answer)).toBe(expected);
const sentBack = ({ headers }) => Object.fromEntries(new URL(headers.get('location')).searchParams);

async function consented(more) {
  const { path, fieldsFor } = wallet.start(more);
  return fieldsFor((await ada.post(path, { answer: 'yes', award: 'ada' })).headers.get('location'));
}

test('the metadata has each badge in its languages, and a browser may read it', async () => {
  const response = await fetch(`${running.url}.well-known/openid-credential-issuer`);
  expect(response.headers.get('access-control-allow-origin')).toBe('*');
  const { display } = (await response.json()).credential_configurations_supported.guide.credential_metadata;
  expect(display).toMatchObject([
    { name: 'Guide' },
    { name: 'Manuel', locale: 'fr', description: 'A écrit un manuel.' },
  ]);
  expect((await fetch(display[0].logo.uri)).headers.get('content-type')).toBe('image/png');
  const headers = { origin: 'https://example.org', 'access-control-request-headers': 'authorization' };
  const preflight = await fetch(`${running.url}wallet/credential`, { method: 'OPTIONS', headers });
  expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization');
  const large = await wallet.post('token', 'x'.repeat(20_000));
  expect([gist(large), large.headers.get('cache-control')]).toEqual(['413 invalid_request', 'no-store']);
});

test('check reports a bad redirect address and a client id that comes twice', async () => {
  for (const [yaml, code] of [
    [settings('http://example.org/back'), /http:\/\/example.org\/back/],
    [settings() + settings().replace('wallets:\n', ''), /Two wallets/],
  ])
    expect((await makeSite({ 'content/service.yaml': yaml }).call(['check'])).output).toMatch(code);
});

describe('a pre-authorized code', () => {
  test('needs its transaction code, and is void after five wrong ones', async () => {
    for (const [tries, expected] of [
      [4, 200],
      [5, '400 invalid_grant'],
    ]) {
      const { fields } = await wallet.offer();
      await expectAnswer(wallet.redeem({ ...fields, tx_code: '' }), '400 invalid_request');
      for (let n = 0; n < tries; n++)
        await expectAnswer(wallet.redeem({ ...fields, tx_code: '1' }), '400 invalid_grant');
      await expectAnswer(wallet.redeem(fields), expected);
    }
  });

  test('works once, also for two at once, and a second use ends its token', async () => {
    const { fields } = await wallet.offer();
    const answers = await Promise.all([wallet.redeem(fields), wallet.redeem(fields)]);
    expect(answers.map(gist).sort()).toEqual([200, '400 invalid_grant']);
    await expectAnswer(wallet.collect(answers.find(({ error }) => !error)), '401 invalid_token');
  });
});

describe('the token endpoint', () => {
  test.for(['client_id', 'redirect_uri', 'code_verifier'])(
    'spends a code that comes with another %s, or none',
    async (name) => {
      for (const value of [`${BACK}/other`, '']) {
        const fields = await consented();
        await expectAnswer(wallet.redeem({ ...fields, [name]: value }), '400 invalid_grant');
        await expectAnswer(wallet.redeem(fields), '400 invalid_grant');
      }
    },
  );

  test('answers MATTR’s request with a bearer token of 900 seconds, which a second use ends', async () => {
    const fields = await consented();
    const granted = await wallet.redeem(fields);
    expect(granted).toMatchObject({ token_type: 'Bearer', expires_in: 900, scope: 'ldp_vc:first-robot' });
    await expectAnswer(wallet.redeem(fields), '400 invalid_grant');
    await expectAnswer(wallet.collect(granted), '401 invalid_token');
  });
});

describe('the authorization page', () => {
  test.for([{ client_id: 'other' }, { redirect_uri: `${BACK}/` }, { redirect_uri: '' }])(
    'redirects nowhere for %o',
    async (more) => {
      const { status, headers } = await ada.request(wallet.start(more).path);
      expect([status, headers.get('location')]).toEqual([400, null]);
    },
  );

  test.for([
    [{ code_challenge_method: 'plain' }, 'invalid_request'],
    [{ code_challenge: '' }, 'invalid_request'],
    [{ response_type: 'token' }, 'unsupported_response_type'],
    [{ scope: 'openid' }, 'invalid_scope'],
    [{ authorization_details: '[1]' }, 'invalid_authorization_details'],
  ])('tells the wallet of %o', async ([more, error]) => {
    expect(sentBack(await ada.request(wallet.start(more).path))).toMatchObject({ error, state: 'a b' });
  });

  test('names wallet and badge, cannot be framed, and takes no for an answer', async () => {
    const { path } = wallet.start();
    const { text, headers } = await ada.get(path);
    expect(text).toMatch(/Add this badge to Pocket\?[^]*First Robot/);
    expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
    expect(sentBack(await ada.post(path, { answer: 'no', award: 'ada' })).error).toBe('access_denied');
  });

  test('takes issuer_state for no proof of who is there', async () => {
    const { path } = wallet.start({ scope: '', issuer_state: await wallet.issuerState('bo') });
    expect((await ada.get(path)).text).toContain('There is nothing to add');
    for (const [visitor, award] of [
      [running.visitor(), 'bo'],
      [ada, 'bo'],
      [ada, 'ada'],
    ])
      expect((await visitor.post(path, { answer: 'yes', award })).headers.get('location')).toBeNull();
  });

  test('answers an address with an award and one without alike', async () => {
    const { path } = wallet.start();
    const pageFor = async (email) =>
      (await running.visitor().post(path, { email })).text.replaceAll(email, '');
    expect(await pageFor('cy@example.org')).toBe(await pageFor('nobody@example.org'));
    const [link] = [await running.nextLink('cy@example.org'), await running.nextLink('nobody@example.org')];
    const answer = () => running.visitor().post(link, { answer: 'yes', award: 'cy' });
    expect([(await answer()).status, (await answer()).status]).toEqual([303, 410]);
  });

  test('leads through the mailed link and the wallet’s own redirect, in Chromium', async () => {
    const home = await startHost();
    home.routes['/home'] = (_, response) => response.end('In the wallet');
    let back;
    webWallet.routes['/back'] = (request, response) => {
      back = new URL(request.url, webWallet.url);
      response.writeHead(302, { location: `${home.url}home` }).end();
    };
    const { path, fieldsFor } = wallet.start({ redirect_uri: `${webWallet.url}back` });
    const page = await openPage(running.url + path);
    await expectSoundPage(page, 'wallet-address');
    await page.fill('#email', 'bo@example.org');
    await page.keyboard.press('Enter');
    await page.getByText('Check your email').waitFor();
    await expectSoundPage(page, 'wallet-sent');
    const other = await openPage(await running.nextLink('bo@example.org'));
    await expectSoundPage(other, 'wallet-consent');
    await other.getByRole('button', { name: 'Add to my wallet' }).click();
    await other.waitForURL(`${home.url}home`);
    expect(
      (await wallet.collect(await wallet.redeem(fieldsFor(back)))).credentials[0].credential.id,
    ).toContain('/bo/');
  });
});

describe('a key proof', () => {
  test('is refused for its nonce, age, audience, type or key, and the token survives', async () => {
    const [granted, seconds, { did }] = [await wallet.token(), Math.floor(now() / 1000), await makeHolder()];
    const forged = (await wallet.nonce()).replace(/^\d/, '9');
    await expectAnswer(wallet.collect(granted, await wallet.proof({ nonce: forged })), '400 invalid_nonce');
    for (const [claims, header] of [
      [{ nonce: undefined }],
      [{ iat: seconds - 400 }],
      [{ iat: seconds + 400 }],
      [{ aud: 'https://example.org' }],
      [{}, { typ: 'JWT' }],
      [{}, { kid: 'did:web:localhost#0' }],
      [{}, { kid: `${did}#0` }],
    ])
      await expectAnswer(wallet.collect(granted, await wallet.proof(claims, header)), '400 invalid_proof');
    await expectAnswer(wallet.collect(granted, '', { proofs: undefined }), '400 invalid_proof');
    await expectAnswer(wallet.collect(granted), 200);
  });

  test('binds the copy to a did:key, or to the did:jwk of a jwk', async () => {
    const [key, p256] = [toMultibase(wallet.holder.jwk), await makeHolder('ES256')];
    const subjectOf = async (...given) =>
      (await wallet.collect(await wallet.token(), await wallet.proof({}, ...given))).credentials[0].credential
        .credentialSubject.id;
    expect(await subjectOf({ kid: `did:key:${key}#${key}` })).toBe(`did:key:${key}`);
    const did = await subjectOf({ kid: undefined, jwk: p256.jwk }, p256);
    expect(JSON.parse(Buffer.from(did.replace('did:jwk:', ''), 'base64url'))).toEqual(p256.jwk);
  });

  test('and a token each work once, also for two at once', async () => {
    const [one, two, three, jwt] = [
      await wallet.token(),
      await wallet.token(),
      await wallet.token(),
      await wallet.proof(),
    ];
    const both = async (...calls) => (await Promise.all(calls)).map(gist).sort();
    expect(await both(wallet.collect(one, jwt), wallet.collect(two, jwt))).toEqual([
      200,
      '400 invalid_nonce',
    ]);
    expect(await both(wallet.collect(three), wallet.collect(three))).toEqual([200, '401 invalid_token']);
  });
});

describe('a request', () => {
  test('by authorization_details gets an identifier, and only its own award', async () => {
    const details = JSON.stringify([
      { type: 'openid_credential', credential_configuration_id: 'first-robot' },
    ]);
    const granted = await wallet.redeem(await consented({ scope: '', authorization_details: details }));
    const by = (id) =>
      wallet.collect(granted, undefined, {
        credential_configuration_id: undefined,
        credential_identifier: id,
      });
    await expectAnswer(by('bo'), '400 unknown_credential_identifier');
    await expectAnswer(
      wallet.collect(granted, undefined, { credential_configuration_id: 'guide' }),
      '403 insufficient_scope',
    );
    const answer = await by(granted.authorization_details[0].credential_identifiers[0]);
    expect([answer.credential, answer.credentials[0].credential.credentialSubject.id]).toEqual([
      undefined,
      wallet.holder.did,
    ]);
  });

  test('as MATTR’s, with format and one proof, gets credential and format, encrypted if it asks', async () => {
    const { publicKey, privateKey } = await generateKeyPair('RSA-OAEP-256');
    const encryption = { jwk: await exportJWK(publicKey), alg: 'RSA-OAEP-256', enc: 'A256GCM' };
    const granted = await wallet.token();
    const proof = { proof_type: 'jwt', jwt: await wallet.proof({ nonce: granted.c_nonce }) };
    const ask = (more) =>
      wallet.send(granted, {
        format: 'ldp_vc',
        credential_definition: { type: ['OpenBadgeCredential'] },
        proof,
        ...more,
      });
    await expectAnswer(ask({ format: 'other' }), '400 unsupported_credential_format');
    await expectAnswer(
      ask({ credential_definition: { type: ['Other'] } }),
      '400 unsupported_credential_type',
    );
    await expectAnswer(
      ask({ credential_response_encryption: { ...encryption, jwk: { kty: 'RSA' } } }),
      '400 invalid_encryption_parameters',
    );
    const { plaintext } = await compactDecrypt(
      (await ask({ credential_response_encryption: encryption })).text,
      privateKey,
    );
    expect(JSON.parse(Buffer.from(plaintext))).toEqual({
      format: 'ldp_vc',
      credential: expect.objectContaining({ proof: expect.anything() }),
    });
  });

  test('of 1.0 is encrypted both ways', async () => {
    const metadata = await (await fetch(`${running.url}.well-known/openid-credential-issuer`)).json();
    const [theirs] = metadata.credential_request_encryption.jwks.keys;
    const { publicKey, privateKey } = await generateKeyPair('ECDH-ES');
    const body = {
      credential_configuration_id: 'first-robot',
      proofs: { jwt: [await wallet.proof()] },
      credential_response_encryption: {
        jwk: { ...(await exportJWK(publicKey)), alg: 'ECDH-ES' },
        enc: 'A128GCM',
      },
    };
    const jwe = await new CompactEncrypt(Buffer.from(JSON.stringify(body)))
      .setProtectedHeader({ alg: theirs.alg, kid: theirs.kid, enc: 'A128GCM' })
      .encrypt(await importJWK(theirs));
    const { text } = await wallet.send(await wallet.token(), jwe, 'application/jwt');
    expect(
      JSON.parse(Buffer.from((await compactDecrypt(text, privateKey)).plaintext)).credentials,
    ).toHaveLength(1);
  });
});

test('a revoked award is neither offered nor issued, and an erased one loses its offers and tokens', async () => {
  const [revoked, erased, { fields }] = [
    await wallet.token('cy'),
    await wallet.token('di'),
    await wallet.offer('di'),
  ];
  await running.api('PUT', 'awards/cy/revocation');
  await running.api('DELETE', 'awards/di');
  expect((await running.api('POST', 'awards/cy/offers')).status).toBe(409);
  await expectAnswer(wallet.collect(revoked), '400 credential_request_denied');
  await expectAnswer(wallet.collect(erased), '401 invalid_token');
  await expectAnswer(wallet.redeem(fields), '400 invalid_grant');
});

test('a token survives a 503', async () => {
  const [granted, { root }] = [await wallet.token(), running.remote];
  renameSync(root, `${root}-away`);
  const answer = await wallet.collect(granted).finally(() => renameSync(`${root}-away`, root));
  expect(gist(answer)).toBe('503 temporarily_unavailable');
  await expect
    .poll(async () => gist(await wallet.collect(granted)), { timeout: 60_000, interval: 500 })
    .toBe(200);
});

test('what is spent stays spent across a restart, and the rest works until its time is up', async () => {
  const [used, kept, late, jwt] = [
    await wallet.token(),
    await wallet.token(),
    await wallet.token(),
    await wallet.proof(),
  ];
  const [nonce, old, code, { fields }] = [
    await wallet.nonce(),
    await wallet.nonce(),
    await consented(),
    await wallet.offer(),
  ];
  await expectAnswer(wallet.collect(used, jwt), 200);
  await running.close();
  running = await openSignedService({ world: running.world, now, port: Number(new URL(running.url).port) });
  await expect.poll(() => wallet.nonce()).toBeDefined();
  await expectAnswer(wallet.collect(used), '401 invalid_token');
  await expectAnswer(wallet.collect(kept, jwt), '400 invalid_nonce');
  await expectAnswer(wallet.collect(kept, await wallet.proof({ nonce })), 200);
  ahead = 6;
  await expectAnswer(wallet.collect(late, await wallet.proof({ nonce: old })), '400 invalid_nonce');
  await expectAnswer(wallet.redeem(code), '400 invalid_grant');
  ahead = 16;
  await expectAnswer(wallet.collect(late), '401 invalid_token');
  await expectAnswer(wallet.redeem(fields), '400 invalid_grant');
});
