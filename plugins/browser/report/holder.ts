import { element } from '../element.ts';
import type { Wording } from '../wording.ts';

/** "Is this theirs?" The field has no name, so no submission could carry the address. */
export function renderHolderForm(
  email: string | undefined,
  words: Wording,
  ask: (email: string) => void,
): HTMLElement {
  const field = element('input', {
    id: 'report-email',
    type: 'text',
    value: email ?? '',
    required: '',
    inputmode: 'email',
    dir: 'ltr',
    autocomplete: 'off',
    autocapitalize: 'off',
    // Some browsers check spelling on a server.
    spellcheck: 'false',
    'aria-describedby': 'report-email-hint',
  });
  const button = element('button', { class: 'button' }, words.text('verify.holder.submit'));
  const form = element(
    'form',
    {},
    element('label', { for: field.id }, words.text('verify.holder.email')),
    element('div', { class: 'report-action' }, field, button),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    button.textContent = words.text('verify.form.checking');
    ask(field.value.trim());
  });
  return element(
    'section',
    { class: 'report-holder' },
    element('h3', {}, words.text('verify.holder.title')),
    form,
    element('p', { id: 'report-email-hint', class: 'report-hint' }, words.text('verify.holder.hint')),
  );
}
