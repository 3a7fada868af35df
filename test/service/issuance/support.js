// A wallet made of fetch and jose, which shares no code with the service.
import { hash, randomBytes } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

export const BACK = 'org.example.pocket://back';
export const settings = (...more) =>
  `wallets:\n  - {clientId: pocket, name: Pocket, redirectUris: ${JSON.stringify([BACK, ...more])}}\n`;

export async function makeHolder(alg = 'EdDSA') {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  const jwk = await exportJWK(publicKey);
  return { alg, jwk, privateKey, did: `did:jwk:${Buffer.from(JSON.stringify(jwk)).toString('base64url')}` };
}

export async function walletAt({ url, api }, now = () => new Date()) {
  const holder = await makeHolder();

  async function post(path, body, headers) {
    const response = await fetch(`${url}wallet/${path}`, { method: 'POST', body, headers });
    const text = await response.text();
    const isJson = response.headers.get('content-type').startsWith('application/json');
    return { status: response.status, headers: response.headers, text, ...(isJson && JSON.parse(text)) };
  }

  async function offer(id = 'ada') {
    const { body } = await api('POST', `awards/${id}/offers`);
    const { grants } = JSON.parse(new URL(body.offer).searchParams.get('credential_offer'));
    const type = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';
    const code = grants[type]['pre-authorized_code'];
    const fields = { grant_type: type, 'pre-authorized_code': code, tx_code: body.txCode };
    return { fields };
  }

  async function issuerState(id) {
    const { body } = await api('POST', `awards/${id}/offers`, { grant: 'authorization_code' });
    const { grants } = JSON.parse(new URL(body.offer).searchParams.get('credential_offer'));
    return grants.authorization_code.issuer_state;
  }

  const redeem = (fields) => post('token', new URLSearchParams(fields));
  const token = async (id) => redeem((await offer(id)).fields);
  const nonce = async () => (await post('nonce')).c_nonce;

  async function proof(claims, header, { alg, did, privateKey } = holder) {
    const iat = Math.floor(now() / 1000);
    return new SignJWT({ aud: new URL(url).origin, iat, nonce: await nonce(), ...claims })
      .setProtectedHeader({ alg, typ: 'openid4vci-proof+jwt', kid: `${did}#0`, ...header })
      .sign(privateKey);
  }

  const send = ({ access_token: bearer }, body, type = 'application/json') =>
    post('credential', typeof body === 'string' ? body : JSON.stringify(body), {
      authorization: `Bearer ${bearer}`,
      'content-type': type,
    });
  const collect = async (granted, jwt, more) =>
    send(granted, {
      credential_configuration_id: 'first-robot',
      proofs: { jwt: [jwt ?? (await proof())] },
      ...more,
    });

  /** An authorization request's `path`, and `fieldsFor` the token request that follows its redirect. */
  function start(more) {
    const verifier = randomBytes(32).toString('base64url');
    const client = { client_id: 'pocket', redirect_uri: more?.redirect_uri ?? BACK };
    const query = new URLSearchParams({
      ...{ response_type: 'code', scope: 'ldp_vc:first-robot', state: 'a b', ...client },
      ...{ code_challenge: hash('sha256', verifier, 'base64url'), code_challenge_method: 'S256', ...more },
    });
    const fieldsFor = (location) => ({
      ...{ grant_type: 'authorization_code', code_verifier: verifier, ...client },
      code: new URL(location).searchParams.get('code'),
    });
    return { path: `wallet/authorize?${query}`, fieldsFor };
  }

  return { holder, post, offer, issuerState, redeem, token, nonce, proof, send, collect, start };
}
