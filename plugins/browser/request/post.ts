/** Posts a request once, as a plain form would: to the issuer's service, or to a form endpoint. */
import { largestPost, readAnswer, type Answer } from '../../formats/request/answer.ts';
import { requestToFields, type Request } from '../../formats/request/fields.ts';
import { pageLanguage } from '../element.ts';

/**
 * A host without CORS takes the request but hides its answer, which looks just like being offline, so that is
 * `unconfirmed` and is never tried again unasked.
 */
export interface Posted {
  result: 'sent' | 'refused' | 'unconfirmed';
  /** Only the service gives one. */
  answer?: Answer;
}

const endpointTimeoutMs = 60_000;
const serviceTimeoutMs = 15_000;
/** A weak mobile connection. */
const bytesPerMs = 50;

const bodyOf = (request: Request) => new URLSearchParams(requestToFields(request));

async function post(url: string, body: URLSearchParams, timeoutMs: number): Promise<Posted> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: { Accept: 'application/json', 'Accept-Language': pageLanguage() },
      credentials: 'omit',
      // A redirect may lead to a thank-you page or to a login page, and both would answer 200.
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    });
    if (response.type === 'opaqueredirect') return { result: 'unconfirmed' };
    const answer = await response.json().then(readAnswer, () => undefined);
    return { result: response.ok ? 'sent' : 'refused', answer };
  } catch {
    return { result: 'unconfirmed' };
  }
}

export const postToEndpoint = (url: string, request: Request): Promise<Posted> =>
  post(url, bodyOf(request), endpointTimeoutMs);

/** Undefined where the service is down, hangs or fails. */
export async function postToService(service: string, request: Request): Promise<Answer | undefined> {
  const body = bodyOf(request);
  const { length } = body.toString();
  // A refusal that comes during an upload often reaches the page as a broken connection.
  if (length > largestPost) return { code: 'too-large' };
  const url = service + (request.type === 'claim' ? 'claim' : 'apply');
  return (await post(url, body, serviceTimeoutMs + Math.round(length / bytesPerMs))).answer;
}
