import { readFileSync, renameSync } from 'node:fs';
import {
  resolveOpenid4vpAuthorizationRequest,
  parseOpenid4vpAuthorizationRequest,
} from '@openid4vc/openid4vp';
import { setGlobalConfig } from '@openid4vc/utils';
import { DcqlQuery } from 'dcql';
import { beforeAll, describe, expect, test } from 'vitest';
import { git, pushAll } from '../../server/support/publishing.js';
import { newSigner, sign } from '../../support/credentials.js';
import { documentedApi, gistOf } from '../api/client.js';
import { openSignedService } from '../wallets/support.js';
import { answerTo, BADGE, clock, post, present, requestIn, walletWith } from './support.js';

const time = clock();
let running, expecting, ada;

beforeAll(async () => {
  const files = { 'content/badges/guide.md': '---\nname: Guide\ndescription: Wrote one.\n---\nWrite one.\n' };
  running = await openSignedService({ files, now: time.now });
  ({ expecting } = await documentedApi(running));
  ada = await walletWith(running, 'ada');
});

async function ask(body = {}) {
  const { id, authorizationRequest } = await expecting(201, 'POST', 'presentation-requests', {
    badge: BADGE,
    ...body,
  });
  return {
    id,
    link: authorizationRequest,
    result: () => expecting(200, 'GET', `presentation-requests/${id}`),
  };
}

/** The code of the reason why a request fails, once `answer` has had its link. */
async function failureOf(answer, body) {
  const { link, result } = await ask(body);
  expect((await answer(link)).status).toBe(400);
  const { status, verified, badge, reason } = await result();
  expect({ status, verified, badge }).toEqual({ status: 'failed', verified: false, badge: undefined });
  return reason.code;
}

async function newHolder(email, more) {
  const { id } = await expecting(201, 'POST', 'awards', { badge: BADGE, email, ...more });
  return { id, ...(await walletWith(running, id)) };
}

test('a holder proves a badge, and the asker gets it with their challenge', async () => {
  const { link, result } = await ask({ challenge: 'order-17' });
  expect(await result()).toMatchObject({ status: 'pending', verified: false });
  expect(await present(link, ada)).toEqual({ status: 200, body: {} });
  expect(await result()).toMatchObject({
    status: 'verified',
    verified: true,
    challenge: 'order-17',
    badge: { slug: BADGE, award: 'ada', holder: ada.holder.id, url: `${running.siteUrl}awards/ada/` },
  });
});

describe('the request', () => {
  test('is OpenID4VP 1.0 to a wallet’s library, and its query picks that badge alone', async () => {
    setGlobalConfig({ allowInsecureUrls: true });
    const { params } = parseOpenid4vpAuthorizationRequest({ authorizationRequest: (await ask()).link });
    const resolved = await resolveOpenid4vpAuthorizationRequest({
      authorizationRequestPayload: params,
      responseMode: { type: 'direct_post' },
      callbacks: {},
    });
    expect(resolved.client.prefix).toBe('redirect_uri');
    // The library names the newest version that the request fits.
    expect(resolved.version).toBeGreaterThanOrEqual(100);
    const type = ['https://purl.imsglobal.org/spec/vc/ob/vocab.html#OpenBadgeCredential'];
    const held = [
      { credential_format: 'ldp_vc', type, claims: ada.credential, cryptographic_holder_binding: true },
    ];
    const queries = [
      resolved.dcql.query,
      JSON.parse(requestIn((await ask({ badge: 'guide' })).link).dcql_query),
    ];
    expect(queries.map((each) => DcqlQuery.query(DcqlQuery.parse(each), held).can_be_satisfied)).toEqual([
      true,
      false,
    ]);
  });

  test('names the proof type that makes LearnCard sign for authentication', async () => {
    const { vp_formats_supported: formats } = JSON.parse(requestIn((await ask()).link).client_metadata);
    expect(formats.ldp_vp.proof_type_values).toContain('DataIntegrityProof');
  });

  test('can open a wallet at its own endpoint', async () => {
    const { link } = await ask({ authorizationEndpoint: 'https://wallet.example/open?from=a' });
    expect(link).toMatch(/^https:\/\/wallet\.example\/open\?from=a&response_type=vp_token&/);
  });

  test.for([
    [422, {}, 'missing-field /badge'],
    [404, { badge: 'nothing' }, 'unknown-badge /badge'],
    [422, { badge: BADGE, mdoc: { docType: 'a', claims: { a: { b: {} } } } }, 'bad-value /badge'],
    [422, { mdoc: { docType: 'a', claims: {} } }, 'bad-value /mdoc/claims'],
    [422, { badge: BADGE, authorizationEndpoint: 'javascript://x' }, 'bad-value /authorizationEndpoint'],
    [422, { badge: BADGE, redirectUri: 'door://back' }, 'unknown-application /application'],
  ])('is refused with %i for %j', async ([status, body, gist]) => {
    expect(gistOf(await expecting(status, 'POST', 'presentation-requests', body))).toEqual([gist]);
  });
});

