import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { OpenID4VCIClient } from '@sphereon/oid4vci-client';
import { describe, expect, test } from 'vitest';
import { awardsFor, expectNoTrace, expectSoundCopy, offerOf } from './copies.js';
import { makeLearnCard } from './learncard.js';
import { serviceOverHttps } from './support.js';

// Nothing asks this address: the test reads the redirect, as the phone's system would.
const client = { clientId: 'example-wallet', redirectUri: 'org.example.wallet://callback' };
const wallets = [{ clientId: client.clientId, name: 'Example Wallet', redirectUris: [client.redirectUri] }];

const service = await serviceOverHttps({
  files: {
    ...awardsFor('scanned', 'consented', 'presented', 'exchanged', 'sphereon'),
    'content/service.yaml': JSON.stringify({ wallets }),
  },
});

describe('LearnCard', () => {
  async function receive({ invoke }, id) {
    const { offer, txCode } = await offerOf(service, id);
    const { credentials } = await invoke.acceptCredentialOffer(offer, { txCode });
    expect(credentials).toMatchObject([{ format: 'ldp_vc' }]);
    return credentials[0].credential;
  }

  /** Answers a new request with what LearnCard itself finds fitting, and gives the asker's result. */
  async function present({ invoke }, credential) {
    const { body: request } = await service.api('POST', 'presentation-requests', { badge: 'first-robot' });
    const link = request.authorizationRequest;
    const { dcqlSelection } = await invoke.prepareVerifiablePresentation(link, [{ credential }]);
    expect(dcqlSelection.canSatisfy, dcqlSelection.reason).toBe(true);
    const chosen = Object.values(dcqlSelection.matches).map(({ credentialQueryId, candidates }) => ({
      credentialQueryId,
      candidate: candidates[0],
    }));
    const error = await invoke.presentCredentials(link, chosen).then(() => undefined, String);
    return { ...(await service.api('GET', `presentation-requests/${request.id}`)).body, error };
  }

  test('redeems a pre-authorized code, once, and only with its transaction code', async () => {
    const { id, invoke } = await makeLearnCard();
    const { offer, txCode } = await offerOf(service, 'scanned');
    const wrong = txCode.replace(/./, (digit) => (Number(digit) + 1) % 10);
    await expect(invoke.acceptCredentialOffer(offer, { txCode: wrong })).rejects.toThrow(/invalid_grant/);
    const { credentials } = await invoke.acceptCredentialOffer(offer, { txCode });
    await expect(invoke.acceptCredentialOffer(offer, { txCode })).rejects.toThrow(/invalid_grant/);
    await expectSoundCopy(service, credentials[0].credential, { id: 'scanned', did: id.did() });
  });

  test('gets an authorization code with PKCE, once the earner has signed in and consented', async () => {
    const { id, invoke } = await makeLearnCard();
    const { offer } = await offerOf(service, 'consented', 'authorization_code');
    const { authorizationUrl, flowHandle } = await invoke.beginCredentialOfferAuthCode(offer, client);
    expect(new URL(authorizationUrl).searchParams.get('code_challenge_method')).toBe('S256');
    const earner = await service.signIn('consented@example.org');
    expect((await earner.get(authorizationUrl)).text).toContain('Example Wallet');
    const { headers } = await earner.post(authorizationUrl, { answer: 'yes', award: 'consented' });
    const [address, query] = headers.get('location').split('?');
    expect(address).toBe(client.redirectUri);
    const { code, state } = Object.fromEntries(new URLSearchParams(query));
    const { credentials } = await invoke.completeCredentialOfferAuthCode({ flowHandle, code, state });
    await expectSoundCopy(service, credentials[0].credential, { id: 'consented', did: id.did() });
  });

  test('proves a badge with its own copy, but with no other, and not once it is revoked', async () => {
    const [holder, stranger] = [await makeLearnCard(), await makeLearnCard()];
    const copy = await receive(holder, 'presented');
    expect(await present(holder, copy)).toMatchObject({
      error: undefined,
      verified: true,
      badge: { slug: 'first-robot', award: 'presented', holder: holder.id.did() },
    });
    const notOwned = { verified: false, reason: { code: 'not-owned' } };
    expect(await present(stranger, copy)).toMatchObject(notOwned);
    expect(await present(stranger, await (await fetch(copy.id)).json())).toMatchObject(notOwned);
    await expectNoTrace(service, stranger.id.did());

    await expectSoundCopy(service, copy, { id: 'presented', did: holder.id.did() });
    expect(await present(holder, copy)).toMatchObject({ verified: false, reason: { code: 'revoked' } });
  });

  test('signs the presentation of a VC-API exchange', async () => {
    const { id, invoke } = await makeLearnCard();
    const earner = await service.signIn('exchanged@example.org');
    const { text } = await earner.post('me/awards/exchanged/wallet', { wallet: 'vc-api' });
    const link = new URL(/href="(dccrequest:[^"]+)"/.exec(text)[1].replaceAll('&amp;', '&'));
    // These two posts are in LearnCard's app, which is no library.
    const post = async (body) =>
      (
        await fetch(link.searchParams.get('vc_request_url'), {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(body),
        })
      ).json();
    const { challenge, domain } = (await post({})).verifiablePresentationRequest;
    const answer = await post({ verifiablePresentation: await invoke.getDidAuthVp({ challenge, domain }) });
    expect(answer).toHaveProperty('verifiablePresentation');
    const [credential] = answer.verifiablePresentation.verifiableCredential;
    await expectSoundCopy(service, credential, { id: 'exchanged', did: id.did() });
  });
});

test('Sphereon’s client redeems a pre-authorized code', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const did = `did:jwk:${Buffer.from(JSON.stringify(await exportJWK(publicKey))).toString('base64url')}`;
  const { offer, txCode } = await offerOf(service, 'sphereon');
  const sphereon = await OpenID4VCIClient.fromURI({
    uri: offer,
    kid: `${did}#0`,
    alg: 'ES256',
    clientId: client.clientId,
    createAuthorizationRequestURL: false,
  });
  await sphereon.acquireAccessToken({ pin: txCode });
  const [configuration] = sphereon.credentialOffer.credential_offer.credential_configuration_ids;
  const { format, credential_definition: definition } = sphereon.getCredentialsSupported()[configuration];
  const answer = await sphereon.acquireCredentials({
    format,
    credentialTypes: definition.type,
    context: definition['@context'],
    proofCallbacks: {
      signCallback: ({ header, payload }) => new SignJWT(payload).setProtectedHeader(header).sign(privateKey),
    },
  });
  await expectSoundCopy(service, answer.credential, { id: 'sphereon', did });
});
