/** Formats that we know by sight and do not check. Each is named, as it may well be a real credential. */
import { latin1 } from '../../formats/bytes.ts';
import {
  asArray,
  asString,
  hasType,
  idOf,
  isObject,
  parseJson,
  type JsonObject,
} from '../../formats/json.ts';
import type { Session } from '../session.ts';
import type { Input } from './input.ts';
import { isSignedToken } from './sniff.ts';

/** The objects are empty where the input is no JSON object, or no token. */
function signsOf(input: Input) {
  const token = isSignedToken(input) ? input.text : '';
  const [header, payload] = token.split('.', 2);
  return {
    head: latin1(input.bytes, 0, 16),
    start: input.text.slice(0, 1024),
    json: isObject(input.json) ? input.json : {},
    header: objectIn(header),
    payload: objectIn(payload),
    hasDisclosures: token.includes('~'),
  };
}

const hasContext = (json: JsonObject, url: RegExp) =>
  asArray(json['@context']).some((entry) => url.test(asString(entry) ?? ''));

/** Another proof beside these may be one that we can check. */
const hasOnlyProofs = ({ proof }: JsonObject, suite: RegExp) =>
  asArray(proof).length > 0 &&
  asArray(proof).every((one) => isObject(one) && suite.test(asString(one.cryptosuite ?? one.type) ?? ''));

const isJsonJws = (json: JsonObject) => 'payload' in json && ('signatures' in json || 'protected' in json);

/** The first that matches names the input. */
const formats: Record<string, (signs: ReturnType<typeof signsOf>) => boolean> = {
  'Blockcerts 1': ({ json }) =>
    ('receipt' in json && 'document' in json) || ('certificate' in json && 'assertion' in json),
  'Blockcerts 2': ({ json }) => hasType(json.verification, 'MerkleProofVerification2017'),
  'Blockcerts 3': ({ json }) => hasOnlyProofs(json, /^merkle-?proof-?2019$/i),
  OpenAttestation: ({ json }) =>
    hasType(json.signature, 'SHA3MerkleProof') || hasOnlyProofs(json, /^OpenAttestation/),
  AnonCreds: ({ json }) =>
    'cred_def_id' in json || 'requested_proof' in json || hasOnlyProofs(json, /^(anoncreds|CLSignature)/i),
  'CLR 1.0': ({ json, payload }) => [json, payload].some((one) => hasContext(one, /\/clr\/v1p0\//)),
  'SD-JWT VC': ({ payload }) => 'vct' in payload,
  'SD-JWT': ({ json, header, payload, hasDisclosures }) =>
    hasDisclosures ||
    /sd-jwt$/.test(asString(header.typ) ?? '') ||
    '_sd_alg' in payload ||
    (isJsonJws(json) && [json, json.header].some((one) => isObject(one) && 'disclosures' in one)),
  JWE: ({ json, header }) => 'enc' in header || 'ciphertext' in json,
  'SMART Health Card': ({ start, json, header }) =>
    /^sh(c|link):\//i.test(start) ||
    header.zip === 'DEF' ||
    Object.keys(json).join() === 'verifiableCredential',
  'EU Digital COVID Certificate (HC1)': ({ start }) => start.startsWith('HC1:'),
  'Europass (XML)': ({ start }) => start.startsWith('<') && /<(\w+:)?europassCredential\b/.test(start),
  'Europass (JAdES)': ({ json }) =>
    isJsonJws(json) && !!asString(json.payload)?.includes('EuropeanDigitalCredential'),
  'JWS JSON / JAdES': ({ json }) => isJsonJws(json),
  COSE: ({ head, json }) =>
    /^(\xd8=)?\xd2\x84/.test(head) || /^data:application\/[\w+-]*cose\b/.test(idOf(json) ?? ''),
  'CBOR-LD': ({ start }) => /^V[CP]1-[A-Z\d]/.test(start),
  'mDoc IssuerSigned': ({ head }) => /^(\xa2j(nameSpaces|issuerAuth)|omp(uYW1lU3Bh|pc3N1ZXJB))/.test(head),
  'OpenID4VCI Credential Offer': ({ start }) => start.startsWith('openid-credential-offer:'),
};

/** The name of the input's format, if it is one of these. */
export function uncheckedFormatOf(input: Input): string | undefined {
  const signs = signsOf(input);
  return Object.keys(formats).find((name) => formats[name]?.(signs));
}

/** Good enough to see a token's ASCII names, without a decoder that every visitor would have to load. */
function objectIn(base64url = ''): JsonObject {
  try {
    const json = parseJson(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')));
    return isObject(json) ? json : {};
  } catch {
    return {};
  }
}

export function read(input: Input, session: Session): undefined {
  session.undetermined('input', 'input.unchecked-format', { format: uncheckedFormatOf(input) ?? '' });
}
