/** An SVG as plain data. What is published is written from this, never from the issuer's markup. */
import { writeXml, type XmlElement } from '../../../formats/xml.ts';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export type SvgElement = XmlElement;

export function writeSvg(root: SvgElement): string {
  const attributes = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE, ...root.attributes };
  return writeXml({ ...root, attributes });
}

/** The element and all within it, in document order. */
export function* elementsOf<T extends { children: (T | string)[] }>(element: T): Generator<T> {
  yield element;
  for (const child of element.children) if (typeof child !== 'string') yield* elementsOf(child);
}

export function hrefOf({ attributes }: SvgElement): string | undefined {
  return attributes.href ?? attributes['xlink:href'];
}

export function setHref({ attributes }: SvgElement, href?: string): void {
  delete attributes['xlink:href'];
  if (href) attributes.href = href;
  else delete attributes.href;
}

/** Elements by `#id`. Of two with one id, the first counts. */
export function targetsIn<T extends SvgElement & { children: (T | string)[] }>(root: T): Map<string, T> {
  const named = [...elementsOf<T>(root)].filter(({ attributes }) => attributes.id);
  return new Map(named.reverse().map((element) => [`#${element.attributes.id ?? ''}`, element]));
}
