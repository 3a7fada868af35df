/** Signs test credentials and presentations with other people's libraries and fresh keys. */
import { DataIntegrityProof } from '@digitalbazaar/data-integrity';
import * as Ed25519Multikey from '@digitalbazaar/ed25519-multikey';
import { Ed25519Signature2018 } from '@digitalbazaar/ed25519-signature-2018';
import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { cryptosuite } from '@digitalbazaar/eddsa-rdfc-2022-cryptosuite';
import { CompactSign, exportJWK, generateKeyPair } from 'jose';
import jsigs from 'jsonld-signatures';
import { bundledContext } from '../../plugins/formats/json-ld/contexts.ts';
import { didDocumentUrl } from '../../plugins/formats/did-web.ts';

export const VC1 = 'https://www.w3.org/2018/credentials/v1';
export const VC2 = 'https://www.w3.org/ns/credentials/v2';
export const OB3 = 'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json';

const suites = {
  'eddsa-rdfc-2022': (signer) => new DataIntegrityProof({ signer, cryptosuite }),
  Ed25519Signature2020: (signer) => new Ed25519Signature2020({ signer }),
  Ed25519Signature2018: (signer) => new Ed25519Signature2018({ signer }),
};

function party(id, method, rest) {
  const document = {
    id,
    verificationMethod: [method],
    assertionMethod: [method.id],
    authentication: [method.id],
  };
  const url = id.startsWith('http') ? id : didDocumentUrl(id);
  return { id, keyId: method.id, method, document, url, documents: url ? { [url]: document } : {}, ...rest };
}

/**
 * Someone with an Ed25519 key: a `did:key`, or the `did:web` or https `id` given.
 * Serve its `documents` (its `document` at its `url`) with `fetchFrom`.
 */
export async function newSigner(id, fragment) {
  const pair = await Ed25519Multikey.generate();
  const { publicKeyMultibase } = pair;
  const controller = id ?? `did:key:${publicKeyMultibase}`;
  const keyId = `${controller}#${fragment ?? (id ? 'key-1' : publicKeyMultibase)}`;
  return party(controller, { id: keyId, type: 'Multikey', controller, publicKeyMultibase }, { pair });
}

/** As `newSigner`, for `signJwt`. Without an `id` it is a `did:jwk`. */
export async function newJwtSigner(alg = 'ES256', id) {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  const jwk = await exportJWK(publicKey);
  const controller = id ?? `did:jwk:${Buffer.from(JSON.stringify(jwk)).toString('base64url')}`;
  const method = { id: `${controller}#0`, type: 'JsonWebKey', controller, publicKeyJwk: jwk };
  return party(controller, method, { alg, jwk, privateKey });
}

/**
 * Adds a proof to a copy of any document. With a `challenge` it is for authentication.
 * `proof` holds further members of the proof, and `contexts` those that are not bundled, by address.
 */
export async function sign(document, signer, options = {}) {
  const { suite: name = 'eddsa-rdfc-2022', challenge, domain, proof, contexts = {} } = options;
  const suite = suites[name]({ ...signer.pair.signer(), id: signer.keyId });
  suite.proof = proof;
  const { AssertionProofPurpose, AuthenticationProofPurpose } = jsigs.purposes;
  return jsigs.sign(structuredClone(document), {
    suite,
    purpose: challenge ? new AuthenticationProofPurpose({ challenge, domain }) : new AssertionProofPurpose(),
    documentLoader: async (url) => ({ documentUrl: url, document: contexts[url] ?? bundledContext(url) }),
  });
}

export function signJwt(payload, signer, header = { kid: signer.keyId }) {
  return new CompactSign(Buffer.from(JSON.stringify(payload)))
    .setProtectedHeader({ alg: signer.alg, typ: 'JWT', ...header })
    .sign(signer.privateKey);
}

/** An unsigned Open Badges 3.0 credential. */
export function badgeCredential(issuer, members = {}, subject = {}) {
  return {
    '@context': [VC2, OB3],
    id: 'https://issuer.example/credentials/1',
    type: ['VerifiableCredential', 'OpenBadgeCredential'],
    name: 'First Robot',
    issuer: { id: issuer.id, type: ['Profile'], name: 'Example Robotics Club' },
    validFrom: '2020-01-01T00:00:00Z',
    credentialSubject: {
      id: 'did:example:earner',
      type: ['AchievementSubject'],
      achievement: {
        id: 'https://issuer.example/badges/first-robot',
        type: ['Achievement'],
        name: 'First Robot',
        description: 'Built a robot that follows a line.',
        criteria: { narrative: 'Build one.' },
      },
      ...subject,
    },
    ...members,
  };
}

/** An unsigned presentation. */
export function presentation(holder, verifiableCredential, members = {}) {
  return {
    '@context': [VC2],
    type: ['VerifiablePresentation'],
    holder: holder.id,
    verifiableCredential,
    ...members,
  };
}

/** A `fetch` that answers from an object of JSON documents or texts by address, and notes what was `asked`. */
export function fetchFrom(documents) {
  const asked = [];
  const fetch = async (url) => {
    asked.push(url);
    const found = documents[url];
    if (found === undefined) return new Response('', { status: 404 });
    return typeof found === 'string' ? new Response(found) : Response.json(found);
  };
  return Object.assign(fetch, { asked });
}
