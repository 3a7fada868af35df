/** The public mDoc samples as plain data, so that Node and a browser can be held to the same results. */
import { collection } from './vectors.js';

export const files = collection('credentials');

const sessions = {
  'dcapi-draft24': ({ origin, clientId, nonce }) => ({ kind: 'dc-api-draft', origin, clientId, nonce }),
  '18013-7-annex-b': ({ clientId, responseUri, verifierGeneratedNonce: nonce, mdocGeneratedNonce }) => ({
    kind: 'annex-b',
    clientId,
    responseUri,
    nonce,
    mdocGeneratedNonce,
  }),
  'oid4vp-1.0': ({ clientId, responseUri, nonce, jwkThumbprintHex }) => ({
    kind: 'openid4vp',
    clientId,
    responseUri,
    nonce,
    jwkThumbprint: [...Buffer.from(jwkThumbprintHex, 'hex')],
  }),
};

export const iacaFile = 'mattr/iaca-montcliff.pem';

function casesOf(row) {
  const [file, verdict, now] = Object.values(row);
  const beside = (name) => file.replace(/[^/]+$/, name);
  const details = files.json(beside('session.json'));
  const session = sessions[details.handover](details);
  const trust = [files.text(beside('trusted.pem'))];
  const input = files.text(file).trim();
  return [
    [file, verdict, { trust, mdoc: { session } }],
    [`${file}, wrong nonce`, 'invalid', { trust, mdoc: { session: { ...session, nonce: 'another' } } }],
    [`${file}, no session`, 'valid', { trust }],
    [`${file}, no IACA`, 'undetermined', { mdoc: { session } }],
    [`${file}, another IACA`, 'undetermined', { trust: [files.text(iacaFile)], mdoc: { session } }],
    [`${file}, years later`, 'expired', { trust, mdoc: { session } }, '2040-01-01T00:00:00Z'],
  ].map(([name, verdict, options, at = now]) => ({ name, input, now: at, options, expected: { verdict } }));
}

/** `input` is hex. The only bytes in `options` are `mdoc.session.jwkThumbprint`, written as an array. */
export const cases = files.rows.filter(({ file }) => file.startsWith('owf-mdoc/')).flatMap(casesOf);
