/** What a report asks of the reader: to pick a badge, give an email address, or run the command. */
import type { Choice } from '../../verify/index.ts';
import { copyOrSelect } from '../clipboard.ts';
import type { Command } from '../command.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { section } from './elements.ts';

/** What to do about a site that the browser could not read. */
export function renderBlocked(url: string, { line, saveAs }: Command, words: Wording): HTMLElement {
  const code = element('code', { dir: 'ltr' }, line);
  const status = element('p', { class: 'report-hint', role: 'status' });
  const button = element('button', { type: 'button', class: 'button' }, words.text('verify.blocked.copy'));
  const copy = async () => (status.textContent = words.text(`verify.blocked.${await copyOrSelect(code)}`));
  button.addEventListener('click', () => void copy());
  return section(
    'blocked',
    words.text('verify.blocked.title'),
    element('p', {}, words.text('verify.blocked.why', { host: new URL(url).host })),
    saveAs && element('p', {}, words.text('verify.blocked.saveAs', { file: saveAs })),
    element('div', { class: 'report-action' }, code, button),
    status,
  );
}

/** A check that succeeds replaces the report. One that fails leaves it, and `status` says why. */
export function askAgain(
  button: HTMLElement,
  status: HTMLElement,
  words: Wording,
  check: () => Promise<void>,
): void {
  const [label, checking] = [button.textContent, words.text('verify.form.checking')];
  if (label === checking) return;
  [button.textContent, status.textContent] = [checking, ''];
  check().catch((error: unknown) => {
    [button.textContent, status.textContent] = [label, (error as Error).message];
  });
}

/** "Is this theirs?" The field has no name, so no submission could carry the address. */
export function renderHolderForm(
  email: string | undefined,
  words: Wording,
  ask: (email: string) => Promise<void>,
  hint = words.text('verify.holder.hint'),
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
  const status = element('p', { role: 'status' });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    askAgain(button, status, words, () => ask(field.value.trim()));
  });
  return section(
    'holder',
    words.text('verify.holder.title'),
    form,
    element('p', { id: 'report-email-hint', class: 'report-hint' }, hint),
    status,
  );
}

/** A page with several badges gets a question in place of a verdict. */
export function renderChoices(choices: Choice[], words: Wording, choose: (url: string) => void): HTMLElement {
  const renderChoice = ({ url, label }: Choice) => {
    const button = element('button', { type: 'button' }, element('bdi', {}, label));
    if (url) button.addEventListener('click', () => choose(url));
    else button.disabled = true;
    const hint = !url && element('p', { class: 'report-hint' }, words.text('verify.choices.noAddress'));
    return element('li', {}, button, hint);
  };
  return element(
    'div',
    { class: 'report', 'data-verdict': 'undetermined' },
    element(
      'section',
      { class: 'report-choices' },
      element('h2', { tabindex: '-1' }, words.text('verify.choices.title')),
      element('p', {}, words.text('verify.choices.lead')),
      element('ul', {}, ...choices.map(renderChoice)),
    ),
  );
}
