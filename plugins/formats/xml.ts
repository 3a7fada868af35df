/** Writes XML: indexes, Atom, sitemaps and SVG. Strings are always text, never markup. */

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

export function element(
  name: string,
  content: string | XmlElement[] = [],
  attributes: XmlElement['attributes'] = {},
): XmlElement {
  return { name, attributes, children: [content].flat().filter((child) => child !== '') };
}

/** XML cannot carry most control characters, even escaped. */
export const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (character: string): string => entities[character] ?? `&#${character.charCodeAt(0)};`;

export function escapeText(text: string): string {
  return text.replace(NOT_XML, '').replace(/[&<>"]/g, reference);
}

/** A reader turns tabs and line breaks in an attribute into spaces, unless they are references. */
export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/[\t\n\r]/g, reference);
}

/** With `indent`, which starts each line, elements that hold no text have a line for each child. */
export function writeXml(node: XmlElement | string, indent?: string): string {
  if (typeof node === 'string') return escapeText(node);
  const { name, attributes, children } = node;
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`);
  if (children.length === 0) return `<${name}${pairs.join('')}/>`;
  const content =
    indent === undefined || children.some((child) => typeof child === 'string')
      ? children.map((child) => writeXml(child)).join('')
      : children.map((child) => `${indent}  ${writeXml(child, `${indent}  `)}`).join('') + indent;
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeXml(root, '\n')}\n`;
}

/** A document that lists records, with an element for each of their keys. */
export function xmlList(
  root: string,
  item: string,
  records: Record<string, string | number>[],
  attributes?: XmlElement['attributes'],
): string {
  const fields = (record: object) =>
    Object.entries(record).map(([key, value]) => element(key, String(value)));
  const items = records.map((record) => element(item, fields(record)));
  return xmlDocument(element(root, items, attributes));
}
