/** Copies from an issuer's SVG only what the allow-list names. An SVG opened by itself runs on the site's origin. */
import { DOMParser, type Element } from '@xmldom/xmldom';
import { BakingError, imageType } from '../../../formats/baking/index.ts';
import { decodeXml, scan } from '../../../formats/baking/xml.ts';
import { quote } from '../../../storage/index.ts';
import { gunzipped, UnusableArt } from '../unusable-art.ts';
import { ANIMATIONS, ATTRIBUTES, ELEMENTS, inertCss, isInertCss } from './allow-list.ts';
import { urlIn } from './css.ts';
import { dataUrl, readDataUrl } from './data-url.ts';
import { OUTLINE_TEXT, type Differences } from './differences.ts';
import { SVG_NAMESPACE, writeSvg, XLINK_NAMESPACE, type SvgElement } from './tree.ts';

interface Copying {
  /** Told of everything dropped that could have shown. */
  differences: Differences;
  /** The `data-` attributes that selectors ask for. Others are an editor's notes. */
  selected: Set<string>;
  /** How many SVGs lie around this one. */
  nesting: number;
}

const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const TEXT_ELEMENTS = new Set(['text', 'tspan', 'textPath', 'a', 'title', 'desc']);
/** Elements that hold only notes, or that no browser draws or needs. */
const UNSEEN = /^(metadata|view|cursor|color-profile|font|font-face|midPointStop|namedview)$/;
/** Attributes that hold prose, where brackets mean nothing. */
const NOT_CSS = /^(id|class|aria-.*|data-.*)$/;
const RASTER_TYPE = /^image\/(jpeg|gif|webp|avif)$/;
const [DEEPEST, DEEPEST_PICTURE] = [200, 4];
const MOST_ENTITY_TEXT = 5_000_000;

