/** Some platforms put HTML where the standard has text, and a page would show its tags. */
import type { DefaultTreeAdapterTypes } from 'parse5';
import { parseHtml } from '../../../formats/html/parser.ts';
import { attribute } from '../../../formats/html/read.ts';
import { textOf, urlIn } from './values.ts';

function written(node: DefaultTreeAdapterTypes.ChildNode): string {
  if (!('tagName' in node)) return 'value' in node ? node.value.replace(/\s+/g, ' ') : '';
  const { tagName, childNodes, parentNode } = node;
  if (/^(head|script|style)$/.test(tagName)) return '';
  if (tagName === 'br') return '\n';
  const inner = childNodes.map(written).join('');
  if (tagName === 'li') return `\n${parentNode?.nodeName === 'ol' ? '1.' : '-'} ${inner.trim()}`;
  const link = tagName === 'a' && urlIn(attribute(node, 'href'));
  if (link && link !== urlIn(inner)) return `${inner} (${link})`;
  if (/^t[dh]$/.test(tagName)) return `${inner} `;
  return /^(p|div|[ou]l|h\d|tr|blockquote)$/.test(tagName) ? `\n\n${inner}\n\n` : inner;
}

/** Only text that begins with a tag is taken for HTML: the criteria of a badge for web design may quote some. */
export function proseOf(value: unknown): string | undefined {
  const text = textOf(value);
  const document = text && /^<(p|div|[ou]l|h\d|span|strong|b)[\s>]/i.test(text) && parseHtml(text);
  if (!document) return text;
  const lines = document.childNodes.map(written).join('').split('\n');
  return textOf(
    lines
      .map((line) => line.trim())
      .join('\n')
      .replace(/\n{3,}/g, '\n\n'),
  );
}
