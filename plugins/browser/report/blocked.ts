import type { Command } from '../command.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';

/** What to do about a site that the browser could not read. */
export function renderBlocked(url: string, { line, saveAs }: Command, words: Wording): HTMLElement {
  const code = element('code', { dir: 'ltr' }, line);
  const status = element('p', { class: 'report-hint', role: 'status' });
  const button = element('button', { type: 'button', class: 'button' }, words.text('verify.blocked.copy'));
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(line);
      status.textContent = words.text('verify.blocked.copied');
    } catch {
      // A page served over plain http has no clipboard.
      getSelection()?.selectAllChildren(code);
      status.textContent = words.text('verify.blocked.selected');
    }
  };
  button.addEventListener('click', () => void copy());
  return element(
    'section',
    { class: 'report-blocked' },
    element('h3', {}, words.text('verify.blocked.title')),
    element('p', {}, words.text('verify.blocked.why', { host: new URL(url).host })),
    saveAs && element('p', {}, words.text('verify.blocked.saveAs', { file: saveAs })),
    element('div', { class: 'report-action' }, code, button),
    status,
  );
}