export function sanitiseSvg(bytes: Uint8Array, differences: Differences, nesting = 0): SvgElement {
  const source = withoutDoctype(decodeXml(bytes).trimStart(), differences);
  const sheet = /<\?xml-stylesheet[^>]{0,200}?href=["']([^"']*)/.exec(source)?.[1];
  if (sheet) differences.linked(sheet);
  const selected = new Set(source.match(/(?<=\[)data-[\w-]+/g));
  const root = parse(source);
  const svg = root && copyElement(root, 0, { differences, selected, nesting });
  if (!svg) throw new UnusableArt('The file is XML, but its root is not in the SVG namespace.');
  return svg;
}

/** Illustrator names its namespaces and styles with entities. Plain ones are written out; the rest become nothing. */
function withoutDoctype(source: string, differences: Differences): string {
  for (const { kind, start, end } of scan(source)) {
    if (kind === 'open') break;
    if (kind !== 'doctype') continue;
    const declarations = source
      .slice(start, end)
      .matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')?/g);
    const entities = new Map([...declarations].map(([, name, double, single]) => [name, double ?? single]));
    let expanded = 0;
    return (source.slice(0, start) + source.slice(end)).replace(/&([\w.-]+);/g, (reference, name: string) => {
      if (!entities.has(name)) return reference;
      const value = entities.get(name);
      if (value === undefined) differences.removed(`the entity ${quote(reference)}`, 'Save it as plain SVG.');
      expanded += value?.length ?? 0;
      if (expanded > MOST_ENTITY_TEXT) throw new UnusableArt('The SVG’s entities expand to too much text.');
      return value ?? '';
    });
  }
  return source;
}

function parse(source: string): Element | null {
  let fault: string | undefined;
  const parser = new DOMParser({
    // SVG copied out of a web page has no namespace declarations.
    xmlns: { '': SVG_NAMESPACE, xlink: XLINK_NAMESPACE },
    onError(level, message) {
      if (level === 'warning') return;
      fault ??= message;
      throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(source, 'image/svg+xml').documentElement;
  } catch (error) {
    throw new UnusableArt(
      `The SVG is not well-formed XML (${(fault ?? (error as Error).message).slice(0, 200)}).`,
    );
  }
}

function copyElement(element: Element, depth: number, copying: Copying): SvgElement | undefined {
  const name = element.localName ?? '';
  if (element.namespaceURI !== SVG_NAMESPACE || !isAllowed(element, name)) {
    noteElement(element, name, copying.differences);
    return undefined;
  }
  if (depth > DEEPEST) throw new UnusableArt(`The SVG nests its elements more than ${DEEPEST} deep.`);
  const attributes = copyAttributes(element, name, copying);
  if (name === 'style') return { name, attributes, children: [copyCss(element.textContent ?? '', copying)] };

  const children: SvgElement['children'] = [];
  for (const node of element.childNodes) {
    const isText = node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
    const child = node.nodeType === node.ELEMENT_NODE && copyElement(node as Element, depth + 1, copying);
    if (child) children.push(child);
    else if (isText && TEXT_ELEMENTS.has(name)) children.push(node.nodeValue ?? '');
  }
  return { name, attributes, children };
}

function isAllowed(element: Element, name: string): boolean {
  if (!ANIMATIONS.has(name)) return ELEMENTS.has(name);
  const target = element.getAttribute('attributeName');
  return target === null || ATTRIBUTES.has(target);
}

function noteElement(element: Element, name: string, differences: Differences): void {
  const hasText = Boolean(element.textContent?.trim());
  if (element.namespaceURI !== SVG_NAMESPACE) {
    if (element.namespaceURI === XHTML_NAMESPACE && /^(style|link|script)$/.test(name))
      differences.removed(`an HTML <${name}> element`);
  } else if (name === 'foreignObject') {
    // Illustrator keeps its own data in one that no browser shows.
    const isShown = [null, XHTML_NAMESPACE].includes(element.getAttribute('requiredExtensions'));
    if (isShown && (hasText || element.getElementsByTagName('*').length > 0))
      differences.removed(
        'HTML in a <foreignObject>',
        'Export the picture as a PNG, or with plain SVG text. In draw.io, turn off "Formatted Text" and "Word Wrap".',
      );
  } else if (name === 'flowRoot') {
    if (hasText) differences.removed('flowed text (<flowRoot>)', OUTLINE_TEXT);
  } else if (name === 'script') {
    if (hasText || element.attributes.length > 1)
      differences.removed('a <script>', 'Remove it, or export the picture as a PNG.');
  } else if (!UNSEEN.test(name)) differences.removed(`the element <${name.slice(0, 40)}>`);
}

function noteCss(css: string, { differences }: Copying): void {
  if (/^(@charset|@namespace|cursor\s*:)/i.test(css)) return;
  const url = urlIn(css) ?? /^@import\s*["']([^"']*)/i.exec(css)?.[1];
  if (url && !/^(#|data:)/i.test(url)) differences.linked(url);
  else differences.removed(`the style ${quote(css)}`);
}

function copyCss(css: string, copying: Copying): string {
  return inertCss(css, (part) => noteCss(part, copying));
}

function copyAttributes(element: Element, elementName: string, copying: Copying): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const { name, localName, namespaceURI, value } of element.attributes) {
    if (name === 'href' || (localName === 'href' && namespaceURI === XLINK_NAMESPACE)) {
      const kept = copyLink(value.trim(), elementName, copying);
      if (kept) attributes[name === 'href' ? name : 'xlink:href'] = kept;
    } else if (name === 'style') {
      attributes[name] = copyCss(value, copying);
    } else if (ATTRIBUTES.has(name) || copying.selected.has(name)) {
      if (NOT_CSS.test(name) || isInertCss(value)) attributes[name] = value;
      else noteCss(`${name}: ${value}`, copying);
    }
  }
  return attributes;
}

function copyLink(url: string, elementName: string, { differences, nesting }: Copying): string | undefined {
  if (url.startsWith('#')) return url;
  const embedded = /^(image|feImage)$/.test(elementName) ? readDataUrl(url) : undefined;
  if (!embedded) {
    if (url && elementName !== 'a') differences.linked(url);
    return undefined;
  }
  try {
    const bytes = gunzipped(embedded.bytes);
    // Browsers know a raster image by its bytes, whatever its type is said to be, and never take it for an SVG.
    if (imageType(bytes) !== 'svg' && !embedded.type.includes('svg'))
      return dataUrl(RASTER_TYPE.test(embedded.type) ? embedded.type : 'image/png', bytes);
    if (nesting < DEEPEST_PICTURE)
      return dataUrl('image/svg+xml', writeSvg(sanitiseSvg(bytes, differences, nesting + 1)));
  } catch (error) {
    if (!(error instanceof UnusableArt || error instanceof BakingError)) throw error;
  }
  differences.removed('an embedded SVG that is damaged or nested too deep', 'Embed it again, as a PNG.');
  return undefined;
}