describe('an answer fails', () => {
  test('for another nonce', async () => {
    expect(await failureOf((link) => present(link, ada, { challenge: 'another' }))).toBe('mismatch');
  });

  test('for the client id without its prefix', async () => {
    const bare = (link) => present(link, ada, { domain: requestIn(link).response_uri });
    expect(await failureOf(bare)).toBe('mismatch');
  });

  test('with another state', async () => {
    const answer = async (link) => post(link, { ...(await answerTo(link, ada)), state: 'another' });
    expect(await failureOf(answer)).toBe('mismatch');
  });

  test('that was made for an earlier request', async () => {
    const earlier = await answerTo((await ask()).link, ada);
    expect(await failureOf((link) => post(link, { ...earlier, state: requestIn(link).state }))).toBe(
      'mismatch',
    );
  });

  test('that is signed for assertionMethod', async () => {
    const answer = (link) => {
      const { nonce: challenge, client_id: domain } = requestIn(link);
      return present(link, ada, { challenge: undefined, proof: { challenge, domain } });
    };
    expect(await failureOf(answer)).toBe('undetermined');
  });

  test('with the public credential', async () => {
    const credential = await (await fetch(`${running.siteUrl}awards/ada/credential.json`)).json();
    expect(await failureOf((link) => present(link, { ...ada, credential }))).toBe('not-owned');
  });

  test('with another holder’s copy', async () => {
    const holder = await newSigner();
    expect(await failureOf((link) => present(link, { ...ada, holder }))).toBe('not-owned');
  });

  test('with a copy whose subject was rewritten', async () => {
    const [holder, credential] = [await newSigner(), structuredClone(ada.credential)];
    credential.credentialSubject.id = holder.id;
    expect(await failureOf((link) => present(link, { holder, credential }))).toBe('invalid');
  });

  test('with the same badge from another issuer, on the same host too', async () => {
    const { issuer, ...rest } = ada.credential;
    for (const forger of [await newSigner(), await newSigner(`${issuer.id}:students`)]) {
      const copy = JSON.stringify({ ...rest, issuer: { ...issuer, id: forger.id }, proof: undefined });
      const credential = await sign(JSON.parse(copy), forger);
      expect(await failureOf((link) => present(link, { ...ada, credential }))).toBe('other-issuer');
    }
  });

  test('with another of our badges', async () => {
    const { link, result } = await ask({ badge: 'guide' });
    await present(link, ada);
    expect((await result()).reason).toEqual({
      code: 'other-credential',
      detail: 'The credential is not of the badge that was asked for.',
    });
  });

  test.for(['{', '[]', '{"badge":[]}', '{"badge":["a.b.c"]}', '{"badge":[{}]}', '{"other":[{}]}'])(
    'with the token %s',
    async (token) => {
      const answer = (link) => post(link, { state: requestIn(link).state, vp_token: token });
      expect(await failureOf(answer)).toBe('malformed');
    },
  );

  test('while the site’s documents cannot be had', async () => {
    const { folder } = running.host;
    running.host.folder = running.site.path('content');
    const code = await failureOf((link) => present(link, ada)).finally(() => (running.host.folder = folder));
    expect(code).toBe('undetermined');
  });

  test('while the remote cannot be seen', async () => {
    const { root } = running.remote;
    const answer = (link) => {
      renameSync(root, `${root}-away`);
      return present(link, ada).finally(() => renameSync(`${root}-away`, root));
    };
    expect(await failureOf(answer)).toBe('undetermined');
  });
});

