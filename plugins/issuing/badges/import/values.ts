/** A stranger's JSON values as the text and URLs that content/ can hold. */
import type { DefaultTreeAdapterTypes } from 'parse5';
import { cleanText, parseWebAddress, withLineFeeds } from '../../../content/values/index.ts';
import { parseHtml } from '../../../formats/html/parser.ts';
import { attribute, resolve } from '../../../formats/html/read.ts';
import { asArray, idOf, isObject } from '../../../formats/json.ts';

/** JSON-LD may write text as `{"@value": …}`, or as a list of those. */
export function textOf(value: unknown): string | undefined {
  const [first] = asArray(value);
  const text = isObject(first) ? first['@value'] : first;
  if (typeof text !== 'string' && typeof text !== 'number') return undefined;
  // The reader of front matter would take the two separators for line ends, and the YAML writer would not.
  const lines = withLineFeeds(String(text)).replace(/[\u2028\u2029]/g, '\n');
  return cleanText(lines.replaceAll('\uFEFF', '')) || undefined;
}

export const lineOf = (value: unknown): string | undefined =>
  textOf(value)?.replace(/\s+/g, (run) => (/[\n\t]/.test(run) ? ' ' : run));

/** Only ever http or https. `base` is the URL that the document came from. */
export function urlIn(value: unknown, base?: string): string | undefined {
  const link = idOf(value)?.trim() ?? '';
  return parseWebAddress((base && resolve(link, base)) ?? link);
}

/** The same for every spelling of one badge's id. */
export function keyOf(id: string): string {
  // Credly serves one template under several hosts and paths.
  const uuid = /[/:]([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/?$/i.exec(id)?.[1];
  if (uuid) return uuid.toLowerCase();
  if (!parseWebAddress(id)) return id;
  const { host, pathname, search, hash } = new URL(id);
  // Badgr adds the version of the standard to the URL.
  return host + pathname.replace(/\/$/, '') + search.replace(/^\?v=\d_\d$/, '') + hash;
}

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

/**
 * Some platforms put HTML where the standard has text, and a page would show its tags.
 * Only text that begins with a tag is taken for HTML: the criteria of a badge for web design may quote some.
 */
export function proseOf(value: unknown): string | undefined {
  const text = textOf(value);
  const document = text && /^<(p|div|[ou]l|h\d|span|strong|b)[\s>]/i.test(text) && parseHtml(text);
  if (!document) return text;
  const lines = document.childNodes.map(written).join('').split('\n');
  const trimmed = lines.map((line) => line.trim()).join('\n');
  return textOf(trimmed.replace(/\n{3,}/g, '\n\n'));
}
