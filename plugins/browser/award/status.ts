/** The live status: the verifier runs on the award's hosted assertion, without a request that leaves the site. */
import { FetchRefused } from '../../verify/helpers.ts';
import { verifyHosted, type UnwordedReport } from '../../verify/hosted.ts';
import type { Verdict } from '../../verify/index.ts';
import { isWithin, shownUrl } from '../../verify/web-address.ts';
import { element, find } from '../element.ts';
import { addressOf, article, siteUrl, translate } from './page.ts';

type State = Verdict | 'elsewhere' | 'checking';

const wording: Record<State, [title: string, text?: string]> = {
  checking: ['checking'],
  valid: ['valid', 'validText'],
  expired: ['expired', 'expiredText'],
  'not-yet-valid': ['early', 'earlyText'],
  revoked: ['revoked', 'revokedText'],
  invalid: ['invalid', 'invalidText'],
  undetermined: ['unchecked', 'undeterminedText'],
  elsewhere: ['unchecked', 'elsewhereText'],
};

export async function showStatus(): Promise<void> {
  show('checking', siteUrl);
  const report = await checkAward();
  // A revoked assertion is a stub that names no issuer, but it was read from this site.
  show(report?.verdict ?? 'elsewhere', report?.vouchedBy ?? siteUrl);
}

function show(state: State, address: string): void {
  const [title, sentence] = wording[state];
  const [before, after] = sentence ? translate(sentence).split('{address}') : [];
  article.dataset.status = state;
  find('status', HTMLElement).replaceChildren(
    element('strong', {}, translate(title)),
    ' ',
    element('span', {}, before, after !== undefined && renderAddress(address), after),
  );
}

/** The host in its ASCII form, so that look-alike letters show. On a shared host the path matters too. */
function renderAddress(address: string): HTMLElement {
  const { host, path } = shownUrl(address);
  return element('bdi', { dir: 'ltr' }, host + path.replace(/\/$/, ''));
}

/** Undefined on a copy of the page: anyone can edit one, so it must not seem to have been confirmed. */
async function checkAward(email?: string): Promise<UnwordedReport | undefined> {
  if (!isWithin(location.href, siteUrl)) return undefined;
  return verifyHosted(addressOf('.u-assertion'), {
    email,
    fetch: fetchFromSite,
    onError: console.error,
  });
}

async function fetchFromSite(url: string, init: RequestInit): Promise<Response> {
  if (new URL(url).origin !== location.origin) throw new FetchRefused();
  return fetch(url, init);
}

/** "Is this theirs?" The address is hashed here and sent nowhere. */
export function handleHolderForm(): void {
  const field = find('holder-email', HTMLInputElement);
  const answer = find('holder-answer', HTMLElement);
  const say = (key?: string) => {
    answer.dataset.answer = key ?? '';
    answer.textContent = key ? translate(key) : '';
  };
  const compare = async (email: string) => {
    say('checking');
    const report = await checkAward(email);
    if (field.value === email)
      say(report?.vouchedBy && report.recipient !== 'not-checked' ? report.recipient : 'notCompared');
  };

  // An answer must never stand beside another address than the one it is about.
  field.addEventListener('input', () => say());
  find('holder', HTMLFormElement).addEventListener('submit', (event) => {
    event.preventDefault();
    if (field.value.trim() === '') field.value = '';
    if (field.reportValidity()) void compare(field.value);
  });
}
