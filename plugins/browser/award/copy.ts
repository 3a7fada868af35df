/** Sharing and copying, and the note that tells the reader how it went. */
import { copyOrSelect } from '../clipboard.ts';
import { element, find } from '../element.ts';
import type { AwardPage } from './page.ts';

const toastMs = 4000;
let toastTimer: ReturnType<typeof setTimeout> | undefined;

function announce(text: string): void {
  const toast = find('toast', HTMLElement);
  toast.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.replaceChildren(), toastMs);
}

async function copy(source: HTMLElement, page: AwardPage, done = 'copied'): Promise<void> {
  announce(page.text((await copyOrSelect(source)) === 'copied' ? done : 'selected'));
}

export function copyButton(source: HTMLElement, label: string, page: AwardPage): HTMLElement {
  const text = page.text('copy');
  const attributes = { type: 'button', class: 'award-copy', 'aria-label': `${text}: ${label}` };
  const button = element('button', attributes, text);
  button.addEventListener('click', () => void copy(source, page));
  return button;
}

/** Dates have no `bdi` and get no button, as LinkedIn has menus for them. */
export function addCopyButtons(container: HTMLElement, page: AwardPage): void {
  for (const value of container.querySelectorAll<HTMLElement>('dd > bdi')) {
    value.after(copyButton(value, value.parentElement?.previousElementSibling?.textContent ?? '', page));
  }
}

export function handleShareButton(page: AwardPage): void {
  find('share', HTMLButtonElement).addEventListener('click', () => void share(page));
}

async function share(page: AwardPage): Promise<void> {
  try {
    await navigator.share({ title: document.title, url: page.url });
  } catch (error) {
    // Closing the share sheet is an answer. Anything else means that this browser cannot share.
    if (error instanceof DOMException && error.name === 'AbortError') return;
    await copy(find('permalink', HTMLElement), page, 'linkCopied');
  }
}
