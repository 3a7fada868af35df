/** The bytes that tie a device's proof to one session. */
import { concatBytes } from '@noble/curves/utils.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { encode, Tagged } from 'cborg';
import { decodeCbor } from '../../../formats/cbor/decode.ts';
import type { MdocSession } from './options.ts';

const hashOf = (...items: unknown[]) => sha256(encode(items));

/** As tag 24, "encoded CBOR data item". */
export function embed(cbor: Uint8Array): Uint8Array {
  return concatBytes(Uint8Array.of(0xd8, 24), encode(cbor));
}

/** The SessionTranscript's CBOR. Undefined if one was given that is none. */
export function transcriptOf(session: MdocSession): Uint8Array | undefined {
  if (session.kind !== 'transcript') return encode([null, null, handoverOf(session)]);
  try {
    // Readers log it both bare and embedded.
    const given = decodeCbor(session.transcript);
    const bare: unknown = given instanceof Tagged && given.tag === 24 ? given.value : session.transcript;
    return bare instanceof Uint8Array && Array.isArray(decodeCbor(bare)) ? bare : undefined;
  } catch {
    return undefined;
  }
}

/** OpenID4VP 1.0, B.2.6; its draft 24; and ISO/IEC 18013-7, Annex B. */
function handoverOf(session: Exclude<MdocSession, { kind: 'transcript' }>): unknown[] {
  const { nonce } = session;
  switch (session.kind) {
    case 'dc-api':
      return ['OpenID4VPDCAPIHandover', hashOf(session.origin, nonce, null)];
    case 'dc-api-draft':
      return ['OpenID4VPDCAPIHandover', hashOf(session.origin, session.clientId, nonce)];
    case 'openid4vp':
      return [
        'OpenID4VPHandover',
        hashOf(session.clientId, nonce, session.jwkThumbprint ?? null, session.responseUri),
      ];
    case 'annex-b': {
      const { clientId, responseUri, mdocGeneratedNonce } = session;
      return [hashOf(clientId, mdocGeneratedNonce), hashOf(responseUri, mdocGeneratedNonce), nonce];
    }
  }
}

/** DeviceAuthenticationBytes. Joined by hand, since two of its four items must not be encoded again. */
export function deviceAuthentication(
  transcript: Uint8Array,
  docType: string,
  nameSpaces: Uint8Array,
): Uint8Array {
  const arrayOfFour = Uint8Array.of(0x84);
  return embed(
    concatBytes(arrayOfFour, encode('DeviceAuthentication'), transcript, encode(docType), nameSpaces),
  );
}
