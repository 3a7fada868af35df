/** Has the issuer's service check what CORS keeps from a browser. Nothing is sent before a click. */
import { isObject } from '../../formats/json.ts';
import type { Report } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { section } from './elements.ts';
import { askAgain } from './next-steps.ts';
import type { Service, Verify } from './view.ts';

/** The service's wait and its deadline, and a photograph's upload. */
const timeoutMs = 120_000;

const base64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export function serviceAt(url: string, words: Wording): Service {
  const text = (key: string, host = '') =>
    words.text(`serviceCheck.${key}`, { service: new URL(url).host, host });

  const verify: Verify = async (input, { email, trust, challenge, domain, skip }) => {
    const given = typeof input === 'string' ? { input } : { file: base64(input) };
    // As plain text it needs no preflight.
    const response = await fetch(`${url}verify`, {
      method: 'POST',
      body: JSON.stringify({ ...given, email: email || undefined, trust, challenge, domain, skip }),
      credentials: 'omit',
      redirect: 'error',
      signal: AbortSignal.timeout(timeoutMs),
    }).catch(() => undefined);
    const answer: unknown = await response?.json().catch(() => undefined);
    if (response?.ok && isObject(answer) && isObject(answer.report))
      return answer.report as unknown as Report;
    const isBusy = isObject(answer) && (answer.code === 'too-many' || answer.code === 'verifier-busy');
    throw new Error(text(isBusy ? 'busy' : 'down'));
  };

  function renderOffer(blocked: string, accept: () => Promise<void>): HTMLElement {
    const status = element('p', { role: 'status' });
    const button = element('button', { type: 'button', class: 'button' }, text('send'));
    button.addEventListener('click', () => askAgain(button, status, words, accept));
    return section(
      'service',
      text('title'),
      element('p', {}, text('why', new URL(blocked).host), ' ', text('sends')),
      element('div', { class: 'report-action' }, button),
      status,
    );
  }

  const renderCredit = () => section('service', text('madeTitle'), element('p', {}, text('made')));
  return { verify, renderOffer, renderCredit, holderHint: text('holderHint') };
}
