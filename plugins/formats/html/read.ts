/** Somebody else's HTML, read as a browser would read it. */
import type { DefaultTreeAdapterTypes } from 'parse5';
import { parseHtml } from './parser.ts';

export type Element = DefaultTreeAdapterTypes.Element;
type Parent = DefaultTreeAdapterTypes.ParentNode;

export interface HtmlPage {
  document: DefaultTreeAdapterTypes.Document;
  elements: Element[];
  /** What relative links start from. The page chooses this, so it says nothing of where the page is. */
  base: string;
}

/** For a page that is not sound UTF-8: its declared encoding, or else the one that browsers assume. */
export function decodeLegacyPage(bytes: Uint8Array): string {
  const assumed = new TextDecoder('windows-1252').decode(bytes);
  const declared = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(assumed.slice(0, 1024))?.[1];
  try {
    return declared ? new TextDecoder(declared).decode(bytes) : assumed;
  } catch {
    return assumed;
  }
}

/** Undefined for a page that is past the parser's limits. */
export function parsePage(html: string, url: string): HtmlPage | undefined {
  const document = parseHtml(html);
  if (!document) return undefined;
  const elements = elementsIn(document);
  const base = elements.find((element) => element.tagName === 'base' && attribute(element, 'href'));
  return { document, elements, base: resolve(base && attribute(base, 'href'), url) ?? url };
}

/** Every element below `parent`, in the order of the source. */
export function elementsIn(parent: Parent): Element[] {
  const found: Element[] = [];
  const waiting = [...parent.childNodes].reverse();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!('tagName' in node)) continue;
    found.push(node);
    for (const child of [...node.childNodes].reverse()) waiting.push(child);
  }
  return found;
}

export function ancestorsOf(element: Element): Element[] {
  const found: Element[] = [];
  for (let node = element.parentNode; node && 'tagName' in node; node = node.parentNode) found.push(node);
  return found;
}

export function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((candidate) => candidate.name === name)?.value;
}

export function classesOf(element: Element): string[] {
  return attribute(element, 'class')?.match(/\S+/g) ?? [];
}

export function hasRel(element: Element, rel: string): boolean {
  return (attribute(element, 'rel') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .includes(rel);
}

/** The absolute address of each link with this `rel`, once. */
export function linksWithRel({ elements, base }: HtmlPage, rel: string): string[] {
  const links = elements.filter((element) => hasRel(element, rel));
  return [...new Set(links.flatMap((link) => resolve(attribute(link, 'href'), base) ?? []))];
}

export function resolve(link: string | undefined, base: string): string | undefined {
  try {
    return link?.trim() ? new URL(link, base).href : undefined;
  } catch {
    return undefined;
  }
}
