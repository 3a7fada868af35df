/** A badge in an SVG is the root's first child. The rest of the file stays as it was written. */
import { concat, utf8 } from '../bytes.ts';
import { escapeAttribute, NOT_XML } from '../xml.ts';
import {
  escapeUnwritable,
  hostedAddress,
  isAddress,
  isJson,
  isJws,
  type BakedBadge,
  type BakingVersion,
  type Carrier,
} from './badge-text.ts';
import { FORMS, outline, versionOfNamespace, type BadgeElement, type Outline } from './svg-outline.ts';
import { decodeXml, encodingOf, normaliseLineEnds, resolveReferences, scan, type Span } from './xml.ts';

/** Some readers look for `<svg` only in the first 256 bytes. */
const LONGEST_PROLOG = 250;

export function isSvg(bytes: Uint8Array): boolean {
  try {
    // Lenient, so that a damaged SVG is still an SVG and gets an error that says what is wrong with it.
    const source = new TextDecoder(encodingOf(bytes)).decode(bytes);
    const root = /<(?:[\w.-]+:)?svg(?![^\s/>])/y;
    const isRootAt = (at: number) => ((root.lastIndex = at), root.test(source));
    if (isRootAt(0)) return true;
    for (const { kind, start, end } of scan(source)) {
      if (kind === 'text' ? source.slice(start, end).trim() : /open|close|cdata/.test(kind)) return false;
      if (isRootAt(end)) return true;
    }
  } catch {
    // Not XML, or in an encoding that nothing reads.
  }
  return false;
}

export function parseSvg(image: Uint8Array): Carrier {
  const source = decodeXml(image);
  const parts = outline(source);
  const { root, badges, prefixes } = parts;
  const unusedDeclarations = root.attributes.filter(
    ({ name, value }) =>
      name.startsWith('xmlns:') && versionOfNamespace(value) && !prefixes.has(name.slice(6)),
  );
  const content = () => without(source, { start: root.end, end: source.length }, badges);

  return {
    read: () => badges[0] && readElement(source, badges[0]),
    strip: () => utf8(without(source, { start: 0, end: root.end }, unusedDeclarations) + content()),
    baker() {
      const replaced = root.attributes.filter((attribute) => attribute.name === 'xmlns:openbadges');
      const cuts = [...replaced, ...unusedDeclarations].sort((a, b) => a.start - b.start);
      const tag = without(source, root, cuts).slice(0, root.selfClosing ? -2 : -1);
      const { prolog, epilog } = shortenProlog(source, parts);
      const head = utf8(prolog + tag);
      const tail = utf8((root.selfClosing ? `</${root.name}>` : '') + content() + epilog);
      return (text, version, url) => {
        const middle = ` xmlns:openbadges="${FORMS[version].namespace}">${writeElement(text, version, url)}`;
        return concat([head, utf8(middle), tail]);
      };
    },
  };
}

function readElement(source: string, { version, tag, content }: BadgeElement): BakedBadge {
  const verify = resolveReferences(tag.attributes.find(({ name }) => name === 'verify')?.value ?? '').trim();
  let body = '';
  for (const { kind, start, end } of content) {
    const written = normaliseLineEnds(source.slice(start, end));
    if (kind === 'cdata') body += written.slice('<![CDATA['.length, -']]>'.length);
    else if (kind === 'text' && written.trim()) body += resolveReferences(written);
  }
  // Beside a signature, a body is only an unsigned copy.
  const text = isJws(verify) || (verify && !body.trim()) ? verify : body;
  return isAddress(verify) ? { text, version, url: verify } : { text, version };
}

function writeElement(badge: string, version: BakingVersion, url: string | undefined): string {
  const text = escapeUnwritable(badge, NOT_XML, 'an SVG');
  const name = `openbadges:${FORMS[version].element}`;
  const verify = (value: string) =>
    ` verify="${escapeAttribute(escapeUnwritable(value, NOT_XML, 'an SVG'))}"`;
  if (isJws(text) || isAddress(text)) return `<${name}${verify(text)}></${name}>`;
  const address = version === 2 && text.trim() ? (url ?? hostedAddress(text)) : undefined;
  return `<${name}${address ? verify(address) : ''}><![CDATA[${escapeCdata(text)}]]></${name}>`;
}

function escapeCdata(text: string): string {
  if (!/\]\]>|\r/.test(text)) return text;
  // Other readers take only one section. In JSON, `]]>` can only be in a string and CR only between tokens.
  if (isJson(text)) return normaliseLineEnds(text).replaceAll(']]>', ']]\\u003e');
  return text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
}

/** Comments may hold a licence, so they move to the end. A DOCTYPE stays only if it declares something. */
function shortenProlog(source: string, { prolog: tokens, root }: Outline) {
  const whole = source.slice(0, root.start);
  if (utf8(whole).length <= LONGEST_PROLOG) return { prolog: whole, epilog: '' };
  let [prolog, epilog] = ['', ''];
  for (const { kind, start, end } of tokens) {
    const written = source.slice(start, end);
    if (kind === 'comment') epilog += written;
    else if (kind === 'instruction' || (kind === 'doctype' && written.includes('['))) prolog += written;
  }
  return { prolog, epilog };
}

/** `cuts` are in order. */
function without(source: string, { start, end }: Span, cuts: Span[]): string {
  let kept = '';
  for (const cut of cuts) {
    kept += source.slice(start, cut.start);
    start = cut.end;
  }
  return kept + source.slice(start, end);
}
