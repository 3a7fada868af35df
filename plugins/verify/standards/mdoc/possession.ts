/** mdoc authentication (ISO/IEC 18013-5, 9.1.3): did the device that it was issued to answer this very request? */
import { concatBytes, equalBytes } from '@noble/curves/utils.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { encode, Tagged } from 'cborg';
import { coseAlgorithm, macBytes, signedBytes } from '../../../formats/cbor/cose.ts';
import { decodeCbor } from '../../../formats/cbor/decode.ts';
import type { FindingArguments } from '../../finding.ts';
import type { Session, VerifyOptions } from '../../session.ts';
import type { DeviceSigned, Document } from './document.ts';
import { algorithms, keyOfCose, sharedSecret, signatureFits } from './keys.ts';
import type { MdocSession } from './options.ts';

/** Returns whether possession was shown. */
export function checkPossession(document: Document, session: Session): boolean {
  const { challenge, domain } = session.options;
  const exchange = exchangeOf(session.options);
  if (!exchange) {
    if (challenge === undefined && domain === undefined) {
      session.skip('possession', 'mdoc.possession-not-shown');
      session.warn('mdoc.may-be-copy');
    } else session.undetermined('possession', 'mdoc.session-incomplete');
    return false;
  }
  checkAgreement(exchange, session);

  const { device } = document;
  if (!device?.proof) {
    session.fail('possession', 'mdoc.no-device-proof');
    return false;
  }
  const outcome = confirm(document, { ...device, proof: device.proof }, exchange);
  if (outcome === true) session.pass('possession', 'mdoc.possession');
  else if (outcome === false) session.fail('possession', 'mdoc.other-session');
  else session.undetermined('possession', ...outcome);
  return outcome === true;
}

function exchangeOf({ mdoc, challenge, domain }: VerifyOptions): MdocSession | undefined {
  if (mdoc?.session || challenge === undefined || domain === undefined) return mdoc?.session;
  return { kind: 'dc-api', nonce: challenge, origin: originOf(domain) };
}

/** People give a host name or a page's address. An app's origin is not a web address, and stays as it is. */
function originOf(domain: string): string {
  const address = /^[\w.-]+(:\d+)?(\/|$)/.test(domain) ? `https://${domain}` : domain;
  return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address).origin : domain;
}

/** A challenge or domain given beside a session must not go unheeded. */
function checkAgreement(exchange: MdocSession, session: Session): void {
  const { challenge, domain } = session.options;
  if (exchange.kind === 'transcript') {
    if (challenge !== undefined) session.undetermined('challenge', 'mdoc.session-incomplete');
    if (domain !== undefined) session.undetermined('domain', 'mdoc.session-incomplete');
    return;
  }
  if (challenge !== undefined && challenge !== exchange.nonce)
    session.fail('challenge', 'challenge.mismatch');
  const audience = 'origin' in exchange ? exchange.origin : exchange.clientId;
  if (domain !== undefined && ![domain, originOf(domain)].includes(audience)) {
    session.fail('domain', 'domain.mismatch');
  }
}

/** Whether the proof fits, or else why that cannot be told. */
function confirm(
  { docType, security }: Document,
  { proof, received }: Required<DeviceSigned>,
  exchange: MdocSession,
): boolean | FindingArguments {
  const transcript = transcriptOf(exchange);
  if (!transcript) return ['mdoc.session-incomplete'];
  const key = keyOfCose(security.deviceKey);
  const known =
    proof.kind === 'mac' ? proof.algorithm === coseAlgorithm.HS256 : algorithms.has(proof.algorithm);
  if (!key || !known)
    return ['signature.unknown-algorithm', { algorithm: `COSE ${String(proof.algorithm)}` }];

  const payload = deviceAuthentication(transcript, docType, received);
  if (proof.kind === 'signature') return signatureFits(proof, signedBytes(proof, payload), key);

  const secret = 'readerKey' in exchange && exchange.readerKey && sharedSecret(exchange.readerKey, key);
  if (!secret) return ['mdoc.no-reader-key'];
  const macKey = hkdf(sha256, secret, sha256(embed(transcript)), new TextEncoder().encode('EMacKey'), 32);
  return equalBytes(hmac(sha256, macKey, macBytes(proof, payload)), proof.signature);
}

const hashOf = (...items: unknown[]) => sha256(encode(items));

/** As tag 24, "encoded CBOR data item". */
function embed(cbor: Uint8Array): Uint8Array {
  return concatBytes(Uint8Array.of(0xd8, 24), encode(cbor));
}

/** The SessionTranscript's CBOR. Undefined if one was given that is none. */
function transcriptOf(exchange: MdocSession): Uint8Array | undefined {
  if (exchange.kind !== 'transcript') return encode([null, null, handoverOf(exchange)]);
  try {
    // Readers log it both bare and embedded.
    const given = decodeCbor(exchange.transcript);
    const bare: unknown = given instanceof Tagged && given.tag === 24 ? given.value : exchange.transcript;
    return bare instanceof Uint8Array && Array.isArray(decodeCbor(bare)) ? bare : undefined;
  } catch {
    return undefined;
  }
}

/** OpenID4VP 1.0, B.2.6; its draft 24; and ISO/IEC 18013-7, Annex B. */
function handoverOf(exchange: Exclude<MdocSession, { kind: 'transcript' }>): unknown[] {
  const { nonce } = exchange;
  switch (exchange.kind) {
    case 'dc-api':
      return ['OpenID4VPDCAPIHandover', hashOf(exchange.origin, nonce, null)];
    case 'dc-api-draft':
      return ['OpenID4VPDCAPIHandover', hashOf(exchange.origin, exchange.clientId, nonce)];
    case 'openid4vp':
      return [
        'OpenID4VPHandover',
        hashOf(exchange.clientId, nonce, exchange.jwkThumbprint ?? null, exchange.responseUri),
      ];
    case 'annex-b': {
      const { clientId, responseUri, mdocGeneratedNonce } = exchange;
      return [hashOf(clientId, mdocGeneratedNonce), hashOf(responseUri, mdocGeneratedNonce), nonce];
    }
  }
}

/** DeviceAuthenticationBytes. Joined by hand, since two of its four items must not be encoded again. */
function deviceAuthentication(transcript: Uint8Array, docType: string, nameSpaces: Uint8Array): Uint8Array {
  const arrayOfFour = Uint8Array.of(0x84);
  return embed(
    concatBytes(arrayOfFour, encode('DeviceAuthentication'), transcript, encode(docType), nameSpaces),
  );
}
