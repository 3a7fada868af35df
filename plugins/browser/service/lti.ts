/** Copies what is to be pasted into a learning platform. */
import { offerCopy } from '../studio/shared/copy.ts';

for (const button of document.querySelectorAll<HTMLElement>('[data-copies]')) {
  const source = document.getElementById(button.dataset.copies ?? '');
  if (source) offerCopy(button, source);
}
