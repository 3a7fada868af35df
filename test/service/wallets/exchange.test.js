import { toJwk } from '@digitalbazaar/ed25519-multikey';
import { beforeAll, expect, test } from 'vitest';
import { newSigner, sign, VC1, VC2 } from '../../support/credentials.js';
import { filesHolding, listOf } from '../earners/support.js';
import { invitationFor, openSignedService, verdictsOn } from './support.js';

const email = 'ada@example.org';
let running, ada, holder;
let ahead = 0;
const now = () => new Date(Date.now() + ahead);

beforeAll(async () => {
  const files = {
    'content/awards/more.yaml': listOf(
      'first-robot',
      { id: 'taken', email, issued: '2026-05-05' },
      { id: 'moved', email, issued: '2026-05-06' },
    ),
  };
  running = await openSignedService({ files, ledger: true, now });
  [ada, holder] = [await running.signIn(email), await newSigner()];
});

/** The link as a wallet reads it, and the way that it posts. */
async function scan(award) {
  const { link } = await invitationFor(ada, 'vc-api', award);
  const query = Object.fromEntries(new URL(link).searchParams);
  async function post(body) {
    const response = await fetch(query.vc_request_url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: 'https://wallet.example', connection: 'close' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  return { link, ...query, post };
}

const unsigned = (context, id) => ({ '@context': [context], type: ['VerifiablePresentation'], holder: id });
const SUITE_2020 = 'https://w3id.org/security/suites/ed25519-2020/v1';

/** As Learner Credential Wallet signs. */
const bare = (challenge, { signer = holder, id = signer.id, ...options } = {}) =>
  sign({ ...unsigned(VC1, id), '@context': [VC1, SUITE_2020] }, signer, {
    suite: 'Ed25519Signature2020',
    challenge,
    ...options,
  });

/** As LearnCard answers a request. */
const wrapped = async ({ challenge, domain }, signer = holder) => ({
  verifiablePresentation: await sign(unsigned(VC2, signer.id), signer, { challenge, domain }),
});

const outcome = ({ status, body }) => `${status} ${body.code ?? 'ok'}`;

test('Learner Credential Wallet sends a bare presentation without a domain, and gets a bare one, once', async () => {
  const { link, challenge, post, vc_request_url: url, ...query } = await scan();
  expect(link).toMatch(/^dccrequest:\/\/request\?[^?]+$/);
  const { body } = await post(await bare(challenge));
  const [copy] = body.verifiableCredential;
  expect(body.type).toEqual(['VerifiablePresentation']);
  expect(query).toEqual({ issuer: copy.issuer.id, auth_type: 'bearer' });
  expect(copy.credentialSubject.id).toBe(holder.id);
  expect(await verdictsOn(copy, running)).toEqual(['valid', 'accepted']);
  for (const again of [await bare(challenge), {}])
    expect(outcome(await post(again))).toBe('404 spent-wallet-link');

  const secrets = [holder.id, url.split('/').at(-1)];
  expect(filesHolding(running.site, ...secrets)).toEqual([]);
  for (const secret of secrets) expect(running.log.join()).not.toContain(secret);
});

test('LearnCard asks first, answers in a wrapper, and asks once more when it has the badge', async () => {
  const { post } = await scan();
  const request = (await post({})).body.verifiablePresentationRequest;
  expect(request).toMatchObject({
    query: [{ type: 'DIDAuthentication' }],
    domain: new URL(running.url).host,
  });
  const { verifiablePresentation } = (await post(await wrapped(request))).body;
  expect(verifiablePresentation.verifiableCredential[0].credentialSubject.id).toBe(holder.id);
  const last = (await post({})).body.verifiablePresentationRequest;
  for (const again of [await wrapped(last), await wrapped(request), {}])
    expect(outcome(await post(again))).toBe('404 spent-wallet-link');
});

test('a did:jwk will do', async () => {
  const { post, challenge } = await scan();
  const id = `did:jwk:${Buffer.from(JSON.stringify(await toJwk({ keyPair: holder.pair }))).toString('base64url')}`;
  const { body } = await post(await bare(challenge, { signer: { ...holder, id, keyId: `${id}#0` } }));
  expect(body.verifiableCredential[0].credentialSubject.id).toBe(id);
});

test('only the holder’s own signature for this challenge and domain counts', async () => {
  const { post, challenge } = await scan();
  const other = await newSigner();
  const wrong = {
    challenge: await bare((await scan()).challenge),
    domain: await bare(challenge, { domain: 'elsewhere.example' }),
    wrappedDomain: await wrapped({ challenge, domain: 'elsewhere.example' }),
    noDomain: await wrapped({ challenge }),
    signer: await bare(challenge, { signer: other, id: holder.id }),
    altered: { ...(await bare(challenge)), holder: other.id },
    purpose: await bare(undefined),
    unsigned: unsigned(VC2, holder.id),
  };
  for (const [name, body] of Object.entries(wrong))
    expect(outcome(await post(body)), name).toBe('400 holder-unproved');
  expect(outcome(await post(await bare(challenge)))).toBe('200 ok');
});

test('a DID or a context that would have to be fetched is refused unasked, even on the site’s own host', async () => {
  const { post, challenge } = await scan();
  const signer = await newSigner(`${running.siteUrl}wallet.json`);
  const context = `${running.siteUrl}context.json`;
  const withContext = await sign({ ...unsigned(VC2, holder.id), '@context': [VC2, context] }, holder, {
    challenge,
    contexts: { [context]: { '@context': {} } },
  });
  const before = running.host.requests.length;
  expect(outcome(await post(await bare(challenge, { signer })))).toBe('400 unsupported-holder');
  expect(outcome(await post(withContext))).toBe('400 holder-unproved');
  expect(running.host.requests.slice(before)).toEqual([]);
});

test('nonsense is refused, and a link takes ten tries', async () => {
  const { post, challenge } = await scan();
  const nonsense = ['', '{', '[]', 'null', '7', '"x"', { a: 1 }, { type: 7 }];
  for (const body of [
    ...nonsense,
    { verifiablePresentation: null },
    { verifiablePresentation: running.siteUrl },
  ])
    expect(outcome(await post(body))).toBe('400 no-presentation');
  expect(outcome(await post(await bare(challenge)))).toBe('429 too-many');
});

test('of several wallets at once, one gets the badge', async () => {
  const { post, challenge } = await scan();
  const bodies = await Promise.all([1, 2, 3].map(async () => bare(challenge, { signer: await newSigner() })));
  const answers = await Promise.all(bodies.map(post));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404, 404]);
});

