/** Sharing, copying and embedding, and the note that tells the reader how it went. */
import { copyOrSelect } from '../clipboard.ts';
import { element, find } from '../element.ts';
import { addressOf, attributeOf, awardUrl, textOf, translate } from './page.ts';

const toastMs = 4000;
let toastTimer: ReturnType<typeof setTimeout> | undefined;

async function copy(source: HTMLElement, done = 'copied'): Promise<void> {
  const outcome = await copyOrSelect(source);
  const toast = find('toast', HTMLElement);
  toast.textContent = translate(outcome === 'copied' ? done : 'selected');
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.replaceChildren(), toastMs);
}

function copyButton(source: HTMLElement, label: string): HTMLElement {
  const text = translate('copy');
  const attributes = { type: 'button', class: 'award-copy', 'aria-label': `${text}: ${label}` };
  const button = element('button', attributes, text);
  button.addEventListener('click', () => void copy(source));
  return button;
}

/** Dates have no `bdi` and get no button, as LinkedIn has menus for them. */
export function addCopyButtons(container: HTMLElement): void {
  for (const value of container.querySelectorAll<HTMLElement>('dd > bdi')) {
    value.after(copyButton(value, value.parentElement?.previousElementSibling?.textContent ?? ''));
  }
}

export async function share(): Promise<void> {
  try {
    await navigator.share({ title: document.title, url: awardUrl });
  } catch (error) {
    // Closing the share sheet is an answer. Anything else means that this browser cannot share.
    if (error instanceof DOMException && error.name === 'AbortError') return;
    await copy(find('permalink', HTMLElement), 'linkCopied');
  }
}

/** Snippets that show the award on the earner's own pages. */
export function addSnippets(container: HTMLElement): void {
  for (const [label, snippet] of Object.entries({ HTML: asHtml(), Markdown: asMarkdown() })) {
    const id = `embed-${label.toLowerCase()}`;
    const field = element('textarea', { id, readonly: '', rows: '4', dir: 'ltr' }, snippet);
    const heading = element('label', { for: id }, label);
    container.append(element('div', { class: 'award-snippet' }, heading, copyButton(field, label), field));
  }
}

/** An h-badge. Away from the issuer's site it proves nothing, so it links the assertion, which does. */
function asHtml(): string {
  // In a document without a window, the picture is not fetched.
  const inert = document.implementation.createHTMLDocument();
  const picture = inert.adoptNode(element('a', { class: 'u-url', href: awardUrl }));
  Object.assign(picture.appendChild(inert.createElement('img')), {
    className: 'u-image',
    src: addressOf('.u-image', 'src'),
    alt: attributeOf('.u-image', 'alt'),
    width: 120,
    height: 120,
  });
  const earner = textOf('.p-recipient .p-name');
  const parts = [
    picture,
    element('br', {}),
    element('strong', { class: 'p-name' }, textOf('h1')),
    element('br', {}),
    element(
      'span',
      { class: 'p-recipient h-card' },
      earner && element('bdi', { class: 'p-name' }, earner),
      element('a', { class: 'u-url', href: attributeOf('.p-recipient .u-url', 'href'), hidden: '' }),
    ),
    earner && element('br', {}),
    element('a', { class: 'u-issuer p-issuer-name', href: addressOf('.u-issuer') }, textOf('.u-issuer')),
    element('br', {}),
    element(
      'time',
      { class: 'dt-issuance', datetime: attributeOf('.dt-issuance', 'datetime') },
      textOf('.dt-issuance'),
    ),
    element('data', { class: 'p-description', value: textOf('.p-description') }),
    element('a', { class: 'u-assertion', href: addressOf('.u-assertion'), hidden: '' }),
  ];
  const lines = parts.flatMap((part) => (part ? `  ${part.outerHTML}` : []));
  return ['<div class="h-badge">', ...lines, '</div>'].join('\n').replaceAll('\n  <br>', '<br>');
}

function asMarkdown(): string {
  const alt = attributeOf('.u-image', 'alt').replace(/[\\[\]<>*_`&~|]/g, '\\$&');
  const target = (address: string) => address.replace(/[()]/g, '\\$&');
  return `[![${alt}](${target(addressOf('.u-image', 'src'))})](${target(awardUrl)})`;
}
