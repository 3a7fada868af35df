/** What the device signed over, by the way in which it was asked. */
export type MdocSession =
  | { kind: 'dc-api'; origin: string; nonce: string }
  | { kind: 'dc-api-draft'; origin: string; clientId: string; nonce: string }
  | { kind: 'openid4vp'; clientId: string; responseUri: string; nonce: string; jwkThumbprint?: Uint8Array }
  /** A MAC needs the private key that the answer was encrypted for. */
  | {
      kind: 'annex-b';
      clientId: string;
      responseUri: string;
      nonce: string;
      mdocGeneratedNonce: string;
      readerKey?: JsonWebKey;
    }
  /** The SessionTranscript's CBOR. A MAC also needs the reader's private key. */
  | { kind: 'transcript'; transcript: Uint8Array; readerKey?: JsonWebKey };

export interface MdocOptions {
  session?: MdocSession;
  docType?: string;
  /** Claim names by namespace. */
  requested?: Record<string, string[]>;
}
