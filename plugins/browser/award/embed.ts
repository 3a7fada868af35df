/** Snippets that show the award on the earner's own pages. */
import { element } from '../element.ts';
import { copyButton } from './copy.ts';
import type { AwardPage } from './page.ts';

export function addSnippets(container: HTMLElement, page: AwardPage): void {
  for (const [label, snippet] of Object.entries({ HTML: asHtml(page), Markdown: asMarkdown(page) })) {
    const id = `embed-${label.toLowerCase()}`;
    const field = element('textarea', { id, readonly: '', rows: '4', dir: 'ltr' }, snippet);
    const heading = element('label', { for: id }, label);
    container.append(
      element('div', { class: 'award-snippet' }, heading, copyButton(field, label, page), field),
    );
  }
}

/** An h-badge. Away from the issuer's site it proves nothing, so it links the assertion, which does. */
function asHtml({ url, textOf, attributeOf, addressOf }: AwardPage): string {
  // In a document without a window, the picture is not fetched.
  const inert = document.implementation.createHTMLDocument();
  const picture = inert.adoptNode(element('a', { class: 'u-url', href: url }));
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

function asMarkdown({ url, attributeOf, addressOf }: AwardPage): string {
  const alt = attributeOf('.u-image', 'alt').replace(/[\\[\]<>*_`&~|]/g, '\\$&');
  const target = (address: string) => address.replace(/[()]/g, '\\$&');
  return `[![${alt}](${target(addressOf('.u-image', 'src'))})](${target(url)})`;
}