describe('before any deploy, the content decides', () => {
  test.for([
    ['revoke', 'revoked'],
    ['suspend', 'suspended'],
  ])('after a colleague’s %s', async ([command, code]) => {
    const wallet = await newHolder(`${command}@example.org`);
    const answer = async (link) => {
      await running.asColleague(command, wallet.id);
      return present(link, wallet);
    };
    expect(await failureOf(answer)).toBe(code);
  });

  test('after an expiry is brought forward, and after an erasure', async () => {
    const wallet = await newHolder('late@example.org', { issued: '2020-01-01' });
    await expecting(200, 'PATCH', `awards/${wallet.id}`, { expires: '2021-01-01' });
    expect(await failureOf((link) => present(link, wallet))).toBe('expired');
    await running.api('DELETE', `awards/${wallet.id}`);
    expect(await failureOf((link) => present(link, wallet))).toBe('revoked');
  });
});

test('a wallet’s own error ends the request as refused', async () => {
  const { link, result } = await ask();
  expect((await post(link, { error: 'access_denied', error_description: 'Ada says no' })).status).toBe(200);
  expect((await present(link, ada)).status).toBe(400);
  expect(await result()).toMatchObject({
    status: 'refused',
    reason: { code: 'declined', detail: 'access_denied' },
  });
});

test('of answers that come at once one counts, and a replay changes nothing', async () => {
  const { link, result } = await ask();
  const fields = await answerTo(link, ada);
  const answers = await Promise.all([1, 2, 3].map(() => post(link, fields)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
  for (const again of [fields, { error: 'access_denied' }])
    expect((await post(link, again)).status).toBe(400);
  expect((await result()).status).toBe('verified');
});

test('nothing in the QR code reads the result', async () => {
  const { id, link } = await ask();
  await present(link, ada);
  expect(link).not.toContain(id);
  const { response_uri: uri, state, nonce } = requestIn(link);
  for (const guess of [uri.split('/').at(-1), state, nonce])
    await expecting(404, 'GET', `presentation-requests/${guess}`);
});

test('a QR code lasts three minutes, and a result five', async () => {
  const [late, answered] = [await ask(), await ask()];
  await present(answered.link, ada);
  time.pass(3);
  expect((await present(late.link, ada)).status).toBe(400);
  expect(await late.result()).toMatchObject({ status: 'expired', verified: false });
  expect((await answered.result()).status).toBe('verified');
  time.pass(2);
  await expecting(404, 'GET', `presentation-requests/${answered.id}`);
});

test('no request or result reaches the log, the disk or git, even with an idempotency key', async () => {
  const start = () =>
    running.api('POST', 'presentation-requests', { badge: BADGE }, { 'idempotency-key': 'k' });
  const [{ body }, again] = [await start(), await start()];
  expect(again.body.id).not.toBe(body.id);
  expect((await present(body.authorizationRequest, ada)).status).toBe(200);
  const kept = running.site.files('.badgewright').map((file) => running.site.path(`.badgewright/${file}`));
  const written = [
    ...kept.map((file) => readFileSync(file, 'latin1')),
    git(running.remote, 'log', '-p'),
    ...running.log,
  ];
  const { nonce, response_uri: uri } = requestIn(body.authorizationRequest);
  for (const secret of [ada.holder.id, body.id, nonce, uri.split('/').at(-1)])
    expect(
      written.some((text) => text.includes(secret)),
      secret,
    ).toBe(false);
});

test('a key that is marked as compromised counts no longer, before any deploy', async () => {
  const clone = running.colleague();
  const { status, output } = await clone.call(['keys', 'rotate', '--compromised'], { env: running.keyEnv });
  expect(status, output).toBe(0);
  const answer = async (link) => {
    pushAll(clone);
    return present(link, ada);
  };
  expect(await failureOf(answer)).toBe('invalid');
});

test('after a restart, no earlier request can be answered', async () => {
  const { link } = await ask();
  const fields = await answerTo(link, ada);
  await running.close();
  await openSignedService({ world: running.world, port: Number(new URL(running.url).port) });
  expect(await post(link, fields)).toMatchObject({
    status: 400,
    body: { error_description: expect.stringContaining('unknown') },
  });
});
