/** The part of the verifier page in which the reader chooses claims and asks a wallet on this device for them. */
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { askWallet, type Answer } from './request.ts';

/** Data elements of ISO 18013-5, table 5. */
const claims = [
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
  const boxes = claims.map((value) => element('input', { type: 'checkbox', value }));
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