test('a link lasts five minutes', async () => {
  const { post, challenge } = await scan();
  ahead += 290_000;
  expect(outcome(await post({}))).toBe('200 ok');
  ahead += 11_000;
  expect(outcome(await post(await bare(challenge)))).toBe('404 spent-wallet-link');
});

test('a link gives nothing once its award is revoked, or is someone else’s', async () => {
  const [taken, moved] = [await scan('taken'), await scan('moved')];
  await running.asColleague('revoke', 'taken');
  expect(outcome(await taken.post(await bare(taken.challenge)))).toBe('409 award-revoked');
  await running.asColleague('edit', 'moved', '--email', 'bo@example.org');
  expect(outcome(await moved.post(await bare(moved.challenge)))).toBe('404 spent-wallet-link');
});

test('a wallet in a browser may ask, and read refusals too', async () => {
  const { post, vc_request_url: url } = await scan();
  const headers = { origin: 'https://wallet.example', 'access-control-request-headers': 'content-type' };
  const preflight = await fetch(url, { method: 'OPTIONS', headers });
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get('access-control-allow-headers')).toMatch(/content-type/i);
  for (const answer of [preflight, await post({}), await post('{')])
    expect(answer.headers.get('access-control-allow-origin')).toBe('*');
});

test('a restart keeps an open link open, and a spent one spent', async () => {
  const [open, spent] = [await scan(), await scan()];
  expect(outcome(await spent.post(await bare(spent.challenge)))).toBe('200 ok');
  await running.close();
  await openSignedService({ world: running.world, now, port: Number(new URL(running.url).port) });
  expect(outcome(await spent.post(await bare(spent.challenge)))).toBe('404 spent-wallet-link');
  expect(outcome(await open.post(await bare(open.challenge)))).toBe('200 ok');
});
