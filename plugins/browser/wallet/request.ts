/** Unsigned OpenID4VP 1.0 over the Digital Credentials API (its appendix A), for a mobile driving licence. */
import { base64urlnopad } from '@scure/base';
import { isObject, parseJson } from '../../formats/json.ts';
import { fromBase64url } from '../../formats/jws.ts';
import { isMdoc, toInput, type MdocOptions } from '../../verify/helpers.ts';

const protocol = 'openid4vp-v1-unsigned';
const docType = 'org.iso.18013.5.1.mDL';
const namespace = 'org.iso.18013.5.1';
const queryId = 'mdl';

export interface Answer {
  deviceResponse: Uint8Array;
  /** What the answer must be bound to. All of it is ours, and none of it the wallet's. */
  mdoc: MdocOptions;
}

export type Failure = 'cancelled' | 'refused' | 'unavailable' | 'unreadable';

function requestFor(claims: string[], nonce: string): object {
  return {
    response_type: 'vp_token',
    response_mode: 'dc_api',
    nonce,
    client_metadata: { vp_formats_supported: { mso_mdoc: {} } },
    dcql_query: {
      credentials: [
        {
          id: queryId,
          format: 'mso_mdoc',
          meta: { doctype_value: docType },
          claims: claims.map((claim) => ({ path: [namespace, claim], intent_to_retain: false })),
        },
      ],
    },
  };
}

function deviceResponseIn(credential: unknown): Uint8Array | Failure {
  if (!isObject(credential)) return 'cancelled';
  const data = typeof credential.data === 'string' ? parseJson(credential.data) : credential.data;
  if (credential.protocol !== protocol || !isObject(data)) return 'unreadable';
  if (data.error !== undefined) return 'refused';
  const [token, ...more] = isObject(data.vp_token) ? [data.vp_token[queryId]].flat() : [];
  if (typeof token !== 'string' || more.length > 0) return 'unreadable';
  const bytes = fromBase64url(token.replace(/={1,2}$/, ''));
  // Anything else would be verified with no regard to the nonce, and an address would be fetched.
  return bytes && isMdoc(toInput(bytes)) ? bytes : 'unreadable';
}

/** The nonce lives only in this call, so no second answer can ever be checked against it. */
export async function askWallet(claims: string[], signal: AbortSignal): Promise<Answer | Failure> {
  const nonce = base64urlnopad.encode(crypto.getRandomValues(new Uint8Array(32)));
  const options = { signal, digital: { requests: [{ protocol, data: requestFor(claims, nonce) }] } };
  let credential;
  try {
    credential = await navigator.credentials.get(options);
  } catch (error) {
    // Browsers hide whether the reader declined or had no such document.
    const declined = error instanceof DOMException && /^(NotAllowed|Abort)Error$/.test(error.name);
    return declined ? 'cancelled' : 'unavailable';
  }
  const deviceResponse = deviceResponseIn(credential);
  if (typeof deviceResponse === 'string') return deviceResponse;
  const session = { kind: 'dc-api', origin: location.origin, nonce } as const;
  return { deviceResponse, mdoc: { session, docType, requested: { [namespace]: claims } } };
}
