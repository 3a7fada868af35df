import { requestToFields, type Request } from '../../formats/request/fields.ts';

const patienceMs = 60_000;

/**
 * Posts once, as a plain form would. A host without CORS takes the request but hides its answer, which looks
 * just like being offline, so that is `unconfirmed` and is never tried again unasked.
 */
export async function post(endpoint: string, request: Request): Promise<'sent' | 'refused' | 'unconfirmed'> {
  try {
    const response = await fetch(endpoint, {
      method: 'POST',
      body: new URLSearchParams(requestToFields(request)),
      headers: { Accept: 'application/json' },
      credentials: 'omit',
      // A redirect may lead to a thank-you page or to a login page, and both would answer 200.
      redirect: 'manual',
      signal: AbortSignal.timeout(patienceMs),
    });
    if (response.type === 'opaqueredirect') return 'unconfirmed';
    return response.ok ? 'sent' : 'refused';
  } catch {
    return 'unconfirmed';
  }
}
