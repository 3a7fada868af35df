// Digital Bazaar's client reads the request and sends the answer. The mDL is the simulated one.
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { oid4vp } from '@digitalbazaar/oid4-client';
import { expect, onTestFinished, test } from 'vitest';
import { makeIaca, makeReader, makeWallet, mdl } from '../support/wallet.js';
import { serviceOverHttps } from './support.js';

const { docType, namespace } = mdl;
const wallet = await makeWallet();
const { api, url, site, traces } = await serviceOverHttps({
  files: { 'content/trust/example.pem': wallet.iaca },
});
const claims = { [namespace]: { given_name: { intentToRetain: true }, age_over_18: {}, age_over_21: {} } };

/** Starts a request, which the client fetches and checks against the one certificate that it trusts. */
async function ask(trusted) {
  const { status, body } = await api('POST', 'presentation-requests', { mdoc: { docType, claims } });
  expect(status).toBe(201);
  const { authorizationRequest } = await oid4vp.authzRequest.get({
    url: body.authorizationRequest,
    getTrustedCertificates: () => [trusted],
  });
  return {
    authorizationRequest,
    result: async () => (await api('GET', `presentation-requests/${body.id}`)).body,
  };
}

/** The client's message, with the claims that the request names. */
async function answerTo(authorizationRequest) {
  const {
    client_id: clientId,
    response_uri: responseUri,
    nonce,
    presentation_definition: definition,
  } = authorizationRequest;
  const [{ id, constraints }] = definition.input_descriptors;
  const requested = { [namespace]: constraints.fields.map(({ path }) => path[0].split("'")[3]) };
  const handover = { clientId, responseUri, mdocGeneratedNonce: randomUUID() };
  const response = await wallet.respond({ session: { kind: 'annex-b', ...handover, nonce }, requested });
  return {
    authorizationRequest,
    vpToken: Buffer.from(response).toString('base64url'),
    vpTokenMediaType: 'application/mdl-vp-token',
    presentationSubmission: {
      id: randomUUID(),
      definition_id: definition.id,
      descriptor_map: [{ id, format: 'mso_mdoc', path: '$' }],
    },
    encryptionOptions: {
      mdl: { handover: { type: 'AnnexBHandover', ...handover, verifierGeneratedNonce: nonce } },
    },
  };
}

test('the client presents an mDL, once, to the service whose certificate it downloaded', async () => {
  const { authorizationRequest, result } = await ask(
    await (await fetch(`${url}wallet/reader-certificate.pem`)).text(),
  );
  const answer = await answerTo(authorizationRequest);
  await oid4vp.authzResponse.send(answer);
  const { verified, mdoc } = await result();
  expect(verified).toBe(true);
  expect(mdoc.claims).toEqual({ [namespace]: { given_name: 'Erika', age_over_18: true } });
  expect(mdoc.claimErrors).toEqual({ [namespace]: { age_over_21: 'notReturned' } });

  await expect(oid4vp.authzResponse.send(answer)).rejects.toThrow('has been answered');
  expect(Object.values(await traces()).join()).not.toContain('Erika');
});

test('the client trusts a reader authority only once the operator gives its certificate', async () => {
  const authority = await makeIaca({ name: 'CN=Example Reader Authority' });
  await expect(ask(authority.pem)).rejects.toThrow('certificate chain is invalid');

  const { pem, keyPem } = await makeReader('localhost', { issuer: authority });
  for (const [name, text] of Object.entries({ key: keyPem, certificate: pem })) {
    const path = site.path(`.badgewright/service/reader-${name}.pem`);
    writeFileSync(path, text);
    onTestFinished(() => rmSync(path));
  }
  const { authorizationRequest, result } = await ask(authority.pem);
  await oid4vp.authzResponse.send(await answerTo(authorizationRequest));
  expect((await result()).verified).toBe(true);
});
