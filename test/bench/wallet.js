// A wallet's whole issuance by a pre-authorized code, against one `vc.issue` of the credential that it got.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { generateKeyPairSync, sign } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { loadPrivateKeys } from '../../dist/content/keys/index.js';
import { readCatalog } from '../../dist/issuing/index.js';
import { openWorkspace } from '../../dist/storage/index.js';
import { plainIssuer } from '../support/plain-issue.js';
import { generateSite } from './generate.js';
import { median, time } from './measure.js';
import { env, git, withService } from './service.js';

const [AWARDS, WARM_UP, RUNS] = [1000, 50, 101];
const PRE_AUTHORIZED = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';
const API_TOKEN = 'an-example-token-for-the-bench';

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const bearer = (token) => ({ authorization: `Bearer ${token}`, 'content-type': 'application/json' });

/** With a body, it posts. Not `fetch`, whose own work would be a large part of the measure. */
const ask = (agent, url, body, headers) =>
  new Promise((resolve, reject) => {
    request(url, { agent, method: body === undefined ? 'GET' : 'POST', headers }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      response.on('end', () => {
        if (response.statusCode < 300) resolve(JSON.parse(text));
        else reject(new Error(`${url} answered ${response.statusCode}: ${text}`));
      });
    })
      .on('error', reject)
      .end(body);
  });

/** A new wallet, with no connection or metadata from before. */
async function redeem({ offer, txCode }, { did, privateKey }) {
  const agent = new Agent({ keepAlive: true });
  const offered = JSON.parse(new URL(offer).searchParams.get('credential_offer'));
  const origin = offered.credential_issuer;
  const issuer = await ask(agent, `${origin}/.well-known/openid-credential-issuer`);
  const server = await ask(agent, `${origin}/.well-known/oauth-authorization-server`);
  const form = new URLSearchParams({
    grant_type: PRE_AUTHORIZED,
    'pre-authorized_code': offered.grants[PRE_AUTHORIZED]['pre-authorized_code'],
    tx_code: txCode,
  });
  const token = await ask(agent, server.token_endpoint, String(form), {
    'content-type': 'application/x-www-form-urlencoded',
  });
  const { c_nonce: nonce } = await ask(agent, issuer.nonce_endpoint, '');
  const signed = [
    { typ: 'openid4vci-proof+jwt', alg: 'EdDSA', kid: `${did}#0` },
    { aud: origin, iat: Math.floor(Date.now() / 1000), nonce },
  ]
    .map(encoded)
    .join('.');
  const body = JSON.stringify({
    credential_configuration_id: offered.credential_configuration_ids[0],
    proofs: { jwt: [`${signed}.${sign(null, Buffer.from(signed), privateKey).toString('base64url')}`] },
  });
  const { credentials } = await ask(agent, issuer.credential_endpoint, body, bearer(token.access_token));
  agent.destroy();
  return credentials[0].credential;
}

async function timed(work) {
  const start = performance.now();
  return { value: await work(), seconds: (performance.now() - start) / 1000 };
}

async function timeIssuances(url, ids, issue) {
  const runs = [];
  for (const id of ids) {
    const { publicKey, privateKey } = generateKeyPairSync('ed25519');
    const did = `did:jwk:${encoded(publicKey.export({ format: 'jwk' }))}`;
    const offer = await ask(false, `${url}api/awards/${id}/offers`, '{}', bearer(API_TOKEN));
    const ours = await timed(() => redeem(offer, { did, privateKey }));

    const { proof, ...unsigned } = ours.value;
    // The first after a pause is slower, and the baseline is a warm one.
    await issue({ ...unsigned });
    const plain = await timed(() => issue({ ...unsigned }));
    strictEqual(unsigned.credentialSubject.id, did);
    strictEqual(unsigned.id.split('/').at(-2), id);
    // Ed25519 is deterministic, so a sound proof is the one that the library makes.
    deepStrictEqual(proof, [plain.value.proof]);
    runs.push([ours.seconds, plain.seconds]);
  }
  const [ours, plain] = [0, 1].map((side) => median(runs.slice(WARM_UP).map((run) => run[side])));
  return { ours, plain };
}

export async function wallet(bench) {
  const [cwd, remote] = ['wallet', 'wallet-remote'].map(bench.folder);
  const command = (...args) => time(process.execPath, [bench.badgewright, ...args], { cwd, env }).stdout;
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  await generateSite(cwd, AWARDS);
  appendFileSync(join(cwd, '.gitignore'), '_site/\n');
  for (const args of [['keys', 'new'], ['build'], ['seal']]) command(...args);
  git(remote, 'init', '--bare');
  git(cwd, 'init');
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-m', 'Start');
  git(cwd, 'remote', 'add', 'origin', remote);
  git(cwd, 'push', '-u', 'origin', 'HEAD');

  const ids = JSON.parse(command('list', '--json'))
    .slice(0, WARM_UP + RUNS)
    .map(({ id }) => id);
  const [{ verificationMethod }] = JSON.parse(read(`_site/awards/${ids[0]}/credential.json`)).proof;
  const { site } = await readCatalog(openWorkspace({ root: cwd }));
  const { privateKey } = loadPrivateKeys(cwd, site.keys, {}).get('ed25519');
  const issue = await plainIssuer(privateKey, verificationMethod);
  const { ours, plain } = await withService(bench.badgewright, cwd, (url) => timeIssuances(url, ids, issue), {
    BADGEWRIGHT_API_TOKEN: API_TOKEN,
  });
  bench.report(`A wallet's issuance, ${AWARDS} awards`, ours, 'one vc.issue', plain, 10);
}
