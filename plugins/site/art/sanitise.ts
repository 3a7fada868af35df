/** Copies from an issuer's SVG only what the allow-list names. An SVG opened by itself runs on the site's origin. */
import { DOMParser, type Element } from '@xmldom/xmldom';
import { decodeXml, scan } from '../../formats/baking/xml.ts';
import { ANIMATIONS, ATTRIBUTES, ELEMENTS, EMBEDDED_RASTER, inertCss, isInertCss } from './svg-allow-list.ts';
import { SVG_NAMESPACE, XLINK_NAMESPACE, type SvgElement } from './svg-tree.ts';
import { UnusableArt } from './unusable-art.ts';

const TEXT_ELEMENTS = new Set(['text', 'tspan', 'textPath', 'a', 'title', 'desc']);
/** Attributes that hold prose, where brackets mean nothing. */
const NOT_CSS = /^(id|class|aria-.*)$/;
const DEEPEST = 200;
const MOST_ENTITY_TEXT = 5_000_000;

export function sanitiseSvg(bytes: Uint8Array): SvgElement {
  const root = parse(withoutDoctype(decodeXml(bytes).trimStart()));
  const svg = root && copyElement(root, 0);
  if (!svg) throw new UnusableArt('The file is XML, but its root is not in the SVG namespace.');
  return svg;
}

/** Illustrator names its namespaces and styles with entities. Plain ones are written out; the rest become nothing. */
function withoutDoctype(source: string): string {
  for (const { kind, start, end } of scan(source)) {
    if (kind === 'open') break;
    if (kind !== 'doctype') continue;
    const declarations = source
      .slice(start, end)
      .matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')?/g);
    const entities = new Map(
      [...declarations].map(([, name, double, single]) => [name, double ?? single ?? '']),
    );
    let expanded = 0;
    return (source.slice(0, start) + source.slice(end)).replace(/&([\w.-]+);/g, (reference, name: string) => {
      const value = entities.get(name);
      expanded += value?.length ?? 0;
      if (expanded > MOST_ENTITY_TEXT) throw new UnusableArt('The SVG’s entities expand to too much text.');
      return value ?? reference;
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

function copyElement(element: Element, depth: number): SvgElement | undefined {
  const name = element.localName ?? '';
  if (element.namespaceURI !== SVG_NAMESPACE || !isAllowed(element, name)) return undefined;
  if (depth > DEEPEST) throw new UnusableArt(`The SVG nests its elements more than ${DEEPEST} deep.`);
  const attributes = copyAttributes(element, name);
  if (name === 'style') return { name, attributes, children: [inertCss(element.textContent ?? '')] };

  const children: SvgElement['children'] = [];
  for (const node of element.childNodes) {
    const isText = node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
    const child = node.nodeType === node.ELEMENT_NODE ? copyElement(node as Element, depth + 1) : undefined;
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

function copyAttributes(element: Element, elementName: string): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const { name, localName, namespaceURI, value } of element.attributes) {
    if (name === 'href' || (localName === 'href' && namespaceURI === XLINK_NAMESPACE)) {
      const target = value.trim();
      const embedded = /^(image|feImage)$/.test(elementName) && EMBEDDED_RASTER.test(target);
      // Photoshop writes `data:img/png`, which only browsers forgive.
      const kept = embedded ? target.replace(/\s/g, '').replace(/^data:img/i, 'data:image') : target;
      if (embedded || target.startsWith('#')) attributes[name === 'href' ? name : 'xlink:href'] = kept;
    } else if (name === 'style') {
      attributes[name] = inertCss(value);
    } else if (ATTRIBUTES.has(name) && (NOT_CSS.test(name) || isInertCss(value))) {
      attributes[name] = value;
    }
  }
  return attributes;
}
