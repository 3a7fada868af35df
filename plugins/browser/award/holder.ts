/** "Is this theirs?" The address is hashed here and sent nowhere. */
import { find } from '../element.ts';
import { checkAward } from './check.ts';
import type { AwardPage } from './page.ts';

export function handleHolderForm(page: AwardPage): void {
  const field = find('holder-email', HTMLInputElement);
  const answer = find('holder-answer', HTMLElement);
  const say = (key?: string) => {
    answer.dataset.answer = key ?? '';
    answer.textContent = key ? page.text(key) : '';
  };
  const compare = async (email: string) => {
    say('checking');
    const report = await checkAward(page, email);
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
