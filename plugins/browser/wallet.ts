/** The part of the verifier page in which the reader chooses claims and asks a wallet on this device for them. */
import { base64urlnopad } from '@scure/base';
import { isObject, parseJson } from '../formats/json.ts';
import { fromBase64url } from '../formats/jws.ts';
import { isMdoc, toInput, type MdocOptions } from '../verify/helpers.ts';
import { element } from './element.ts';
import type { Wording } from './wording.ts';

/** Data elements of ISO 18013-5, table 5. */
const offeredClaims = [
  'age_over_18',
  'age_over_21',
  'given_name',
  'family_name',
  'birth_date',
  'portrait',
  'document_number',
  'expiry_date',
  'issuing_country',
  'driving_privileges',
];

interface Page {
  /** Clears what the page shows. The signal aborts when the reader turns to something else. */
  begin: () => AbortSignal | undefined;
  check: (answer: Answer) => Promise<void>;
}

export function mountWallet(container: HTMLElement, page: Page, words: Wording): void {
  const boxes = offeredClaims.map((value) => element('input', { type: 'checkbox', value }));
  const button = element('button', { type: 'button', class: 'button secondary' }, words.text('wallet.ask'));
  const status = element('p', { class: 'verify-progress', role: 'status' });
  const say = (key?: string) => (status.textContent = key ? words.text(`wallet.${key}`) : '');

  async function ask(): Promise<void> {
    const chosen = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    if (chosen.length === 0) {
      say('nothingChosen');
      boxes[0]?.focus();
      return;
    }
    const signal = page.begin();
    if (!signal) return;
    say('waiting');
    signal.addEventListener('abort', () => say());
    const answer = await askWallet(chosen, signal);
    if (signal.aborted) return;
    if (typeof answer === 'string') say(answer);
    else await page.check(answer);
  }

  button.addEventListener('click', () => void ask());
  container.append(
    element('p', { class: 'verify-hint' }, words.text('wallet.lead')),
    element(
      'fieldset',
      { class: 'verify-choices' },
      element('legend', {}, words.text('wallet.choose')),
      ...boxes.map((box) => element('label', {}, box, words.text(`wallet.claims.${box.value}`))),
    ),
    button,
    status,
  );
}

/** Unsigned OpenID4VP 1.0 over the Digital Credentials API (its appendix A), for a mobile driving licence. */
const protocol = 'openid4vp-v1-unsigned';
const docType = 'org.iso.18013.5.1.mDL';
const namespace = 'org.iso.18013.5.1';
const queryId = 'mdl';

export interface Answer {
  deviceResponse: Uint8Array;
  /** What the answer must be bound to. All of it is ours, and none of it the wallet's. */
  mdoc: MdocOptions;
}

type Failure = 'cancelled' | 'refused' | 'unavailable' | 'unreadable';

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
async function askWallet(claims: string[], signal: AbortSignal): Promise<Answer | Failure> {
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
