/** Reading the h-badge microformat. What a page says is reported here, and judged elsewhere. */
import { mf2 } from 'microformats-parser';
import { serialize } from 'parse5';
import {
  ancestorsOf,
  attribute,
  classesOf,
  elementsIn,
  hasRel,
  resolve,
  type Element,
  type HtmlPage,
} from './read.ts';
import { asString, isObject } from '../json.ts';

type Microformat = ReturnType<typeof mf2>['items'][number];

/** Each property's first value, or undefined where the page gives none. Addresses are absolute. */
export interface HBadge {
  id?: string;
  /** The ids of the elements around and inside it, which a fragment may name as well. */
  anchors: string[];
  name?: string;
  image?: string;
  description?: string;
  /** `url` is the card's `mailto:` or `hmailto:` link. A recipient that is no h-card has none. */
  recipient?: { name?: string; url?: string };
  /** As written. */
  issuance?: string;
  issuer?: string;
  issuerName?: string;
  criteria?: string;
  evidence?: string;
  /** A hosted assertion of the same award. */
  assertion?: string;
  /** Its permalink. */
  url?: string;
  /** Sites put `rel=nofollow` on the links in their visitors' comments. */
  nofollow: boolean;
}

/** Throws for a page that the parser cannot read, or not in reasonable time. */
export function hBadgesOf(page: HtmlPage): HBadge[] {
  const roots = page.elements.filter((element) => classesOf(element).includes('h-badge'));
  if (roots.length === 0) return [];
  if (readingCost(page) > highestCost) throw new RangeError('The microformats are nested too intricately.');
  const parsed = parseRoots(page, roots);
  return roots.map((root, position) => toHBadge(root, parsed.get(String(position))));
}

const highestCost = 300_000;
/** Items of the first microformats, whose properties are classes without a prefix. */
const classicItem = /^(adr|geo|item|vcard|vevent|h(entry|feed|news|product|resume|review(-aggregate)?))$/;

/** The parser reads an element again for each item around it, and a nested item again for each property that it is. */
function readingCost({ elements }: HtmlPage): number {
  const readings = new Map<unknown, number>();
  let cost = 0;
  for (const element of elements) {
    const classes = classesOf(element);
    const isClassic = classes.some((name) => classicItem.test(name));
    const properties = classes.filter((name) => isClassic || /^(p|u|dt|e)-/.test(name)).length;
    const isItem = isClassic || classes.some((name) => name.startsWith('h-'));
    const own = (readings.get(element.parentNode) ?? 1) * Math.max(1, properties) + Number(isItem);
    readings.set(element, own);
    cost += own;
  }
  return cost;
}

/** The parser does not say which element an item came from, so it reads a copy whose roots are numbered. */
function parseRoots(page: HtmlPage, roots: Element[]): Map<string | undefined, Microformat> {
  const positions = new Map(roots.map((root, position) => [root, String(position)]));
  const originals = page.elements.map((element) => [element, element.attrs] as const);
  for (const element of page.elements)
    element.attrs = parserAttributes(element, page.base, positions.get(element));
  const html = serialize(page.document);
  for (const [element, attrs] of originals) element.attrs = attrs;

  // The parser refuses a body with no element.
  const { items } = mf2(`${html}<p></p>`, { baseUrl: page.base, experimental: { textContent: true } });
  return new Map(withNested(items).map((item) => [item.id, item]));
}

/** The parser splits classes on spaces alone, and one broken link or relative `<base>` would stop it. */
function parserAttributes(element: Element, base: string, id: string | undefined): Element['attrs'] {
  if (element.tagName === 'base') return [];
  const kept = element.attrs.flatMap(({ name, value }) => {
    if (name === 'id') return [];
    if (name === 'class') return { name, value: classesOf(element).join(' ') };
    if (!['href', 'src', 'data', 'poster'].includes(name)) return { name, value };
    return { name, value: resolve(value.trim() || base, base) ?? 'about:invalid' };
  });
  return id === undefined ? kept : [...kept, { name: 'id', value: id }];
}

function isMicroformat(value: unknown): value is Microformat {
  return isObject(value) && 'properties' in value;
}

function withNested(items: Microformat[]): Microformat[] {
  return items.flatMap((item) => {
    const values: unknown[] = Object.values(item.properties).flat();
    return [item, ...withNested([...(item.children ?? []), ...values.filter(isMicroformat)])];
  });
}

function toHBadge(root: Element, item: Microformat | undefined): HBadge {
  const inside = elementsIn(root);
  const classes = new Set(inside.flatMap(classesOf));
  // The parser makes up a name and a url where the page marks none, and those must not count.
  const stated = (name: string, ...prefixes: string[]) =>
    prefixes.some((prefix) => classes.has(`${prefix}-${name}`)) ? item?.properties[name]?.[0] : undefined;
  const text = (name: string) => textOf(stated(name, 'p', 'e'));
  const link = (name: string) => linkOf(stated(name, 'u'));

  return {
    id: attribute(root, 'id') || undefined,
    anchors: [...ancestorsOf(root), ...inside].flatMap((element) => attribute(element, 'id') ?? []),
    name: text('name'),
    image: link('image'),
    description: text('description'),
    recipient: recipientOf(stated('recipient', 'p')),
    issuance: textOf(stated('issuance', 'dt')),
    issuer: link('issuer'),
    issuerName: text('issuer-name'),
    criteria: link('criteria'),
    evidence: link('evidence'),
    assertion: link('assertion'),
    url: link('url'),
    nofollow: [root, ...inside].some((element) => hasRel(element, 'nofollow')),
  };
}

/** An image with alternative text, marked-up text and a nested item each keep their plain form in `value`. */
function textOf(value: unknown): string | undefined {
  return isObject(value) ? textOf(value.value) : asString(value)?.trim() || undefined;
}

function linkOf(value: unknown): string | undefined {
  return textOf(isMicroformat(value) ? value.properties.url?.[0] : value);
}

function recipientOf(value: unknown): HBadge['recipient'] {
  if (value === undefined) return undefined;
  if (!isMicroformat(value) || !value.type?.includes('h-card')) return { name: textOf(value) };
  const { name = [], url = [], email = [] } = value.properties;
  const links = [...url, ...email].map(textOf);
  return { name: textOf(name[0]), url: links.find((link) => /^h?mailto:/i.test(link ?? '')) };
}
