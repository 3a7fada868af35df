/** The verifier's options as the command and the API take them, in text. */
import { isObject, type JsonObject } from '../formats/json.ts';
import type { MdocSession } from '../verify/helpers.ts';

/** A day or a time, in UTC unless it has a zone. */
export function parseMoment(text: string): Date | undefined {
  const [, day = '', time = 'T00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const moment = new Date(day + time + zone);
  // Date rolls the 30th of February over into March.
  return !Number.isNaN(moment.getTime()) && new Date(day).toISOString().startsWith(day) ? moment : undefined;
}

function inferKind(fields: JsonObject): MdocSession['kind'] {
  if ('transcript' in fields || 'transcriptHex' in fields) return 'transcript';
  if ('mdocGeneratedNonce' in fields) return 'annex-b';
  if ('responseUri' in fields) return 'openid4vp';
  return 'clientId' in fields ? 'dc-api-draft' : 'dc-api';
}

/** `refuse` is given the rest of a sentence about the session. */
export function parseMdocSession(fields: JsonObject, refuse: (fault: string) => never): MdocSession {
  const kind = fields.kind ?? inferKind(fields);
  const text = (name: string, alias = name): string => {
    const value = fields[name] ?? fields[alias];
    return typeof value === 'string' && value ? value : refuse(`needs "${name}", as text in quotes`);
  };
  const bytes = (name: string): Uint8Array => {
    const hex = text(name, `${name}Hex`).replace(/\s/g, '');
    return /^([\da-f]{2})+$/i.test(hex)
      ? Uint8Array.from(Buffer.from(hex, 'hex'))
      : refuse(`needs "${name}" in hex`);
  };
  const nonce = () => text('nonce', 'verifierGeneratedNonce');
  const overHttp = () => ({ clientId: text('clientId'), responseUri: text('responseUri'), nonce: nonce() });
  const readerKey = (): JsonWebKey | undefined => {
    const key = fields.readerKey ?? undefined;
    return key === undefined || isObject(key) ? key : refuse('needs "readerKey" as a JWK');
  };

  switch (kind) {
    case 'dc-api':
      return { kind: 'dc-api', origin: text('origin'), nonce: nonce() };
    case 'dc-api-draft':
      return { kind: 'dc-api-draft', origin: text('origin'), clientId: text('clientId'), nonce: nonce() };
    case 'openid4vp': {
      const encrypted = fields.jwkThumbprint ?? fields.jwkThumbprintHex;
      return {
        kind: 'openid4vp',
        ...overHttp(),
        jwkThumbprint: encrypted ? bytes('jwkThumbprint') : undefined,
      };
    }
    case 'annex-b': {
      // A wallet that does not encrypt its answer makes no nonce, and signs over an empty one.
      const mdocGeneratedNonce = fields.mdocGeneratedNonce === '' ? '' : text('mdocGeneratedNonce');
      return { kind: 'annex-b', ...overHttp(), mdocGeneratedNonce, readerKey: readerKey() };
    }
    case 'transcript':
      return { kind: 'transcript', transcript: bytes('transcript'), readerKey: readerKey() };
    default:
      return refuse('has a "kind" other than dc-api, dc-api-draft, openid4vp, annex-b and transcript');
  }
}
